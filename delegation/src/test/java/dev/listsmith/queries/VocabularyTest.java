package dev.listsmith.queries;

import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.FilterWithArguments;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.name.Verb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A new operator or verb must be added in places that the compiler cannot point to. */
class VocabularyTest {
  @Test
  void eachOperatorHasAConditionAndARowInTheOperatorTable() {
    Stream<Operator> tested =
        OperatorTable.columns()
            .flatMap(column -> column.rows().stream())
            .map(row -> ((FilterWithArguments) row.condition()).filter())
            .filter(Filter.Clause.class::isInstance)
            .map(filter -> ((Filter.Clause) filter).operator());

    assertThat(tested).contains(Operator.values());
  }

  @Test
  void noTwoOperatorsShareASpelling() {
    assertThat(Arrays.stream(Operator.values()).flatMap(each -> each.spellings().stream()))
        .doesNotHaveDuplicates();
  }

  @Test
  void eachVerbRunsByNameUnlessItChangesTheCollection() {
    for (Verb verb : Verb.values()) {
      String name = verb.word() + "ByGenre";
      if (verb.changes()) {
        assertThatThrownBy(() -> shelf().call(name, "sf")).hasMessageContaining("never changes");
      } else {
        assertThat(shelf().call(name, "sf")).as(name).isNotNull();
      }
    }
  }

  @Test
  void theManualNamesEachOperatorAndVerb() throws IOException {
    String manual = Files.readString(Path.of("../docs/queries.md"));
    for (Operator operator : Operator.values()) {
      assertThat(manual).contains(operator.spellings());
    }
    for (Verb verb : Verb.values()) {
      assertThat(manual).containsPattern("\\b" + verb.word());
    }
  }
}
