package dev.listsmith.kotlin

import dev.listsmith.Cached
import dev.listsmith.DelegatingCollection
import dev.listsmith.Forward
import dev.listsmith.Invariant
import dev.listsmith.InvariantViolationException
import dev.listsmith.Lookup
import dev.listsmith.LookupBy
import dev.listsmith.Unique
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertSame
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.util.Optional

class DeclarationsTest {
    @LookupBy("title")
    interface Books : DelegatingCollection<Book, Books> {
        val titles: List<String>
        val sumOfPages: Int
        val maxOfPages: Int?

        @get:Lookup val emma: Book?

        @get:Cached val longest: List<Book> get() = sortedByDescending { it.pages }

        @get:Invariant val isSmall: Boolean get() = size <= 3

        fun findByTitle(title: String = "Dune"): Book?

        fun findBySeries(series: String?): Books

        fun findByPages(pages: Int): Book? = firstOrNull { it.pages >= pages }
    }

    @Unique("title")
    abstract class Shelf : DelegatingCollection<Book, Shelf> {
        private val notes = StringBuilder("oak")

        abstract val titles: List<String>

        @get:Forward("length", to = "notes") abstract val noteLength: Int

        internal abstract val sumOfPages: Int

        internal abstract fun findByTitle(title: String): Book?

        internal abstract fun save(book: Book): Book

        @Invariant internal fun hasPages(book: Book) = book.pages > 0
    }

    abstract class OnBooks : Books

    abstract class Mutable : MutableList<Book>

    abstract class Skeletal : AbstractMutableList<Book>()

    interface Redeclaring : MutableList<Book> {
        override val size: Int

        override fun removeAt(index: Int): Book
    }

    abstract class Numbers : DelegatingCollection<Int, Numbers>

    interface Narrow : Iterable<Book> {
        val size: Int

        fun isEmpty(): Boolean

        fun removeAt(index: Int): Book

        operator fun get(index: Int): Book

        operator fun contains(book: Book): Boolean

        @Forward("add") operator fun plusAssign(book: Book)
    }

    abstract class Pile : Iterable<Book> {
        abstract val size: Int
    }

    abstract class Heap : Collection<Book>

    abstract class Row : List<Book>

    abstract class OwnIterator : Iterable<Book> {
        override fun iterator() = listOf(ubik).iterator()
    }

    interface WithIterator : Iterable<Book> {
        override fun iterator() = listOf(ubik).iterator()
    }

    abstract class InheritedIterator : WithIterator

    /** What `-jvm-default=disable`, the default before Kotlin 2.2, makes of an interface with bodies. */
    interface Older : DelegatingCollection<Book, Older> {
        fun findByPages(pages: Int): Book?

        @Invariant fun hasPages(book: Book): Boolean

        object DefaultImpls {
            @JvmStatic fun findByPages(self: Older, pages: Int) = self.firstOrNull { it.pages >= pages }

            @JvmStatic fun hasPages(self: Older, book: Book) = book.pages > 0
        }
    }

    interface Misspelt : Iterable<Book> {
        val titels: List<String>
    }

    @Test
    fun `properties are queries, and bodies are kept`() {
        for (books in listOf<Books>(books(dune, emma), books<OnBooks>(dune, emma))) {
            assertEquals(listOf("Dune", "Emma"), books.titles)
            assertEquals(886, books.sumOfPages)
            assertEquals(emma, books.emma)
            assertSame(books.longest, books.longest)
            assertEquals(emma, books.findByPages(450))
            books.add(ubik)
            assertEquals(listOf(emma, dune, ubik), books.longest)
            assertEquals("isSmall", assertThrows<InvariantViolationException> { books.add(ubik) }.rule())
        }
    }

    @Test
    fun `results and arguments may be null, or left to a default`() {
        val books = books<Books>(dune, emma)
        assertEquals(dune, books.findByTitle())
        assertNull(books.findByTitle("Ubik"))
        assertNull(books<Books>().maxOfPages)
        assertEquals(listOf(emma), books.findBySeries(null))
    }

