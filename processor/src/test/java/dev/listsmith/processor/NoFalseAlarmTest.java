package dev.listsmith.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource
class NoFalseAlarmTest {
  private final Tool tool;
  private Project project;

  NoFalseAlarmTest(Tool tool) {
    this.tool = tool;
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(tool, folder).withBook();
  }

  @Test
  void whatOnlyAFactoryCanSettleIsLeftToIt() throws IOException {
    project.with(
        "Types",
        """
        @Unique("id")
        interface Pile<T> extends DelegatingCollection<T, Pile<T>> { Pile<T> findByColour(String colour); }
        interface Texts<T extends CharSequence> extends DelegatingCollection<T, Texts<T>> { List<String> colours(); }
        abstract class Shelf implements DelegatingCollection<Book, Shelf> { Shelf(int width) {} }
        class Room { abstract class Wall implements DelegatingCollection<Book, Wall> {} }
        """);

    assertThat(project.compile()).isEmpty();
  }

  @Test
  void aBaseMayLeaveMethodsToItsSubtypes() throws IOException {
    project.with(
        "Types",
        """
        interface Open<S extends Open<S>> extends DelegatingCollection<Book, S> { S cheap(); }
        @Unique("title") interface Narrow<S> extends Iterable<Book> { S cheap(); }
        interface Books extends DelegatingCollection<Book, Books> { int worth(); @Lookup Book emma(); }
        @LookupBy("title") interface Rare extends Books { default int worth() { return 9; } }
        @Unique("title") interface ByHand extends Iterable<Book> { int worth(); }
        record Box(Iterator<Book> iterator, int worth) implements ByHand {}
        """);

    assertThat(project.compile()).isEmpty();
  }

  @Test
  void aBaseNeedNotBeFitToImplement() throws IOException {
    project.with(
        "Types",
        """
        @Unique("title") interface Rules { @Invariant static boolean dated(Book book) { return book.year() > 0; } }
        sealed interface Base extends DelegatingCollection<Book, Books> {}
        non-sealed interface Books extends Base, Rules {}
        """);

    assertThat(project.compile()).isEmpty();
  }

  @Test
  void noCodeOfTheUsersRunsAndNothingIsGenerated() throws IOException {
    String trap = "static { System.setProperty(\"shop.ran\", \"yes\"); }";
    project
        .with("Kind", "enum Kind { OLD; " + trap + " }")
        .with(
            "Marked",
            "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Marked { Kind value(); Class<?>[] by() default Kind.class; }")
        .with(
            "Item", "@Marked(Kind.OLD) class Item { " + trap + " public final Kind kind = null; }")
        .asLibrary()
        .with(
            "Items",
            "@Marked(Kind.OLD) @Unique(\"kind\") abstract class Items implements DelegatingCollection<Item, Items> { "
                + trap
                + " @Marked(Kind.OLD) abstract Items findByKind(Kind kind); }");

    assertThat(project.compile()).isEmpty();
    assertThat(System.getProperty("shop.ran")).isNull();
    try (Stream<Path> files = Files.walk(project.output())) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .containsExactly("Items.class");
    }
  }

  @Test
  void aLibraryMayNameAClassThatIsAbsent() throws IOException {
    project
        .with("Extra", "class Extra {}")
        .with(
            "Item",
            "class Item { public String getName() { return null; } void use(Extra extra) {} }")
        .asLibrary()
        .with(
            "Items",
            "interface Items extends DelegatingCollection<Item, Items> { Items findByName(String name); }");
    Files.delete(project.library().resolve("shop/Extra.class"));

    assertThat(project.compile()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interface Books extends DelegatingCollection<Missing, Books> { Books findByName(String name); }",
        "interface Books extends DelegatingCollection<Book, Books> { Missing findByTitle(String title); }",
        "interface Books extends DelegatingCollection<Book, Books> { Books findByYearIn(List<Missing> years); }",
        "interface Books extends DelegatingCollection<Book> { Books findByTitle(String title); }",
        "@Unique(\"title\") interface Books extends Missing<Book> {}",
        "@Unique(Missing.KEY) interface Books extends DelegatingCollection<Book, Books> {}",
        "@Unique(MISSING) interface Books extends DelegatingCollection<Book, Books> {}",
        "@Unique(7) interface Books extends DelegatingCollection<Book, Books> {}",
        "@NoOverlap interface Books extends DelegatingCollection<Book, Books> {}",
        "@Allows(Operation.MISSING) interface Books extends DelegatingCollection<Book, Books> {}",
        "@Unique(\"title\") interface Books extends Other, Iterable<Book> {} interface Other extends Books {}",
        "@Unique(\"title\") abstract class Books extends String implements Iterable<Book> {}",
        "interface Books extends DelegatingCollection<Book, Books> { int countByYear(int a); int countByYear(int b); }",
        "interface Books extends DelegatingCollection<Book, Books> { Books findByTitle(String title) }",
        "class Item extends Missing {} interface Books extends DelegatingCollection<Item, Books> { List<String> names(); }",
        "@Getter class Item { private String name; } interface Books extends DelegatingCollection<Item, Books> { List<String> names(); }",
        "class Item { @Getter private String name; } interface Books extends DelegatingCollection<Item, Books> { List<String> names(); }"
      })
  void aTypeThatDoesNotCompileGetsNoNoise(String source) throws IOException {
    project.with("Books", source);

    assertThat(project.compile())
        .isNotEmpty()
        .noneMatch(said -> said.contains("listsmith\"") || said.contains("Listsmith could not"));
  }
}
