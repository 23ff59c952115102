package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the module {@code app}, whose elements are in {@code model}, in a JVM of its own. */
@Tag("slow")
class ModulePathTest {
  private static final String MAIN =
      """
      package app.closed;

      import static dev.listsmith.DelegatingCollection.*;

      import dev.listsmith.*;
      import java.lang.invoke.MethodHandles;
      import java.util.List;
      import java.util.function.Supplier;
      import model.Book;

      public class Main {
        record Note(String text) {}

        interface Notes extends List<Note> { List<String> texts(); }

        public static void main(String[] arguments) {
          List<Book> books = List.of(new Book("Amber"), new Book("Birch"));
          List<Note> notes = List.of(new Note("a"));
          print("opened", () -> app.opened.Shelves.titles(books));
          print("busy", () -> app.opened.Shelves.busy());
          print("private", () -> app.opened.Shelves.count(books));
          print("locked", () -> factory(app.opened.Shelves.Locked.class).threadSafe().copyOf(books).size());
          print("queryable", () -> QueryableList.copyOf(Book.class, books).call("titles"));
          print("unread", () -> create(model.Books.class));
          print("closed", () -> create(Notes.class));
          print("closed element", () -> QueryableList.copyOf(Note.class, notes).call("texts"));
          print("getter", () -> dev.listsmith.query.GetterRef.path(Note::text));
          print("closed rule", () -> create(app.opened.Shelves.Ruled.class));
          print("weak lookup", () -> factory(Notes.class)
              .accessWith(MethodHandles.lookup().dropLookupMode(MethodHandles.Lookup.PRIVATE))
              .create());
          print("accessWith", () ->
              factory(Notes.class).accessWith(MethodHandles.lookup()).copyOf(notes).texts());
          print("afterwards", () -> QueryableList.copyOf(Note.class, notes).call("texts"));
        }

        static void print(String label, Supplier<Object> attempt) {
          Object outcome;
          try {
            outcome = attempt.get();
          } catch (IllegalArgumentException e) {
            outcome = e.getMessage().replace("\\n ", "");
          }
          System.out.println(label + "=" + outcome);
        }
      }
      """;

  private static final String SHELVES =
      """
      package app.opened;

      import dev.listsmith.*;
      import java.util.List;
      import model.Book;

      public class Shelves {
        @Unique("title")
        interface Books extends DelegatingCollection<Book, Books> {
          @Invariant static boolean hasTitle(Book book) { return !book.title().isEmpty(); }
          Books findByTitleStartingWith(String start);
          @Cached List<String> titles();
        }

        private abstract static class Counted implements Iterable<Book> { abstract int size(); }

        public interface Locked extends List<Book> {}

        public interface Ruled extends Iterable<Book>, app.closed.Rules {}

        public static Object titles(List<Book> books) {
          return DelegatingCollection.copyOf(Books.class, books).findByTitleStartingWith("B").titles();
        }

        public static Object busy() {
          Books books = DelegatingCollection.create(Books.class);
          int found = 0;
          for (int i = 0; i < 6_000; i++) {
            books.add(new Book("t" + i));
            found += books.findByTitleStartingWith("t" + i).filter(book -> true).size();
            found += books.limit(9).filter(book -> book.title().isEmpty()).size();
          }
          return found;
        }

        public static Object count(List<Book> books) {
          return DelegatingCollection.copyOf(Counted.class, books).size();
        }
      }
      """;

  private static final String HOW_TO_OPEN =
      "Add \"opens app.closed to dev.listsmith, dev.listsmith.query;\" to the module-info of app,"
          + " or give the factory accessWith(MethodHandles.lookup()) from that module.";

  private static Map<String, String> outcomes;

  @BeforeAll
  static void compileAndRun(@TempDir Path folder) throws Exception {
    Map<String, String> sources =
        Map.of(
            "model/module-info.java",
            "module model { exports model; }",
            "model/model/Book.java",
            "package model; public record Book(String title) {}",
            "model/model/Books.java",
            "package model; public interface Books extends Iterable<Book> {}",
            "app/module-info.java",
            """
            module app {
              requires dev.listsmith;
              requires model;
              opens app.opened to dev.listsmith, dev.listsmith.query;
            }
            """,
            "app/app/closed/Rules.java",
            """
            package app.closed;
            public interface Rules {
              @dev.listsmith.Invariant static boolean any(model.Book book) { return true; }
            }
            """,
            "app/app/closed/Main.java",
            MAIN,
            "app/app/opened/Shelves.java",
            SHELVES);
    Path out =
        Jdk.compile(folder, sources, "--module-source-path", folder.toString(), "-p", Jdk.LIBRARY);
    outcomes =
        Jdk.run(folder, "-p", Jdk.LIBRARY + File.pathSeparator + out, "-m", "app/app.closed.Main")
            .lines()
            .map(line -> line.split("=", 2))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
  }

  @Test
  void anOpenedPackageWorksWithAnElementThatAnotherModuleOnlyExports() {
    assertThat(outcomes.get("opened")).isEqualTo("[Birch]");
    assertThat(outcomes.get("private")).isEqualTo("2");
    assertThat(outcomes.get("locked")).isEqualTo("2");
    assertThat(outcomes.get("queryable")).isEqualTo("[Amber, Birch]");
  }

  @Test
  void findersRulesAndLambdasGoOnWorkingOnceTheyAreBusy() {
    assertThat(outcomes.get("busy")).isEqualTo("6000");
  }

  @Test
  void theErrorForAClosedPackageGivesTheOpensLine() {
    assertThat(outcomes.get("closed"))
        .isEqualTo("Notes cannot be implemented: Notes: its package is not open. " + HOW_TO_OPEN);
    assertThat(outcomes.get("closed rule"))
        .isEqualTo("Ruled cannot be implemented: any(Book): it cannot be reached. " + HOW_TO_OPEN);
    assertThat(outcomes.get("closed element")).endsWith(HOW_TO_OPEN);
  }

  @Test
  void theErrorForAModuleThatDoesNotReadListsmithGivesTheRequiresLine() {
    assertThat(outcomes.get("unread"))
        .isEqualTo(
            "Books cannot be implemented: Books: its module does not read Listsmith. Add \"requires dev.listsmith;\" to the module-info of model.");
  }

  @Test
  void aMethodReferenceGivesItsPathFromAClosedPackage() {
    assertThat(outcomes.get("getter")).isEqualTo("text");
  }

  @Test
  void accessWithStandsInForOpensForGood() {
    assertThat(outcomes.get("accessWith")).isEqualTo("[a]");
    assertThat(outcomes.get("afterwards")).isEqualTo("[a]");
  }

  @Test
  void aWeakLookupIsReportedBesideWhatItLeftClosed() {
    assertThat(outcomes.get("weak lookup"))
        .isEqualTo(
            outcomes.get("closed")
                + " accessWith: this lookup has lost some of its access. Pass MethodHandles.lookup() itself.");
  }
}
