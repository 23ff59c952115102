package dev.listsmith.samples;

import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.List;

/** Each promise of the library, in a few lines. */
public final class BookShelf {
  record Book(String title, String author, int year, int pages) {}

  @Unique("title")
  interface Books extends DelegatingCollection<Book, Books> {
    @Invariant("a book has pages")
    static boolean hasPages(Book book) {
      return book.pages() > 0;
    }

    Books findByAuthorOrderByYearDesc(String author);

    List<String> titles();

    int sumOfPages();

    default Books longOnes() {
      return filter(book -> book.pages() > 250);
    }
  }

  @SuppressWarnings("listsmith") // or the compiler would refuse it, and this could not run
  interface Misspelt extends DelegatingCollection<Book, Misspelt> {
    Misspelt findByAuthr(String author);

    Misspelt findByYearBetween(int year);
  }

  private BookShelf() {}

  public static void main(String[] args) {
    Books books =
        DelegatingCollection.copyOf(
            Books.class,
            List.of(
                new Book("A Wizard of Earthsea", "Le Guin", 1968, 205),
                new Book("The Left Hand of Darkness", "Le Guin", 1969, 286),
                new Book("The Dispossessed", "Le Guin", 1974, 341),
                new Book("Kindred", "Butler", 1979, 264)));
    Book blank = new Book("Blank", "Nobody", 2000, 0);

    System.out.println("1. No way round a rule");
    attempt("add", () -> books.add(blank));
    attempt("set, on a view", () -> books.reversed().subList(0, 2).set(0, blank));
    attempt("addFirst, of a title it has", () -> books.addFirst(books.getLast()));

    System.out.println("2. A failed change changes nothing");
    Book dawn = new Book("Dawn", "Butler", 1987, 264);
    attempt("addAll, of a good book and a bad one", () -> books.addAll(List.of(dawn, blank)));
    System.out.printf("  still %s books, %s pages%n", books.size(), books.sumOfPages());

    System.out.println("3. A filter gives back your type");
    System.out.println("  " + books.findByAuthorOrderByYearDesc("Le Guin").longOnes().titles());
    // This finder is declared nowhere.
    if (books.call("findAllByYearBetween", 1960, 1969) instanceof Books sixties) {
      System.out.println("  " + sixties.titles());
    }

    System.out.println("4. A mistake in a declaration fails at once");
    try {
      DelegatingCollection.create(Misspelt.class);
    } catch (DefinitionException e) {
      System.out.print(String.valueOf(e.getMessage()).indent(2));
    }

    System.out.println("5. It costs what your own code would: a small list builds no index");
    System.out.println("  " + books.explain("findByAuthor", "Butler"));
  }

  private static void attempt(String what, Runnable change) {
    try {
      change.run();
      System.out.println("  " + what + ": done");
    } catch (InvariantViolationException e) {
      System.out.println("  " + what + ": refused (" + e.rule() + ")");
    }
  }
}
