package dev.listsmith.kotlin

import dev.listsmith.DefinitionException
import dev.listsmith.DelegatingCollection
import org.junit.jupiter.api.assertThrows
import java.io.ObjectInputStream
import java.io.Serializable

data class Book(val title: String, val pages: Int = 100, val series: String? = null) : Serializable {
    private companion object {
        // As in format1/companion.ser.
        private const val serialVersionUID = -4642182153147151257L
    }
}

val dune = Book("Dune", 412, "Dune")
val emma = Book("Emma", 474)
val ubik = Book("Ubik", 202)

inline fun <E : Any, reified S : Iterable<E>> collectionOf(vararg elements: E): S =
    DelegatingCollection.copyOf(S::class.java, elements.asList())

inline fun <reified S : Iterable<Book>> books(vararg elements: Book): S = collectionOf(*elements)

/** The faults of a type, one a line. */
inline fun <E : Any, reified S : Iterable<E>> faultsOf(): List<String> =
    assertThrows<DefinitionException> { collectionOf<E, S>() }.message!!.lines().drop(1).map { it.trim() }

/** What a release wrote to a file of the tests' resources. */
fun storedIn(name: String): Any = ObjectInputStream(Book::class.java.getResourceAsStream("/$name.ser")).use { it.readObject() }
