package dev.listsmith.samples;

import dev.listsmith.BeforeAdd;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** People made from raw rows, and tidied as they are added. */
public final class PeopleFromRows {
  record Person(String name, String email) {}

  @Unique("email")
  interface People extends DelegatingCollection<Person, People> {
    default void addRow(Map<String, String> row) {
      add(new Person(row.getOrDefault("name", ""), row.getOrDefault("email", "")));
    }

    // It runs on every route in, and before the rules, so they see only tidy people.
    @BeforeAdd
    static Person tidy(Person raw) {
      return new Person(raw.name().strip(), raw.email().strip().toLowerCase(Locale.ROOT));
    }

    @Invariant("a person has a name")
    static boolean hasName(Person person) {
      return !person.name().isEmpty();
    }
  }

  private PeopleFromRows() {}

  public static void main(String[] args) {
    List<Map<String, String>> rows =
        List.of(
            Map.of("name", "  Alice ", "email", "Alice@Example.com"),
            Map.of("name", "Bob", "email", " bob@example.com "),
            Map.of("name", "Alice again", "email", "ALICE@example.com"),
            Map.of("name", "   ", "email", "nobody@example.com"));

    People people =
        DelegatingCollection.factory(People.class)
            .afterChange(change -> System.out.println("Added " + change.added()))
            .create();
    for (Map<String, String> row : rows) {
      try {
        people.addRow(row);
      } catch (InvariantViolationException e) {
        System.out.println("Refused " + e.element() + ": " + e.rule());
      }
    }
  }
}
