package dev.listsmith.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The two Jackson modules are the same code over two APIs. Once the names that Jackson 3 changed
 * are set aside, they may differ only as {@code twins.diff} records, so a change that was made to
 * one alone fails here.
 */
class TwinsTest {
  private static final Path RECORDED = Path.of("src/test/resources/twins.diff");
  private static final Path FOUND = Path.of("target/twins.diff");

  private static final Map<String, String> NAMES_IN_JACKSON_3 =
      Map.of(
          "JsonDeserializer", "ValueDeserializer",
          "JsonSerializer", "ValueSerializer",
          "BeanDeserializerModifier", "ValueDeserializerModifier",
          "BeanSerializerModifier", "ValueSerializerModifier",
          "ContainerSerializer", "StdContainerSerializer",
          "SerializerProvider", "SerializationContext",
          "JsonMappingException", "JacksonException",
          "BeanDescription", "BeanDescription.Supplier",
          "getText", "getString");

  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern NOT_BEHAVIOUR =
      Pattern.compile(
          "(?s:/\\*.*?\\*/)|//.*|(?m:^(import|package) .*)|@Override|@SuppressWarnings\\(.*?\\)"
              + "|\\bthrows \\w+(, \\w+)*");

  @Test
  void theModulesDifferOnlyAsRecorded() throws IOException {
    Set<String> files = new TreeSet<>(fileNames(2));
    files.addAll(fileNames(3));
    List<String> differences = new ArrayList<>();
    for (String file : files) {
      differences.addAll(differencesIn(file));
    }
    Files.write(FOUND, differences);

    assertThat(FOUND)
        .as("Change both modules. If their APIs force a difference, copy %s to %s", FOUND, RECORDED)
        .hasSameTextualContentAs(RECORDED);
  }

  private static List<String> differencesIn(String file) throws IOException {
    Path two = sources(2).resolve(file);
    Path three = sources(3).resolve(file);
    if (!Files.exists(two) || !Files.exists(three)) {
      return List.of(file + " is only for Jackson " + (Files.exists(two) ? 2 : 3));
    }
    List<String> lines = new ArrayList<>();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(
                statements(renamed(Files.readString(two))), statements(Files.readString(three)))
            .getDeltas()) {
      delta.getSource().getLines().forEach(line -> lines.add("  2: " + line));
      delta.getTarget().getLines().forEach(line -> lines.add("  3: " + line));
    }
    if (!lines.isEmpty()) {
      lines.add(0, file);
    }
    return lines;
  }

  private static String renamed(String source) {
    return WORD.matcher(source)
        .replaceAll(word -> NAMES_IN_JACKSON_3.getOrDefault(word.group(), word.group()));
  }

  /** One to a line, however the formatter has wrapped them. */
  private static List<String> statements(String source) {
    String code =
        NOT_BEHAVIOUR
            .matcher(source)
            .replaceAll("")
            .replaceAll("\\s+", " ")
            .replace("( ", "(")
            .replace(" .", ".");
    return Stream.of(code.split("(?<=[;{}])")).map(String::strip).toList();
  }

  private static List<String> fileNames(int jackson) throws IOException {
    Path folder = sources(jackson);
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .toList();
    }
  }

  private static Path sources(int jackson) {
    return Path.of("../jackson" + jackson, "src/main/java/dev/listsmith/jackson" + jackson);
  }
}
