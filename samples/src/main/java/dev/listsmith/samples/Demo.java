package dev.listsmith.samples;

/** The library's five promises on a shelf of books, then the same library on real data. */
public final class Demo {
  private Demo() {}

  public static void main(String[] args) {
    BookShelf.main(args);
    System.out.println();
    UnicodeCharacters.main(args);
  }
}
