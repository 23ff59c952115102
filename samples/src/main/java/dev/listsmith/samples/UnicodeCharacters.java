package dev.listsmith.samples;

import dev.listsmith.DelegatingCollection;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Real data that every JDK carries, and an index that builds itself. */
public final class UnicodeCharacters {
  record Glyph(int codePoint, String name, UnicodeScript script) {
    static Glyph of(int codePoint) {
      return new Glyph(codePoint, Character.getName(codePoint), UnicodeScript.of(codePoint));
    }

    @Override
    public String toString() {
      return "U+%04X %s".formatted(codePoint, name);
    }
  }

  interface Glyphs extends DelegatingCollection<Glyph, Glyphs> {
    Glyph getByName(String name);

    Glyphs findTop3ByNameStartingWithOrderByCodePointAsc(String prefix);

    Glyphs findByScriptIn(UnicodeScript... scripts);

    Map<UnicodeScript, Long> countPerScript();

    List<String> names();
  }

  private UnicodeCharacters() {}

  public static void main(String[] args) {
    List<Glyph> named =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(UnicodeCharacters::hasOwnName)
            .mapToObj(Glyph::of)
            .toList();
    Glyphs glyphs = DelegatingCollection.copyOf(Glyphs.class, named);

    System.out.println("The " + glyphs.size() + " named Unicode characters of this JDK");
    System.out.println("  " + glyphs.findTop3ByNameStartingWithOrderByCodePointAsc("WHITE CHESS"));
    System.out.println(
        "  " + glyphs.findByScriptIn(UnicodeScript.OGHAM, UnicodeScript.RUNIC).countPerScript());
    System.out.println("  " + glyphs.call("find_by_name_ignore_case", "snowman"));

    System.out.println("  at first: " + glyphs.explain("getByName", "SNOWMAN"));
    glyphs.reversed().limit(1000).names().forEach(glyphs::getByName);
    System.out.println("  after 1000 look-ups: " + glyphs.explain("getByName", "SNOWMAN"));
  }

  /** Where Unicode lists no name, the JDK makes one from the block and the number. */
  private static boolean hasOwnName(int codePoint) {
    String name = Character.getName(codePoint);
    return name != null && !name.endsWith(" %X".formatted(codePoint));
  }
}
