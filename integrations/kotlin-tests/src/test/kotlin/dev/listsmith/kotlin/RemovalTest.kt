package dev.listsmith.kotlin

import dev.listsmith.Allows
import dev.listsmith.BeforeAdd
import dev.listsmith.DelegatingCollection
import dev.listsmith.Forwarding
import dev.listsmith.Invariant
import dev.listsmith.Operation
import dev.listsmith.Unique
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test

class RemovalTest {
    interface Plain : DelegatingCollection<Book, Plain>

    interface Checked : Plain {
        @Invariant fun hasPages(book: Book) = book.pages > 0
    }

    @Unique("title")
    interface Keyed : Plain

    interface Limited : Plain {
        @Invariant fun fits() = sumOf { it.pages } <= 1088
    }

    @Allows(Operation.APPEND, Operation.REMOVE)
    interface NoReplacing : Plain

    @Forwarding(except = ["set"])
    interface NoSet : Plain

    interface Stamped : Plain {
        @BeforeAdd fun stamp(book: Book) = book.copy(pages = book.pages + 1)
    }

    private val factory = DelegatingCollection.factory(Plain::class.java)
    private val all = listOf(dune, emma, ubik)

    @Test
    fun `removeAll and retainAll only remove`() {
        val makers: List<() -> Plain> =
            listOf(
                { books<Plain>(dune, emma, ubik) },
                { books<Checked>(dune, emma, ubik) },
                { books<Keyed>(dune, emma, ubik) },
                { books<Keyed>(dune, emma, ubik).subList(0, 3) },
                { books<Keyed>(ubik, emma, dune).reversed() },
                { books<Keyed>(dune, emma, ubik).copy() },
                { books<Limited>(dune, emma, ubik) },
                { books<NoReplacing>(dune, emma, ubik) },
                { books<NoSet>(dune, emma, ubik) },
                { factory.unique("title").copyOf(all) },
                { factory.unique("title").threadSafe().copyOf(all) },
                { factory.unique("title").wrap(ArrayList(all)) },
            )
        for (make in makers) {
            assertEquals(listOf(emma, ubik), make().apply { removeAll { it == dune } })
            assertEquals(listOf(emma), make().apply { retainAll { it == emma } })
        }
    }

    @Test
    fun `no hook runs again on the survivors`() {
        val stamped = books<Stamped>(dune, emma, ubik)
        stamped.removeAll { it.title == "Dune" }
        assertEquals(listOf(475, 203), stamped.map { it.pages })
    }

    @Test
    fun `removeAll is a change for each element, and removeIf is one`() {
        var changes = 0
        val listened = factory.afterChange { changes++ }
        val (first, second) = List(2) { listened.copyOf(all) }

        changes = 0
        first.removeAll { it != ubik }
        assertEquals(2, changes)
        second.removeIf { it != ubik }
        assertEquals(3, changes)
    }

    @Test
    fun `the marker stays where set does no harm`() {
        assertTrue(books<Plain>() is RandomAccess)
        assertTrue(books<Checked>() is RandomAccess)
    }
}
