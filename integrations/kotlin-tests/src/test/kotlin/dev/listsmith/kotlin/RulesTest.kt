package dev.listsmith.kotlin

import dev.listsmith.Adjacent
import dev.listsmith.Change
import dev.listsmith.DelegatingCollection
import dev.listsmith.Invariant
import dev.listsmith.InvariantViolationException
import dev.listsmith.NoOverlap
import dev.listsmith.OnViolation
import dev.listsmith.Unique
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

/** The rules between elements, with Kotlin's companions, properties and value classes. */
class RulesTest {
    @JvmInline value class Room(val name: String)

    @JvmInline
    value class Hour(val count: Int) : Comparable<Hour> {
        override fun compareTo(other: Hour) = count.compareTo(other.count)
    }

    data class Stay(val room: Room, val start: Hour, val end: Hour?, val guest: String, val isActive: Boolean = true)

    data class Refused(val rule: String, val other: Any?) : RuntimeException(rule)

    @NoOverlap(from = "start", to = "end", per = ["room"], `when` = "active", rule = "the room is free")
    @NoOverlap(from = "start", to = "end", per = ["guest"], `when` = "active", rule = "the guest is free")
    interface Stays : DelegatingCollection<Stay, Stays> {
        @get:Invariant(per = ["guest"])
        val isFair get() = size <= 2

        companion object {
            @Invariant(per = ["room"])
            fun getAlong(a: Stay, b: Stay) = a.guest != "cat" || b.guest != "dog"

            @Adjacent(per = ["guest"])
            fun follows(stay: Stay, next: Stay) = stay.start <= next.start

            @Invariant
            fun keepsTheCat(change: Change<Stay>) = change.removed().none { it.guest == "cat" }

            @OnViolation
            fun refuse(broken: InvariantViolationException) = Refused(broken.rule(), broken.other())
        }
    }

    private fun stay(room: String, start: Int, end: Int?, guest: String) =
        Stay(Room(room), Hour(start), end?.let(::Hour), guest)

    private fun refusal(change: () -> Unit) = assertThrows<Refused>(change)

    @Test
    fun `each kind of rule holds, in a small list and in one that is large and busy`() {
        for (more in listOf(0, 6_000)) {
            val cat = stay("a", 5, 7, "cat")
            val stays: Stays = collectionOf(cat)
            repeat(more) { stays.add(stay("r${it % 500}", it, it + 1, "g$it")) }

            assertEquals(Refused("the room is free", cat), refusal { stays.add(stay("a", 0, null, "hen")) })
            assertEquals(Refused("the guest is free", cat), refusal { stays.add(stay("b", 6, 8, "cat")) })
            assertEquals(Refused("getAlong", cat), refusal { stays.add(stay("a", 8, 9, "dog")) })
            assertEquals(Refused("follows", cat), refusal { stays.add(stay("b", 1, 2, "cat")) })
            assertEquals(Refused("keepsTheCat", null), refusal { stays.removeAll { it.guest == "cat" } })
            stays.add(cat.copy(isActive = false))
            assertEquals(Refused("isFair", null), refusal { stays.add(stay("b", 8, 9, "cat")) })
            assertEquals(more + 2, stays.size)
        }
    }

    @Unique
    interface Hours : MutableList<Hour> {
        @Invariant fun differ(a: Hour, b: Hour) = a.count != b.count * 2

        @Adjacent fun rise(hour: Hour, next: Hour) = require(hour < next) { "${next.count} is early" }

        @Invariant fun isApart(hour: Hour) = none { it.count == hour.count - 1 }
    }

    @Test
    fun `the elements may be of a value class`() {
        fun brokenBy(vararg counts: Int) =
            DelegatingCollection.factory(Hours::class.java).violations(counts.map(::Hour)).map { it.rule() }

        assertEquals(listOf("unique elements"), brokenBy(3, 3))
        assertEquals(listOf("differ"), brokenBy(3, 6))
        assertEquals(listOf("isApart"), brokenBy(3, 4))
        assertEquals(listOf("rise"), brokenBy(7, 3))
        assertEquals(emptyList<String>(), brokenBy(3, 5, 7))
    }
}
