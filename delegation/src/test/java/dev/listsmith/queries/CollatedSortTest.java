package dev.listsmith.queries;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Sort;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CollatedSortTest {
  private static final Locale SWEDISH = Locale.forLanguageTag("sv");
  private static final Sort NAME = Sort.asc("name");

  record Person(@Nullable String name, int age) {}

  interface People extends DelegatingCollection<Person, People> {
    List<String> names();

    People findTop2By(Sort sort);

    Person findFirstBy(Sort sort);

    Person findLastBy(Sort sort);
  }

  private static People people(@Nullable String... names) {
    return factory(People.class)
        .index("name")
        .copyOf(Stream.of(names).map(name -> new Person(name, 1)).toList());
  }

  @Test
  void eachLocaleHasItsOwnOrderWhateverIndexThereIs() {
    Busy.coldAndThenBusy(
        () -> {
          People people = people("Zoe", "\u00c4rla", null, "adam", "Bo");
          Sort german = NAME.nullsLast().collated(Locale.GERMAN);

          assertThat(people.findTop2By(NAME.nullsLast()).names()).containsExactly("Bo", "Zoe");
          assertThat(people.orderBy(german).names())
              .containsExactly("adam", "\u00c4rla", "Bo", "Zoe", null);
          assertThat(people.orderBy(NAME.collated(SWEDISH)).names())
              .containsExactly(null, "adam", "Bo", "Zoe", "\u00c4rla");
          assertThat(people.findTop2By(german).names()).containsExactly("adam", "\u00c4rla");
          assertThat(people.findFirstBy(german).name()).isEqualTo("adam");
          assertThat(people.findLastBy(NAME.collated(Locale.GERMAN)).name()).isEqualTo("Zoe");
          assertThat(
                  people.call("getFirstBy", Sort.desc("name").collated(Locale.GERMAN).nullsLast()))
              .isEqualTo(new Person("Zoe", 1));
        });
  }

  @Test
  void ignoringCaseMakesOnlyCaseTie() {
    People people = people("\u00e9", "E", "e", "\u0434", "\u0414", "\u0434");
    Sort english = NAME.collated(Locale.ENGLISH);

    assertThat(people.orderBy(english).names()).startsWith("e", "E", "\u00e9");
    assertThat(people.orderBy(english.ignoringCase()).names())
        .containsExactly("E", "e", "\u00e9", "\u0434", "\u0414", "\u0434");
  }

  @Test
  void aSortIsAValue() {
    assertThat(NAME.collated(SWEDISH).ignoringCase())
        .isEqualTo(NAME.ignoringCase().collated(SWEDISH))
        .isNotEqualTo(NAME.ignoringCase())
        .isNotEqualTo(NAME.ignoringCase().collated(Locale.GERMAN))
        .hasToString("name IgnoreCase Collated(sv) Asc");
  }

  @Test
  void onlyTextIsCollated() {
    assertRefused(
        () -> people("a").orderBy(Sort.asc("age").collated(SWEDISH)),
        "orderBy [age Collated(sv) Asc]: collated has no effect on a sort by age, which is no text. Remove it.");
    assertRefused(
        () ->
            QueryableList.copyOf(Object.class, List.of(Map.of("name", 1)))
                .orderBy(NAME.collated(SWEDISH)),
        "orderBy [name Collated(sv) Asc]: a collated sort orders only text, found Integer 1.");
    assertThatThrownBy(() -> NAME.collated(null))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("locale");
  }
}
