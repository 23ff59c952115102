package dev.listsmith.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void showsEachPromiseAndThenRealData() {
    String printed = Printed.by(Demo::main);

    // Each JDK has its own version of Unicode.
    String count = printed.replaceFirst("(?s).*The (\\d+) named.*", "$1");
    assertThat(Integer.parseInt(count)).isBetween(30_000, 60_000);
    assertThat(printed.replace(count, "N"))
        .isEqualTo(
            """
            1. No way round a rule
              add: refused (a book has pages)
              set, on a view: refused (a book has pages)
              addFirst, of a title it has: refused (unique title)
            2. A failed change changes nothing
              addAll, of a good book and a bad one: refused (a book has pages)
              still 4 books, 1096 pages
            3. A filter gives back your type
              [The Dispossessed, The Left Hand of Darkness]
              [A Wizard of Earthsea, The Left Hand of Darkness]
            4. A mistake in a declaration fails at once
              Misspelt cannot be implemented:
                findByAuthr(String): Book has no property "authr". Did you mean "author"?
                findByYearBetween(int): Between needs 2 arguments for year, found 1.
            5. It costs what your own code would: a small list builds no index
              scan of 4 elements; first 1

            The N named Unicode characters of this JDK
              [U+2654 WHITE CHESS KING, U+2655 WHITE CHESS QUEEN, U+2656 WHITE CHESS ROOK]
              {OGHAM=29, RUNIC=86}
              Optional[U+2603 SNOWMAN]
              at first: scan of N elements; first 1
              after 1000 look-ups: hash index on name, 1 candidate; first 1
            """);
  }
}
