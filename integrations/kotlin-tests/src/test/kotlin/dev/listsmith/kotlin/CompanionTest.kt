package dev.listsmith.kotlin

import dev.listsmith.BeforeAdd
import dev.listsmith.DelegatingCollection
import dev.listsmith.Invariant
import dev.listsmith.InvariantViolationException
import dev.listsmith.Unique
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.io.ByteArrayInputStream
import java.io.ByteArrayOutputStream
import java.io.ObjectInputStream
import java.io.ObjectOutputStream
import java.io.Serializable

/** Named in format1/companion.ser, which release 1.0 wrote. */
interface Stock : DelegatingCollection<Book, Stock>, Serializable {
    companion object {
        @Invariant fun hasPages(book: Book) = book.pages > 0

        @BeforeAdd fun trim(book: Book) = book.copy(title = book.title.trim())
    }
}

class CompanionTest {
    interface Inheriting : Stock

    abstract class Shelf : DelegatingCollection<Book, Shelf> {
        private companion object Rules {
            @Invariant private fun `is well-defined`(book: Book) = book.pages > 0

            @Invariant internal fun isShort(book: Book) = book.pages < 1000

            @JvmStatic @BeforeAdd fun mark(book: Book) = book.copy(title = book.title + "!")
        }
    }

    interface Hidden : DelegatingCollection<Book, Hidden> {
        private companion object {
            @Invariant fun hasPages(book: Book) = book.pages > 0
        }
    }

    abstract class Limit<T>(private val holds: (T) -> Boolean) {
        @Invariant fun limit(element: T) = holds(element)

        @BeforeAdd fun keep(element: T) = element
    }

    interface Thick : MutableList<Book> {
        companion object : Limit<Book>({ it.pages > 300 })
    }

    interface Middling : Thick {
        companion object : Limit<Book>({ it.pages < 450 })
    }

    interface WithConstant : DelegatingCollection<Book, WithConstant> {
        companion object {
            val classics: WithConstant = books(emma)

            @Invariant fun hasPages(book: Book) = book.pages > 0
        }
    }

    interface Misplaced : DelegatingCollection<Misplaced.Note, Misplaced> {
        class Note(val text: String) {
            companion object {
                @Invariant fun hasText(note: Note) = note.text.isNotEmpty()
            }
        }

        @Unique("text")
        companion object {
            @Invariant fun isSmall() = true
        }
    }

    private fun brokenRule(change: () -> Unit) = assertThrows<InvariantViolationException>(change).rule()

    @Test
    fun `rules and hooks run, also in a subtype and once they are busy`() {
        for (stock in listOf<Stock>(books(), books<Inheriting>())) {
            repeat(3_000) { stock.add(Book(" Dune ")) }
            assertEquals(listOf(Book("Dune")), stock.distinct().toList())
            assertEquals("hasPages", brokenRule { stock.add(Book("Blank", 0)) })
        }
    }

    @Test
    fun `a companion may be named or private, and so may its rules`() {
        assertEquals("is well-defined", brokenRule { books<Shelf>(Book("Blank", 0)) })
        assertEquals("isShort", brokenRule { books<Shelf>(Book("Long", 1000)) })
        assertEquals("hasPages", brokenRule { books<Hidden>(Book("Blank", 0)) })
    }

    @Test
    fun `a JvmStatic hook runs once`() {
        assertEquals("Dune!", books<Shelf>(dune)[0].title)
    }

    @Test
    fun `an inherited rule runs on each companion that has it`() {
        val middling = books<Middling>(dune)
        assertEquals("limit", brokenRule { middling.add(emma) })
        assertEquals("limit", brokenRule { middling.add(ubik) })
    }

    @Test
    fun `a companion can make a collection while it is initialized`() {
        assertEquals(listOf(emma), WithConstant.classics)
    }

    @Test
    fun `a rule that could not run is refused`() {
        assertEquals(
            listOf(
                "Companion.hasText(Note): @Invariant has no effect on an element's class. Move it to Misplaced.",
                "Companion: @Unique has no effect on a companion. Move it to Misplaced.",
                "isSmall(): a companion cannot see the collection. Move the method to Misplaced, or give it a Note parameter.",
            ),
            faultsOf<Misplaced.Note, Misplaced>(),
        )
    }

    @Test
    fun `so is a rule in any other object`() {
        assertEquals(
            "Rules.isLoud(Slip): @Invariant has no effect in an object that is no companion. Move it to Slips.",
            faultsOf<Slip, Slips>().single { it.startsWith("Rules") },
        )
    }

    @Test
    fun `what release 1_0 stored opens although its type is refused`() {
        for (slips in storedOnceAndTwice("idle-rules").map { it as Slips }) {
            assertEquals(listOf("", "a", "a"), slips.map { it.text })
            assertEquals("isShort", brokenRule { slips.add(Slip("too long")) })
        }
        assertEquals(5, faultsOf<Slip, Slips>().size)
    }

    private fun storedOnceAndTwice(name: String): List<Any> {
        val stored = storedIn("format1/$name")
        val bytes = ByteArrayOutputStream().also { out -> ObjectOutputStream(out).use { it.writeObject(stored) } }
        return listOf(stored, ObjectInputStream(ByteArrayInputStream(bytes.toByteArray())).readObject())
    }

    @Test
    fun `what release 1_0 stored still opens, and is guarded from then on`() {
        for (stock in storedOnceAndTwice("companion").map { it as Stock }) {
            assertEquals(listOf(dune, Book(" Blank ", 0)), stock)
            assertEquals("hasPages", brokenRule { stock.add(Book("Void", 0)) })
            stock.removeAll { it == dune }
            assertEquals(listOf(Book(" Blank ", 0)), stock)
        }
    }
}
