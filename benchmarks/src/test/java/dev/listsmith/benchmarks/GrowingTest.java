package dev.listsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.benchmarks.Growing.Book;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each piece of work gives what plain code gives, so none grows slowly by doing too little. */
class GrowingTest {
  private final List<Book> books = Growing.books(300);

  private static long total(List<Book> books) {
    return books.stream().mapToLong(Book::price).sum();
  }

  private static long dearest(List<Book> books) {
    return books.stream().mapToLong(Book::price).max().orElseThrow();
  }

  /** Adds up a question that is asked of the books so far, each time that one has joined. */
  private long afterEach(ToLongFunction<List<Book>> question) {
    return IntStream.rangeClosed(1, books.size())
        .mapToObj(size -> books.subList(0, size))
        .mapToLong(question)
        .sum();
  }

  @Test
  void eachPieceOfWorkGivesWhatPlainCodeGives() {
    for (Growing work : Growing.values()) {
      long expected =
          switch (work) {
            case SUM_RULE -> total(books);
            case UNIQUE_GETTER, NO_OVERLAP, SORTED, NEIGHBOURS, AT_MOST_FIVE, MERGE -> books.size();
            case KEEP_LAST -> 10;
            case MAX -> afterEach(GrowingTest::dearest);
            case REPLACE -> total(books) + books.size();
            case WRAPPED -> books.get(0).price() * books.size();
            case SUM_BY_KEY ->
                afterEach(
                    soFar ->
                        total(
                            soFar.stream()
                                .filter(
                                    book ->
                                        book.genre().equals(soFar.get(soFar.size() - 1).genre()))
                                .toList()));
            case QUEUE ->
                afterEach(soFar -> dearest(soFar.subList(soFar.size() / 2, soFar.size())));
          };
      assertThat(work.run(books)).as(work.name()).isEqualTo(expected);
    }
  }
}
