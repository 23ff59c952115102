package dev.listsmith.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the processor behaves towards the compiler and the build around it. */
class JavacTest {
  private static final String BOOKS =
      "interface Books extends DelegatingCollection<Book, Books> { Books findByTitle(String title); }";

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(Tool.JAVAC, folder).withBook();
  }

  @Test
  void itAddsNoLintWarning() throws IOException {
    project.with("Books", BOOKS);

    assertThat(project.compile("-processor", Tool.PROCESSOR, "-Xlint:all,-path", "--release", "17"))
        .isEmpty();
  }

  /** Javac's own lint for unclaimed annotations shows which ones reached the end of the line. */
  @Test
  void itClaimsNoAnnotation() throws IOException {
    project.with("Books", "@Unique(\"title\") " + BOOKS);

    assertThat(project.compile("-processor", Tool.PROCESSOR, "-Xlint:processing"))
        .singleElement()
        .asString()
        .contains("No processor claimed", "dev.listsmith.Unique");
    assertThat(project.compile("-processor", Tool.PROCESSOR, "-Xlint:all,-path,-processing"))
        .isEmpty();
  }

  @Test
  void aGetterOfAnAbsentClassLeavesTheTypeToRunTimeWithANote() throws IOException {
    project
        .with("Extra", "class Extra { public String name; }")
        .with("Item", "class Item { public Extra getExtra() { return null; } }")
        .asLibrary()
        .with(
            "Items",
            "interface Items extends DelegatingCollection<Item, Items> { Items findByExtraName(String name); }");
    Files.delete(project.library().resolve("shop/Extra.class"));

    assertThat(project.compile())
        .singleElement()
        .asString()
        .contains("Listsmith could not check shop.Items, and leaves that to run time", "Extra");
  }

  /** Its verdict on a base depends on the subtypes in sight, so it must see every source. */
  @Test
  void itIsAServiceAndDoesNotCallItselfIncremental() throws IOException {
    ClassLoader loader = ListsmithProcessor.class.getClassLoader();

    assertThat(
            ServiceLoader.load(Processor.class).stream().map(provider -> provider.type().getName()))
        .contains(Tool.PROCESSOR);
    for (URL list :
        Collections.list(
            loader.getResources("META-INF/gradle/incremental.annotation.processors"))) {
      try (InputStream in = list.openStream()) {
        assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
            .doesNotContain(Tool.PROCESSOR);
      }
    }
  }
}
