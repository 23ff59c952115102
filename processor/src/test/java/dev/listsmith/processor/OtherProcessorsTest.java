package dev.listsmith.processor;

import static dev.listsmith.processor.Project.HINT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With the real Lombok and AutoValue, before Listsmith's processor and after it. */
class OtherProcessorsTest {
  private static final String LOMBOK =
      "lombok.launch.AnnotationProcessorHider$AnnotationProcessor,lombok.launch.AnnotationProcessorHider$ClaimingProcessor";
  private static final String AUTO_VALUE = "com.google.auto.value.processor.AutoValueProcessor";

  @TempDir Path folder;

  private static List<String> compile(Project project, String other, boolean oursFirst)
      throws IOException {
    return project.compile(
        "-processor", oursFirst ? Tool.PROCESSOR + "," + other : other + "," + Tool.PROCESSOR);
  }

  private static String items(String element, String finder) {
    return "interface Items extends DelegatingCollection<%s, Items> { Items %s(String name); }"
        .formatted(element, finder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void gettersThatLombokAddsAreSeen(boolean oursFirst) throws IOException {
    Project project =
        new Project(Tool.JAVAC, folder)
            .with("Item", "@lombok.Value @lombok.Builder class Item { String name; }")
            .with("Items", "@Unique(\"name\") " + items("Item", "findByName"));

    assertThat(compile(project, LOMBOK, oursFirst)).isEmpty();
  }

  /** Here all annotations are Lombok's. It claims them, and javac skips whoever comes after it. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTypoIsFoundBesideLombok(boolean oursFirst) throws IOException {
    Project project =
        new Project(Tool.JAVAC, folder)
            .with("Item", "@lombok.Data class Item { private String name; }")
            .with("Items", items("Item", "findByNmae"));

    assertThat(compile(project, LOMBOK, oursFirst))
        .containsExactly(
            "Items:1: findByNmae(String): Item has no property \"nmae\". Did you mean \"name\"?"
                + HINT);
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, true", "JAVAC, false", "ECLIPSE, true", "ECLIPSE, false"})
  void classesThatAutoValueGeneratesAreSeen(Tool tool, boolean oursFirst) throws IOException {
    Project project =
        new Project(tool, folder)
            .with(
                "Item",
                "@com.google.auto.value.AutoValue abstract class Item { abstract String name(); }")
            .with("Good", items("AutoValue_Item", "findByName").replace("Items", "Good"))
            .with("Items", items("AutoValue_Item", "findByNmae"));

    assertThat(compile(project, AUTO_VALUE, oursFirst))
        .filteredOn(said -> said.endsWith(HINT) || said.contains("Listsmith"))
        .containsExactly(
            "Items:1: findByNmae(String): AutoValue_Item has no property \"nmae\". Did you mean \"name\"?"
                + HINT);
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, true", "JAVAC, false", "ECLIPSE, true", "ECLIPSE, false"})
  void aSoundTypeCompilesBesideAutoValue(Tool tool, boolean oursFirst) throws IOException {
    Project project =
        new Project(tool, folder)
            .with(
                "Item",
                "@com.google.auto.value.AutoValue abstract class Item { abstract String name(); static Item of() { return new AutoValue_Item(\"\"); } }")
            .with("Items", items("Item", "findByName"));

    assertThat(compile(project, AUTO_VALUE, oursFirst)).isEmpty();
  }
}
