package dev.listsmith.kotlin

import dev.listsmith.BeforeAdd
import dev.listsmith.DelegatingCollection
import dev.listsmith.Invariant
import dev.listsmith.InvariantViolationException
import dev.listsmith.LookupBy
import dev.listsmith.Unique
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.util.function.UnaryOperator
import kotlin.time.Duration
import kotlin.time.Duration.Companion.days
import kotlin.time.Duration.Companion.seconds

class ValueClassTest {
    @JvmInline value class Sku(val code: String)

    @JvmInline value class Maker(val name: String)

    @JvmInline
    value class Cents(val amount: Long) : Comparable<Cents> {
        override fun compareTo(other: Cents) = amount.compareTo(other.amount)
    }

    data class Item(
        val sku: Sku,
        val price: Cents,
        val replaces: Sku? = null,
        val wasPrice: Cents? = null,
        val views: UInt = 0u,
        val warranty: Duration = Duration.ZERO,
        internal val supplier: Sku = Sku("own"),
        internal val cost: Int = 0,
    )

    @Unique("sku")
    @LookupBy("sku")
    interface Items : DelegatingCollection<Item, Items> {
        val skus: List<Sku>
        val maxOfPrice: Cents?
        val minOfPrice: Cents

        fun findBySku(sku: Sku): Item?

        fun findBySkuIn(skus: Set<Sku>): Items

        fun findBySkuCodeStartingWith(start: String): Items

        fun findByReplaces(sku: Sku?): Items

        fun findByWasPrice(price: Cents): Items

        fun findByPriceBetweenAndCostAndSupplier(from: Cents, to: Cents, cost: Int, supplier: Sku): Items

        fun findByViewsGreaterThan(views: UInt): Items

        fun findFirstByOrderByWarrantyDesc(): Item

        fun countPerSku(): Map<Sku, Long>

        fun sumOfPriceAmount(): Long

        fun updateBySku(sku: Sku, change: UnaryOperator<Item>): Int

        fun findByPrice(price: Cents): Item? = firstOrNull { it.price >= price }
    }

    interface Skus : DelegatingCollection<Sku, Skus> {
        fun findByCode(code: String): Sku?

        @Invariant fun isShort(sku: Sku) = sku.code.length < 3

        companion object {
            @BeforeAdd fun upper(sku: Sku) = Sku(sku.code.uppercase())
        }
    }

    abstract class SkuList : Skus

    interface SkuBag : Iterable<Sku> {
        fun add(sku: Sku): Boolean

        operator fun get(index: Int): Sku
    }

    interface Confused : Iterable<Item> {
        fun findBySku(maker: Maker): Item?
    }

    // By their contents, these two would have the opposite order of views and of warranty.
    private val a = Item(Sku("A"), Cents(100), views = 1u, warranty = 1.seconds * 1_000_000, cost = 7)
    private val b = Item(Sku("B"), Cents(250), Sku("A"), Cents(300), UInt.MAX_VALUE, 100_000.days)
    private val items = collectionOf<Item, Items>(a, b)

    @Test
    fun `as a parameter, before and after the query is busy`() {
        repeat(2_500) {
            assertEquals(b, items.findBySku(Sku("B")))
            assertNull(items.findBySku(Sku("C")))
            assertEquals(listOf(b), items.findBySkuIn(setOf(Sku("B"))))
            assertEquals(listOf(b), items.findByReplaces(Sku("A")))
            assertEquals(listOf(a), items.findByReplaces(null))
            assertEquals(listOf(b), items.findByWasPrice(Cents(300)))
            assertEquals(listOf(a), items.findByPriceBetweenAndCostAndSupplier(Cents(1), Cents(999), 7, Sku("own")))
        }
    }

    @Test
    fun `as a result`() {
        assertEquals(listOf(Sku("A"), Sku("B")), items.skus)
        assertEquals(Cents(250), items.maxOfPrice)
        assertEquals(Cents(100), items.minOfPrice)
        assertEquals(mapOf(Sku("A") to 1L, Sku("B") to 1L), items.countPerSku())
    }

    @Test
    fun `as a key`() {
        assertThrows<InvariantViolationException> { items.add(b.copy(sku = Sku("A"))) }
        assertEquals(b, items.lookup(Sku("B")).get())
        assertEquals(1, items.updateBySku(Sku("A")) { it.copy(price = Cents(1)) })
        assertEquals(Cents(1), items.minOfPrice)
    }

    @Test
    fun `a key is indexed`() {
        val many = DelegatingCollection.copyOf(Items::class.java, List(2_000) { Item(Sku("S$it"), Cents(1)) })
        repeat(many.size) { assertEquals(many[it], many.findBySku(Sku("S$it"))) }
        assertThat(many.explain("findBySku", Sku("S1"))).contains("index").doesNotContain("scan")
    }

    @Test
    fun `it has its own order, and a path reaches its content`() {
        assertEquals(listOf(b), items.findByViewsGreaterThan(1u))
        assertEquals(b, items.findFirstByOrderByWarrantyDesc())
        assertEquals(listOf(a), items.findBySkuCodeStartingWith("A"))
        assertEquals(350, items.sumOfPriceAmount())
    }

    @Test
    fun `by name and in a condition`() {
        assertEquals(b, items.call("findBySku", Sku("B")))
        assertEquals(b, items.call("findByPrice", Cents(101)))
        assertEquals(listOf(b), items.where(mapOf("sku" to Sku("B"))))
    }

    @Test
    fun `as the element`() {
        for (skus in listOf<Skus>(DelegatingCollection.create(Skus::class.java), DelegatingCollection.create(SkuList::class.java))) {
            skus.add(Sku("a"))
            assertEquals(Sku("A"), skus.findByCode("A"))
            assertNull(skus.findByCode("a"))
            assertTrue(Sku("A") in skus)
            assertEquals("isShort", assertThrows<InvariantViolationException> { skus.add(Sku("long")) }.rule())
            assertEquals(Sku("A"), skus.removeAt(0))
        }
        val bag = DelegatingCollection.create(SkuBag::class.java)
        bag.add(Sku("A"))
        assertEquals(Sku("A"), bag[0])
        assertEquals(listOf(Sku("A")), bag.toList())
    }

    @Test
    fun `one is not taken for another with the same content`() {
        assertEquals(listOf("findBySku(Maker): Equals needs Sku for sku, found Maker."), faultsOf<Item, Confused>())
    }
}
