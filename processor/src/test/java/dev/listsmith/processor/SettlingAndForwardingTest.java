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

/** Each of these annotations is enough to have a narrow type checked. */
@ParameterizedClass
@EnumSource
class SettlingAndForwardingTest {
  private final Tool tool;
  private Project project;

  SettlingAndForwardingTest(Tool tool) {
    this.tool = tool;
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(tool, folder).withBook();
  }

  @Test
  void soundDeclarationsCompile() throws IOException {
    project.with(
        "Books",
        """
        @Unique("title") @SortedBy({"year desc", "title"}) @KeepLast(9)
        interface Books extends Iterable<Book> {
          @OnClash("title") static Book merge(Book held, Book entering) { return held; }
          @Forward("findLastByYear") Book of(int year);
          @Forward(value = "deleteByTitle", onCopy = true) Books without(String title);
          void setAll(Book... books);
          java.util.List<Book> toList();
          java.util.Map<String, Integer> maxOfYearPerTitle();
        }
        @SortedBy interface Titles extends Iterable<String> {}
        """);

    assertThat(project.compile()).isEmpty();
  }

  @Test
  void eachFaultIsAnErrorAtItsMethodOrAnnotation() throws IOException {
    project.with(
        "Books",
        """
        @SortedBy("yaer desc") interface Sorted extends Iterable<Book> {}
        @KeepLast(0) interface Cut extends Iterable<Book> {}
        interface Merged extends Iterable<Book> {
          @OnClash static Book merge(Book held, Book entering) { return held; }
        }
        interface Books extends Iterable<Book> {
          @Forward("findByTitel") Book book(String title);
          @Forward(value = "add", onCopy = true) void with(Book book);
        }
        """);

    assertThat(project.compile())
        .containsExactlyInAnyOrder(
            "Books:1: @SortedBy: Book has no property \"yaer\". Did you mean \"year\"?" + HINT,
            "Books:2: @KeepLast: it would keep nothing. Give it 1 or more, not 0." + HINT,
            "Books:4: merge(Book, Book): @OnClash needs a key. Put @Unique on the type; a factory's keys do not count."
                + HINT,
            "Books:7: book(String): Book has no property \"titel\". Did you mean \"title\"?" + HINT,
            "Books:8: with(Book): cannot return void, since onCopy gives the copy. Declare Books."
                + HINT);
  }
}
