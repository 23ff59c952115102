package dev.listsmith.kotlin

import dev.listsmith.DelegatingCollection
import dev.listsmith.InvariantViolationException
import dev.listsmith.KeepLast
import dev.listsmith.OnClash
import dev.listsmith.SortedBy
import dev.listsmith.Unique
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class SettlingTest {
    data class Score(val player: String, val points: Int)

    @Unique("player")
    @SortedBy("points", "player desc")
    @KeepLast(3)
    interface Best : DelegatingCollection<Score, Best> {
        companion object {
            @OnClash fun sum(held: Score, entering: Score) = held.copy(points = held.points + entering.points)
        }
    }

    interface ByCompanion : Best {
        companion object {
            @JvmStatic @OnClash fun keep(held: Score, entering: Score) = held
        }
    }

    interface ByMember : Best {
        @OnClash("player") fun replace(held: Score, entering: Score) = entering
    }

    @JvmInline value class Tag(val text: String) : Comparable<Tag> {
        override fun compareTo(other: Tag) = text.compareTo(other.text)
    }

    @Unique
    @SortedBy
    interface Tags : MutableList<Tag> {
        companion object {
            @OnClash fun ignore(held: Tag, entering: Tag) = held
        }
    }

    @JvmInline value class Word(val text: String)

    @Unique("text", ignoreCase = true)
    interface Words : MutableList<Word> {
        @OnClash fun shout(held: Word, entering: Word) = Word(entering.text.uppercase())
    }

    private val start = listOf(Score("ann", 3), Score("bob", 1), Score("cy", 3))

    private fun textOf(scores: List<Score>) = scores.joinToString(" ") { it.player + it.points }

    @Test
    fun `a load and an addition are merged, sorted and cut`() {
        val best = DelegatingCollection.copyOf(Best::class.java, start)
        assertEquals("bob1 cy3 ann3", textOf(best))

        best += Score("bob", 4)
        best += Score("di", 4)

        assertEquals("ann3 di4 bob5", textOf(best))
        assertThrows<InvariantViolationException> { best[0] = Score("ed", 9) }
    }

    @Test
    fun `a subtype's function wins, in its companion or as a member`() {
        val twice = start + Score("bob", 9)

        assertEquals("bob1 cy3 ann3", textOf(DelegatingCollection.copyOf(ByCompanion::class.java, twice)))
        assertEquals("cy3 ann3 bob9", textOf(DelegatingCollection.copyOf(ByMember::class.java, twice)))
    }

    @Test
    fun `a value class that is returned as it came is still the holder`() {
        val tags = DelegatingCollection.copyOf(Tags::class.java, listOf(Tag("b"), Tag("a"), Tag("b")))

        assertFalse(tags.add(Tag("a")))

        assertEquals(listOf(Tag("a"), Tag("b")), tags)
    }

    @Test
    fun `a value class can be merged`() {
        val words = DelegatingCollection.copyOf(Words::class.java, listOf(Word("a"), Word("b"), Word("a")))

        assertEquals(listOf(Word("A"), Word("b")), words)
    }

    @Test
    fun `Kotlin's removeAll only removes`() {
        val best = DelegatingCollection.copyOf(Best::class.java, start)

        best.removeAll { it.points == 1 }

        assertEquals("cy3 ann3", textOf(best))
    }
}
