package dev.listsmith.kotlin.sample

import dev.listsmith.DelegatingCollection
import dev.listsmith.Invariant
import dev.listsmith.Unique

@JvmInline value class Isbn(val digits: String)

data class Book(val isbn: Isbn, val title: String, val year: Int)

@Unique("isbn")
interface Books : DelegatingCollection<Book, Books> {
    val titles: List<String>

    fun findByIsbn(isbn: Isbn): Book?

    fun findByYearLessThan(year: Int): Books

    fun classics() = findByYearLessThan(1900)

    companion object {
        @Invariant fun hasTitle(book: Book) = book.title.isNotBlank()
    }
}

fun main() {
    val books = DelegatingCollection.create(Books::class.java)
    books.add(Book(Isbn("0441013597"), "Dune", 1965))
    books.add(Book(Isbn("0141439580"), "Emma", 1815))

    println(books.classics().titles) // [Emma]
    println(books.findByIsbn(Isbn("0441013597"))?.title) // Dune
}
