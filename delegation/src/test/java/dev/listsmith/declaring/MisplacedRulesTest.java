package dev.listsmith.declaring;

import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.listsmith.Adjacent;
import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.Cached;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Forwarding;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.KeepLast;
import dev.listsmith.Lookup;
import dev.listsmith.LookupBy;
import dev.listsmith.NoOverlap;
import dev.listsmith.OnClash;
import dev.listsmith.OnViolation;
import dev.listsmith.Operation;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.util.List;
import java.util.Set;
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

  /** These say how to generate a method, and guard nothing wherever they are. */
  private static final Set<Class<?>> NO_RULES = Set.of(Cached.class, Forward.class, Lookup.class);

  @Allows({})
  @Forwarding
  @Indexed("beats")
  @KeepLast(1)
  @SortedBy("beats")
  @LookupBy("beats")
  @NoOverlap(from = "beats", to = "beats")
  @Unique("beats")
  record Chord(int beats) {
    @Adjacent
    @BeforeAdd
    @Invariant
    @OnClash
    @OnViolation
    void tune() {}
  }

  interface Chords extends List<Chord> {}

  @Test
  void soIsEveryOtherKindOfRule() {
    List<String> faults =
        new ClassFileImporter()
            .importUrl(Unique.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                .filter(type -> type.isAnnotation() && type.isTopLevelClass())
                .filter(type -> !NO_RULES.contains(type.reflect()))
                .map(type -> "@" + type.getSimpleName() + " has no effect on an element's class")
                .toList();

    assertThat(faults).isNotEmpty();
    assertThatThrownBy(() -> DelegatingCollection.create(Chords.class))
        .as("A new rule must be listed in MisplacedRules, and put on Chord")
        .hasMessageContainingAll(faults.toArray(String[]::new));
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
