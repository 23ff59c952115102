package dev.listsmith.declaring;

import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.Allows;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Operation;
import dev.listsmith.Unique;
import java.util.List;
import org.junit.jupiter.api.Test;

class MisplacedRulesTest {
  @Unique("beats")
  sealed interface Mark {
    int beats();
  }

  record Note(int beats) implements Mark {
    @Invariant
    boolean lasts() {
      return beats > 0;
    }
  }

  interface Bar extends List<Mark> {}

  @Test
  void aRuleOnTheElementsClassIsAFault() {
    String fault = " has no effect on an element's class. Move it to Bar.";
    assertRefused(Bar.class, "Mark: @Unique" + fault, "Note.lasts(): @Invariant" + fault);
  }

  @Allows(Operation.APPEND)
  sealed interface Part {}

  @Unique("title")
  non-sealed interface Row extends Part, List<Book> {}

  interface Rows extends List<Row> {}

  interface Parts extends List<Part> {}

  @Test
  void anElementThatMayBeADeclaredTypeKeepsItsOwnRules() {
    Row row = DelegatingCollection.copyOf(Row.class, List.of(Book.A));

    assertThat(DelegatingCollection.copyOf(Rows.class, List.of(row))).containsExactly(row);
    assertThat(DelegatingCollection.copyOf(Parts.class, List.of(row))).containsExactly(row);
  }

  @Allows(Operation.APPEND)
  interface Node {}

  interface Branch extends Node, List<Node> {}

  @Test
  void soDoesAnElementTypeThatTheCollectionExtends() {
    Branch trunk = DelegatingCollection.create(Branch.class);

    assertThat(trunk.add(DelegatingCollection.create(Branch.class))).isTrue();
  }
}
