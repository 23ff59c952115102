package dev.listsmith.processor;

import static dev.listsmith.processor.Project.HINT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** The types of such a file are members of a class that has no name in the language. */
@EnabledForJreRange(minVersion = 25)
class CompactSourceFileTest {
  @TempDir Path folder;

  @Test
  void aSoundTypeCompiles() throws IOException {
    assertThat(compileWith("findByTitle")).isEmpty();
  }

  @Test
  void aTypoIsFound() throws IOException {
    assertThat(compileWith("findByTitel"))
        .containsExactly(
            "Main:4: findByTitel(String): Book has no property \"titel\". Did you mean \"title\"?"
                + HINT);
  }

  private List<String> compileWith(String finder) throws IOException {
    return new Project(Tool.JAVAC, folder)
        .withWholeFile(
            "Main",
            """
            import dev.listsmith.*;
            record Book(String title) {}
            @Unique("title") interface Books extends DelegatingCollection<Book, Books> {
              Books %s(String title);
            }
            void main() { IO.println(DelegatingCollection.create(Books.class)); }
            """
                .formatted(finder))
        .compile();
  }
}
