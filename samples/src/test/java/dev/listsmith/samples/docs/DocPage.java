package dev.listsmith.samples.docs;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;

/**
 * A Markdown page whose {@code java} blocks form one program.
 *
 * <ul>
 *   <li>Types become static members of one class. Statements run in order and share variables.
 *   <li>The usual JDK packages and Listsmith's are imported; other imports go in a block.
 *   <li>{@code expr; // => text} on one line checks {@code String.valueOf(expr)}.
 *   <li>{@code stmt; // throws SomeException} on one line must throw that.
 * </ul>
 */
public final class DocPage {
  /** The examples of these pages need the frameworks, so that module runs them. */
  public static final List<String> ABOUT_FRAMEWORKS =
      List.of("docs/json.md", "docs/spring.md", "docs/hibernate.md", "docs/integrations.md");

  private final String name;
  private final List<List<Line>> blocks;

  private DocPage(String name, List<List<Line>> blocks) {
    this.name = name;
    this.blocks = blocks;
  }

  /** Reads a page by its path from the project's root, such as "docs/queries.md". */
  public static DocPage read(String name) {
    try {
      return parse(name, Files.readString(projectRoot().resolve(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static DocPage parse(String name, String markdown) {
    List<List<Line>> blocks = new ArrayList<>();
    List<Line> open = null;
    int number = 0;
    for (String text : markdown.lines().toList()) {
      number++;
      if (open == null && text.strip().equals("```java")) {
        open = new ArrayList<>();
        blocks.add(open);
      } else if (text.strip().equals("```")) {
        open = null;
      } else if (open != null) {
        open.add(new Line(number, text));
      }
    }
    return new DocPage(name, blocks);
  }

  /** The nearest folder with a {@code .mvn}, which is how Maven finds the root too. */
  public static Path projectRoot() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve(".mvn"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  public boolean hasJava() {
    return !blocks.isEmpty();
  }

  /** Compiles and runs the page against the test's class path. A failure names page and line. */
  public void run() throws IOException {
    new Runner(name, new Program(blocks)).run();
  }

  public DynamicTest asTest() {
    return dynamicTest(name, this::run);
  }

  /** The first block as the source of {@code example.PageProgram}, which needs only Listsmith. */
  public String firstExample() {
    return new Program(blocks.subList(0, 1)).source();
  }
}
