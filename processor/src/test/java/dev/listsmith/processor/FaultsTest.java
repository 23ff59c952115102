package dev.listsmith.processor;

import static dev.listsmith.processor.Project.HINT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Where a fault is reported, and in what words. */
@ParameterizedClass
@EnumSource
class FaultsTest {
  private static final String TITEL =
      "findByTitel(String): Book has no property \"titel\". Did you mean \"title\"?" + HINT;

  private final Tool tool;
  private Project project;

  FaultsTest(Tool tool) {
    this.tool = tool;
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(tool, folder).withBook();
  }

  @Test
  void eachFaultIsAnErrorAtItsMethodOrAnnotation() throws IOException {
    project.with(
        "Books",
        """
        @Indexed("yaer")
        @Unique("title")
        @Unique("titel")
        interface Books extends DelegatingCollection<Book, Books> {
          Books findByTitle(String title);
          Books findByTitel(String title);
          Books findByYearBetween(int from, int to);
          Books findByYearBetween(int from);
        }
        """);

    assertThat(project.compile())
        .containsExactlyInAnyOrder(
            "Books:1: @Indexed: Book has no property \"yaer\". Did you mean \"year\"?" + HINT,
            "Books:3: @Unique: Book has no property \"titel\". Did you mean \"title\"?" + HINT,
            "Books:6: " + TITEL,
            "Books:8: findByYearBetween(int): Between needs 2 arguments for year, found 1." + HINT);
  }

  @Test
  void anEmptyListOfPathsHidesNoOtherFault() throws IOException {
    project.with(
        "Books", "@LookupBy({}) @Indexed(\"yaer\") interface Books extends Iterable<Book> {}");

    assertThat(project.compile())
        .containsExactlyInAnyOrder(
            "Books:1: @LookupBy: it names no property. Name one, or remove it." + HINT,
            "Books:1: @Indexed: Book has no property \"yaer\". Did you mean \"year\"?" + HINT);
  }

  @Test
  void nestedTypesAndAnnotatedNarrowOnesAreChecked() throws IOException {
    project.with(
        "Shop",
        """
        class Shop {
          enum Floor {
            GROUND;
            private abstract static class Shelf implements DelegatingCollection<Book, Shelf> {
              abstract Shelf findByTitel(String title);
            }
          }
          interface Pile extends Iterable<Book> {
            @Forward("add") void push(Book book);
            Pile findByTitel(String title);
          }
          interface NotOurs extends List<Book> {
            NotOurs findByTitel(String title);
          }
        }
        """);

    assertThat(project.compile())
        .containsExactlyInAnyOrder("Shop:5: " + TITEL, "Shop:10: " + TITEL);
  }

  @Test
  void aTypeThatCannotBeImplementedAtAllIsBlamedItself() throws IOException {
    project.with("Books", "@Unique(\"title\")\ninterface Books {}");

    assertThat(project.compile())
        .containsExactly(
            "Books:2: Books: it is not an Iterable. Extend DelegatingCollection, List, Collection or Iterable."
                + HINT);
  }

  @Test
  void aRuleOnTheElementIsReportedThere() throws IOException {
    project
        .with(
            "Line", "record Line(int count) {\n@Invariant\nboolean some() { return count > 0; } }")
        .with("Order", "interface Order extends DelegatingCollection<Line, Order> {}");

    assertThat(project.compile())
        .containsExactly(
            "Line:2: Order cannot be implemented: Line.some(): @Invariant has no effect on an element's class. Move it to Order."
                + HINT);
  }

  @Test
  void aFaultThatSubtypesInheritIsReportedOnce() throws IOException {
    project.with(
        "Books",
        """
        interface Books extends DelegatingCollection<Book, Books> {
          Books findByTitel(String title);
        }
        interface Rare extends Books {}
        interface Used extends Books {}
        """);

    assertThat(project.compile())
        .singleElement()
        .isIn(
            "Books:2: Rare cannot be implemented: " + TITEL,
            "Books:2: Used cannot be implemented: " + TITEL);
  }

  @Test
  void aFaultFromTheClassPathIsReportedAtTheTypeThatInheritsIt() throws IOException {
    project
        .with(
            "Base",
            "interface Base<S extends Base<S>> extends DelegatingCollection<Book, S> { S findByTitel(String title); }")
        .asLibrary()
        .with("Books", "\ninterface Books extends Base<Books> {}");

    assertThat(project.compile()).containsExactly("Books:2: Books cannot be implemented: " + TITEL);
  }

  @Test
  void aTypeOrAMethodCanBeSilenced() throws IOException {
    project.with(
        "Books",
        """
        interface Books extends DelegatingCollection<Book, Books> {
          @SuppressWarnings({"unused", "listsmith"}) Books findByColour(String colour);
          @SuppressWarnings("unused") Books findByTitel(String title);
        }
        @SuppressWarnings("listsmith") @Unique("colour")
        interface Mixed extends DelegatingCollection<Book, Mixed> {
          Mixed findByColour(String colour);
          interface Nested extends DelegatingCollection<Book, Nested> { int weights(); }
        }
        """);

    assertThat(project.compile()).containsExactly("Books:3: " + TITEL);
  }

  @Test
  void aBaseKeepsTheFaultsThatNoSubtypeCanMend() throws IOException {
    project.with(
        "Base",
        """
        @Unique("titel")
        interface Base<S extends Base<S>> extends DelegatingCollection<Book, S> {
          S cheap();
          @Cached default void nothing() {}
        }
        """);

    assertThat(project.compile())
        .containsExactlyInAnyOrder(
            "Base:1: @Unique: Book has no property \"titel\". Did you mean \"title\"?" + HINT,
            "Base:4: nothing(): a @Cached method takes no arguments and returns a value." + HINT);
  }

  @Test
  void aGenericTypeKeepsTheFaultsThatNoElementCanMend() throws IOException {
    project.with(
        "Pile",
        """
        interface Pile<T> extends Iterable<T> {
          @Forward("removeLats") T pop();
          Pile<T> findByTitel(String title);
        }
        """);

    assertThat(project.compile())
        .containsExactly(
            "Pile:2: pop(): the list has no method \"removeLats\". Did you mean \"removeLast\"?"
                + HINT);
  }

  @Test
  void aBrokenNeighbourDoesNotHideAFault() throws IOException {
    project
        .with("Broken", "interface Broken extends DelegatingCollection<Missing, Broken> {}")
        .with(
            "Books",
            "interface Books extends DelegatingCollection<Book, Books> { Books findByTitel(String title); }");

    assertThat(project.compile())
        .filteredOn(said -> said.endsWith(HINT))
        .containsExactly("Books:1: " + TITEL);
  }
}
