package dev.listsmith.kotlin

import dev.listsmith.DelegatingCollection
import dev.listsmith.Forward
import dev.listsmith.InvariantViolationException
import dev.listsmith.Unique
import dev.listsmith.query.Sort
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertSame
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.util.Locale

class ForwardingTest {
    @JvmInline value class Code(val text: String)

    data class Fee(val code: Code, val name: String, val kind: String, val cents: Int)

    @Unique("code")
    interface Fees : Iterable<Fee> {
        @get:Forward("sumOfCents")
        val total: Long

        val sumOfCentsPerKind: Map<String, Long>

        @Forward("findByCode")
        operator fun get(code: Code): Fee?

        @Forward("add", onCopy = true)
        operator fun plus(fee: Fee): Fees

        @Forward("deleteByCode", onCopy = true)
        operator fun minus(code: Code): Fees

        @Forward("save")
        fun put(fee: Fee): Fees

        fun setAll(vararg fees: Fee)

        fun setAll(fees: Collection<Fee>)

        fun toList(): List<Fee>

        fun findLastByKind(kind: String): Fee?

        fun findTop2By(sort: Sort): List<Fee>
    }

    private val post = Fee(Code("p"), "post", "delivery", 300)
    private val wrap = Fee(Code("w"), "Wrapping", "service", 100)
    private val rush = Fee(Code("r"), "rush", "delivery", 500)
    private val fees = DelegatingCollection.copyOf(Fees::class.java, listOf(post, wrap))

    @Test
    fun `an operator or a property forwards to a query`() {
        assertEquals(400L, fees.total)
        assertEquals(wrap, fees[Code("w")])
        assertNull(fees[Code("r")])
        assertSame(fees, fees.put(rush))
    }

    @Test
    fun `plus and minus change a copy`() {
        assertEquals(listOf(wrap, rush), (fees + rush - Code("p")).toList())
        assertThrows<InvariantViolationException> { fees + post }
        assertEquals(listOf(post, wrap), fees.toList())
    }

    @Test
    fun `setAll takes varargs or a collection`() {
        fees.setAll(rush, post)
        assertEquals(listOf(rush, post), fees.toList())
        fees.setAll(setOf(wrap))
        assertEquals(listOf(wrap), fees.toList())
    }

    @Test
    fun `the last match, sums by group and a collated sort`() {
        val all = fees + rush
        assertEquals(rush, all.findLastByKind("delivery"))
        assertEquals(mapOf("delivery" to 800L, "service" to 100L), all.sumOfCentsPerKind)
        assertEquals(listOf(post, rush), all.findTop2By(Sort.asc("name").collated(Locale.ENGLISH)))
    }
}
