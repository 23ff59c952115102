package dev.listsmith.processor;

import static dev.listsmith.processor.Project.HINT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Other libraries' annotations on an element neither stop the compiler nor hide a fault. */
@ParameterizedClass
@EnumSource
class AnnotatedElementsTest {
  private static final String JACKSON = "import com.fasterxml.jackson.annotation.*; ";
  private static final String KEPT =
      "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) ";

  private final Tool tool;
  @TempDir Path folder;

  AnnotatedElementsTest(Tool tool) {
    this.tool = tool;
  }

  @Test
  void jacksonOnARecord() throws IOException {
    assertChecked(withBook(JACKSON + "record Book(@JsonProperty(\"t\") String title) {}"));
  }

  @Test
  void jacksonOnAClassAndItsMembers() throws IOException {
    assertChecked(
        withBook(
            JACKSON
                + """
                @JsonInclude @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) class Book {
                  @JsonFormat(with = JsonFormat.Feature.WRITE_SORTED_MAP_ENTRIES) public int year;
                  @JsonCreator Book() {}
                  @JsonInclude(JsonInclude.Include.NON_NULL) public String getTitle() { return ""; }
                }
                """));
  }

  @Test
  void everyShapeOfEnumAsADefaultInTheSources() throws IOException {
    assertChecked(withEveryShapeOfEnum());
  }

  @Test
  void everyShapeOfEnumAsADefaultInALibrary() throws IOException {
    assertChecked(withEveryShapeOfEnum().asLibrary());
  }

  @Test
  void aLibraryWhoseAnnotationsAndParametersAreOfAbsentClasses() throws IOException {
    Project project =
        withBook(
                "@Gone class Book { Book(Extra extra) {} @Gone public String getTitle() { return null; } public void use(Extra[] all) {} }")
            .with("Gone", KEPT + "@interface Gone {}")
            .with("Extra", "class Extra {}")
            .asLibrary();
    Files.delete(project.library().resolve("shop/Gone.class"));
    Files.delete(project.library().resolve("shop/Extra.class"));

    assertChecked(project);
  }

  private Project withEveryShapeOfEnum() throws IOException {
    return withBook("class Book { @Marked public String getTitle() { return \"\"; } }")
        .with(
            "Enums",
            """
            enum Plain { ONE, TWO; static final Plain ALIAS = ONE; static int values(int n) { return n; } }
            enum Empty {}
            enum Built { ONE("one", 1); Built(String name, int number) { throw new AssertionError(); } }
            enum Bodies { ONE { int size() { return 1; } }; abstract int size(); }
            enum Task implements Runnable { ONE { public void run() {} } }
            """)
        .with("Inner", KEPT + "@interface Inner { Plain value() default Plain.ONE; }")
        .with(
            "Marked",
            KEPT
                + """
                @interface Marked {
                  Plain plain() default Plain.TWO;
                  Plain[] many() default {Plain.ONE, Plain.TWO};
                  Empty[] none() default {};
                  Built built() default Built.ONE;
                  Bodies bodies() default Bodies.ONE;
                  Task task() default Task.ONE;
                  Inner inner() default @Inner(Plain.TWO);
                  Thread.State ofTheJdk() default Thread.State.NEW;
                }
                """);
  }

  private Project withBook(String source) throws IOException {
    return new Project(tool, folder).with("Book", source);
  }

  private static void assertChecked(Project project) throws IOException {
    project.with(
        "Books",
        "@Unique(\"title\") interface Books extends DelegatingCollection<Book, Books> { Books findByTitle(String title); }");
    assertThat(project.compile()).isEmpty();

    project.with(
        "Typos",
        "interface Typos extends DelegatingCollection<Book, Typos> { Typos findByTitel(String title); }");
    assertThat(project.compile())
        .containsExactly(
            "Typos:1: findByTitel(String): Book has no property \"titel\". Did you mean \"title\"?"
                + HINT);
  }
}
