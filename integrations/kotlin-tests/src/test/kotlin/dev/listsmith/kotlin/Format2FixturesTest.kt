package dev.listsmith.kotlin

import dev.listsmith.InvariantViolationException
import dev.listsmith.kotlin.Format2Writer.Code
import dev.listsmith.kotlin.Format2Writer.Codes
import dev.listsmith.kotlin.Format2Writer.Part
import dev.listsmith.kotlin.Format2Writer.Parts
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

/** What [Format2Writer] wrote with release 1.1 opens whole, and is guarded as it was. */
class Format2FixturesTest {
    private fun stored(name: String) = storedIn("format2/release-1.1/$name")

    private fun brokenRule(change: () -> Unit) = assertThrows<InvariantViolationException>(change).rule()

    @Test
    fun `a companion's rule and hook apply to what enters`() {
        val parts = stored("companion") as Parts
        assertEquals("isInStock", brokenRule { parts.add(Part(Code("pin"), 0)) })
        assertEquals("unique code", brokenRule { parts.add(Part(Code("nut"), 1)) })
        parts.add(Part(Code("pin"), 3))
        assertEquals(listOf(Part(Code("bolt"), 2), Part(Code("nut"), 4), Part(Code("pin"), 6)), parts)
        assertEquals(4, parts.findByCode(Code("nut"))?.count)
    }

    @Test
    fun `elements may be of a value class`() {
        val codes = stored("value-classes") as Codes
        assertEquals("unique text", brokenRule { codes.add(Code("nut")) })
        assertEquals(listOf(Code("bolt"), Code("nut")), codes)
    }

    @Test
    fun `what release 1_0 stored stays excused`() {
        val stock = stored("waived") as Stock
        assertEquals("hasPages", brokenRule { stock.add(Book("Void", 0)) })
        assertEquals(listOf(dune, Book(" Blank ", 0)), stock)
    }

    @Test
    fun `it opens although its type is refused`() {
        val slips = stored("idle-rules") as Slips
        assertEquals("isShort", brokenRule { slips.add(Slip("too long")) })
        assertEquals(listOf("", "a", "a"), slips.map { it.text })
    }
}
