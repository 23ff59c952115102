package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ElementKindsTest {
  static class Bean {
    private final String text;

    Bean(String text) {
      this.text = text;
    }

    public String getCode() {
      return text;
    }
  }

  static final class InheritingBean extends Bean {
    InheritingBean(String text) {
      super(text);
    }
  }

  static final class Fluent {
    private final String code;

    Fluent(String code) {
      this.code = code;
    }

    public String code() {
      return code;
    }
  }

  static final class Fields {
    public String code;

    Fields(String code) {
      this.code = code;
    }
  }

  interface Coded<T> {
    T code();
  }

  interface Labelled extends Coded<String> {}

  record Plain(String code) implements Labelled {}

  record Maybe(Optional<String> code) {}

  static Stream<Arguments> kinds() {
    return Stream.of(
        kind(Plain.class, Plain::new),
        kind(Bean.class, Bean::new),
        kind(InheritingBean.class, InheritingBean::new),
        kind(Fluent.class, Fluent::new),
        kind(Fields.class, Fields::new),
        kind(Labelled.class, Plain::new),
        kind(Maybe.class, code -> new Maybe(Optional.ofNullable(code))),
        kind(Map.class, code -> Collections.singletonMap("code", code)));
  }

  private static <T> Arguments kind(Class<T> type, Function<String, ? extends T> make) {
    return arguments(
        type, QueryableList.copyOf(type, Stream.of("b", null, "a").map(make).toList()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kinds")
  void eachKindOfPropertyAnswersAlike(Class<?> type, QueryableList<?> list) {
    assertThat(list.call("codes")).as(type.getName()).isEqualTo(Arrays.asList("b", null, "a"));
    assertThat(list.call("findByCode", "a")).isEqualTo(list.at(2));
    assertThat(list.where(Condition.isNull("code"))).isEqualTo(list.subList(1, 2));
    assertThat(list.filter(Condition.gt("code", "a"))).isEqualTo(list.limit(1));
    assertThat(list.orderBy(Sort.asc("code")).call("codes"))
        .isEqualTo(Arrays.asList(null, "a", "b"));
  }

  @Test
  void aMutableElementIsReadAnewHoweverOftenItIsAskedFor() {
    QueryableList<Fields> list =
        QueryableList.copyOf(
            Fields.class, Stream.generate(() -> new Fields("old")).limit(100).toList());
    for (int i = 0; i < 50; i++) {
      list.get(i).code = "new";

      assertThat(list.call("countByCode", "new")).isEqualTo(i + 1L);
    }
  }

  record City(String name, OptionalInt zone) {}

  record Address(Optional<City> city) {}

  record Person(Address address, LocalDate born, Map<String, Object> notes) {}

  interface People extends DelegatingCollection<Person, People> {
    People findByAddressCityNameStartingWith(String prefix);

    People findByAddressCityNameNotStartingWith(String prefix);

    People findPeopleByAddress_CityZoneIsNull();

    People findByBornYearAndNotesColour(int year, String colour);
  }

  @Test
  void aNullOnAPathReadsAsNull() {
    LocalDate born = LocalDate.of(1990, 1, 1);
    Person settled =
        new Person(
            new Address(Optional.of(new City("Oslo", OptionalInt.of(1)))),
            born,
            Map.of("colour", "red"));
    Person rural = new Person(new Address(Optional.empty()), born, null);
    Person roaming = new Person(null, null, null);
    People people = DelegatingCollection.copyOf(People.class, List.of(settled, rural, roaming));

    assertThat(people.findByAddressCityNameStartingWith("")).containsExactly(settled);
    assertThat(people.findByAddressCityNameNotStartingWith("")).containsExactly(rural, roaming);
    assertThat(people.findPeopleByAddress_CityZoneIsNull()).containsExactly(rural, roaming);
    assertThat(people.findByBornYearAndNotesColour(1990, "red")).containsExactly(settled);
    assertCallRefused(
        people,
        "findByAddressCityNaem",
        "after address.city, \"Naem\" is no operator or property. Did you mean \"Name\"?");
  }

  record Broken(int id) {
    public int getSize() throws IOException {
      if (id > 0) {
        throw new IOException("its own");
      }
      return 0;
    }
  }

  @Test
  void whatAnAccessorThrowsIsNotWrapped() {
    QueryableList<Broken> list = QueryableList.copyOf(Broken.class, List.of(new Broken(1)));

    assertThatThrownBy(() -> list.call("sumOfSize"))
        .isExactlyInstanceOf(IOException.class)
        .hasMessage("its own");
  }
}
