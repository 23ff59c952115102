// Groovy sends a method that it cannot find to methodMissing, so no finder here is declared.
import dev.listsmith.DelegatingCollection
import dev.listsmith.query.QueryException
import dev.listsmith.query.Sort

record Book(String title, String author, int year) {}

interface Books extends DelegatingCollection<Book, Books> {}

def books = DelegatingCollection.copyOf(Books, [
    new Book('A Wizard of Earthsea', 'Le Guin', 1968),
    new Book('The Dispossessed', 'Le Guin', 1974),
    new Book('Kindred', 'Butler', 1979),
])

println books.findByAuthor('Butler').get().title()
println books.findAllByAuthor('Le Guin', Sort.desc('year')).titles()
println books.find_all_by_year_between(1970, 1980).titles()
println books.countByYearIn([1968, 1979, 2001])
println books.existsByAuthor(null)

def initials = 'Le'
println books.countByAuthor("$initials Guin")

try {
    books.findByAuthr('Butler')
} catch (QueryException e) {
    println e.message
}