    @Test
    fun `members win over Kotlin's extensions`() {
        val books = books<Books>(dune, emma)
        assertEquals(Optional.of(dune), books.first())
        assertEquals(Optional.of(emma), books.find { it.pages > 450 })
        assertEquals(listOf("Emma"), books.filter { it.pages > 450 }.titles)
    }

    @Test
    fun `each kind of mutable list has its size and can remove by index`() {
        val locked = DelegatingCollection.factory(Shelf::class.java).threadSafe().copyOf(listOf(dune, emma, ubik))
        val lists: List<MutableList<Book>> =
            listOf(
                locked,
                books<Shelf>(dune, emma, ubik),
                books<OnBooks>(dune, emma, ubik),
                books<Mutable>(dune, emma, ubik),
                books<Skeletal>(dune, emma, ubik),
                books<Redeclaring>(dune, emma, ubik),
            )
        for (list in lists) {
            assertEquals(3, list.size)
            assertEquals(2, list.indexOf(ubik))
            assertEquals(emma, list.removeAt(1))
            assertTrue(list.remove(dune))
            assertFalse(dune in list)
            assertEquals(listOf(ubik), list.toTypedArray().asList())
        }
    }

    @Test
    fun `remove takes a number as an element, and removeAt as an index`() {
        val numbers = collectionOf<Int, Numbers>(5, 0, 7)
        numbers.remove(0)
        assertEquals(7, numbers.removeAt(1))
        assertEquals(listOf(5), numbers)
    }

    @Test
    fun `internal members are known by their own names`() {
        val shelf = books<Shelf>(dune, emma)
        shelf.save(dune.copy(pages = 26))
        assertEquals(500, shelf.sumOfPages)
        assertEquals(emma, shelf.findByTitle("Emma"))
        assertEquals(3, shelf.noteLength)
        assertEquals("hasPages", assertThrows<InvariantViolationException> { shelf.add(Book("Blank", 0)) }.rule())
    }

    @Test
    fun `a narrow type has Kotlin's names and operators`() {
        val narrow = books<Narrow>(dune)
        narrow += emma
        assertEquals(2, narrow.size)
        assertEquals(dune, narrow.removeAt(0))
        assertEquals(emma, narrow[0])
        assertTrue(emma in narrow)
        assertFalse(narrow.isEmpty())
    }

    @Test
    fun `a class that is read-only in Kotlin can be read, and not changed`() {
        assertEquals(listOf("Dune", "Emma"), books<Pile>(dune, emma).map { it.title })
        assertEquals(2, books<Pile>(dune, emma).size)
        assertEquals(listOf("Dune", "Emma"), books<Heap>(dune, emma).map { it.title })
        val row = books<Row>(dune, emma)
        assertEquals(listOf(emma), row.subList(1, 2))
        assertEquals(emma, row.listIterator(2).previous())
        assertThrows<UnsupportedOperationException> { java.util.Collections.swap(row, 0, 1) }
    }

    @Test
    fun `an iterator that the user wrote is kept`() {
        assertEquals(ubik, books<OwnIterator>(dune).iterator().next())
        assertEquals(ubik, books<InheritedIterator>(dune).iterator().next())
    }

    @Test
    fun `a body that the compiler moved out of its interface still runs`() {
        val older = books<Older>(dune, emma)
        assertEquals(emma, older.findByPages(450))
        assertEquals(emma, older.call("findByPages", 450))
        assertThrows<InvariantViolationException> { older.add(Book("Blank", 0)) }
    }

    @Test
    fun `a misspelt property is corrected as a property`() {
        assertEquals(
            listOf(
                "getTitels(): it is no method of List, finder, aggregate or projection. " +
                    "Give it a body, or @Forward. Did you mean \"titles\"?",
            ),
            faultsOf<Book, Misspelt>(),
        )
    }
}
