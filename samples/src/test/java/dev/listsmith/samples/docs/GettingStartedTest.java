package dev.listsmith.samples.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Does what a newcomer does with the first page: saves each Java block under the path in its first
 * line, and compiles the files as they stand. {@link DocPage} would supply a forgotten import.
 */
class GettingStartedTest {
  static final String PAGE = "docs/getting-started.md";

  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\R(.*?)^```$");

  private static List<Block> blocks;
  private static URLClassLoader loader;

  private record Block(String language, String text) {
    static Block of(MatchResult match) {
      return new Block(match.group(1), match.group(2));
    }

    String path() {
      assertThat(text).as("a Java block opens with its file's path").startsWith("// src/");
      return text.lines().findFirst().orElseThrow().substring("// ".length());
    }

    Class<?> load() throws ClassNotFoundException {
      return loader.loadClass(path().replaceAll("^src/\\w+/java/|\\.java$", "").replace('/', '.'));
    }
  }

  @BeforeAll
  static void pasteAndCompile() throws IOException {
    blocks = BLOCK.matcher(read(PAGE)).results().map(Block::of).toList();
    Path folder =
        Files.createTempDirectory(Files.createDirectories(Path.of("target", "pages")), "start");
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "--release", "17", "-d", folder.toString()));
    for (Block block : blocksIn("java")) {
      Path file = folder.resolve(block.path());
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, block.text()).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, GettingStartedTest.class.getClassLoader());
  }

  @AfterAll
  static void closeLoader() throws IOException {
    if (loader != null) {
      loader.close();
    }
  }

  @Test
  void eachProgramPrintsTheTextBelowIt() throws ReflectiveOperationException {
    List<String> printed = new ArrayList<>();
    for (Block block : blocksIn("java")) {
      if (block.text().contains("void main(")) {
        printed.add(outputOf(block.load()).replace(System.lineSeparator(), "\n"));
      }
    }
    assertThat(printed).isNotEmpty().isEqualTo(blocksIn("text").stream().map(Block::text).toList());
  }

  @Test
  void itsTestsPass() throws ReflectiveOperationException {
    int passed = 0;
    for (Block block : blocksIn("java")) {
      Class<?> type = block.load();
      for (Method test : testsOf(type)) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        test.setAccessible(true);
        test.invoke(constructor.newInstance());
        passed++;
      }
    }
    assertThat(passed).isPositive();
  }

  @Test
  void itsPomNamesTheVersionsThatTheBuildUses() throws IOException {
    String pom = blocksIn("xml").get(0).text();
    String ours = read("pom.xml");
    assertThat(versionOf("listsmith-delegation", pom))
        .isEqualTo(versionOf("listsmith-parent", ours));
    assertThat(versionOf("junit-jupiter", pom)).isEqualTo(versionOf("junit-bom", ours));
    assertThat(versionOf("maven-surefire-plugin", pom))
        .isEqualTo(versionOf("maven-surefire-plugin", ours));
  }

  private static String versionOf(String artifact, String pom) {
    Pattern version = Pattern.compile(artifact + "</artifactId>\\s*<version>(.*?)</version>");
    return version.matcher(pom).results().findFirst().orElseThrow().group(1);
  }

  private static List<Method> testsOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(Test.class))
        .toList();
  }

  private static String outputOf(Class<?> program) throws ReflectiveOperationException {
    PrintStream console = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    return output.toString(UTF_8);
  }

  private static List<Block> blocksIn(String language) {
    return blocks.stream().filter(block -> block.language().equals(language)).toList();
  }

  private static String read(String name) throws IOException {
    return Files.readString(DocPage.projectRoot().resolve(name)).replace("\r\n", "\n");
  }
}
