package dev.listsmith.query.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "name, names",
    "category, categories",
    "key, keys",
    "y, ys",
    "address, addresses",
    "box, boxes",
    "match, matches",
    "wish, wishes",
    "hero, heroes",
    "photo, photos",
    "Person, People",
    "firstChild, firstChildren",
    "shelf, shelves",
    "woman, women",
    "index, indices",
    "index, indexes"
  })
  void plurals(String one, String many) {
    assertThat(Words.plurals(one)).contains(many);
    assertThat(Words.isPlural(many, one)).isTrue();
    assertThat(Words.isPlural(one, one)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"Title, title", "ISBN, ISBN", "X, x", "'', ''"})
  void capitalsFollowJavaBeans(String written, String property) {
    assertThat(Words.decapitalize(written)).isEqualTo(property);
    assertThat(Words.capitalize(property)).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource({
    "di, id",
    "xy,",
    "yaer, year",
    "yr,",
    "yoyr,",
    "YEAR_, year",
    "yearly, year",
    "yearlyx, year",
    "yearlong,",
    "pxblxshxr, publisher",
    "pxblxsxxr,",
    "publish, publisher",
    "publis,",
    "tear, year"
  })
  void theLongerAWordTheMoreSlipsAreForgiven(String found, String nearest) {
    assertThat(Words.nearest(found, List.of("id", "year", "gear", "publisher"))).isEqualTo(nearest);
  }

  @Test
  void withNothingNearAtMostTwelveChoicesAreListed() {
    List<String> letters = List.of("abcdefghijklm".split(""));
    String twelve = " Choose from a, b, c, d, e, f, g, h, i, j, k, l";

    assertThat(Words.suggest("far away", letters.subList(0, 12))).isEqualTo(twelve + ".");
    assertThat(Words.suggest("far away", letters)).isEqualTo(twelve + ", ...");
    assertThat(Words.suggest("far away", List.of())).isEmpty();
  }

  @Test
  void quotedTextStaysOnOneShortLine() {
    assertThat(Words.quote("a\r\nb")).isEqualTo("\"a\\r\\nb\"");
    assertThat(Words.shorten("x".repeat(100))).isEqualTo("x".repeat(100));
    assertThat(Words.shorten("x".repeat(101))).isEqualTo("x".repeat(100) + "...");
  }
}
