package dev.listsmith.consumer;

import static dev.listsmith.consumer.Pages.block;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.samples.docs.DocPage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the README's first example as a project of its own, against the installed jars. */
class ReadmeExampleIT {
  /** Outside the checkout, so that no flag in its .mvn folder can help. */
  @TempDir static Path project;

  private static final String SOURCE = "src/main/java/example/PageProgram.java";

  private record Build(int status, String log) {}

  @BeforeAll
  static void buildAndRun() throws Exception {
    Build build = build(project, DocPage.read("README.md").firstExample(), "project.log");
    assertThat(build.status()).as("%s", build.log()).isZero();
  }

  @Test
  void aMistypedFinderFailsTheBuildAsTheDocsShow(@TempDir Path mistyped) throws Exception {
    String typo = "Bookings findByGeust(String guest);";
    String source =
        DocPage.read("README.md")
            .firstExample()
            .replace("List<String> guests();", "List<String> guests();\n" + typo);
    long line = source.lines().takeWhile(text -> !text.contains(typo)).count() + 1;
    String message = block("README.md", "console", "").strip().replaceFirst(".*?error: ", "");

    Build build = build(mistyped, source, "mistyped.log");

    assertThat(build.status()).isNotZero();
    assertThat(build.log())
        .containsPattern(
            "PageProgram.java:\\[" + line + ",\\d+] (error: )?" + Pattern.quote(message));
    assertThat(message).startsWith("findByGeust(String): ");
  }

  @Test
  void gettingStartedSetsUpTheProcessorAsTheReadmeDoes() throws IOException {
    assertThat(block("docs/getting-started.md", "xml", "<project"))
        .containsIgnoringWhitespaces(block("README.md", "xml", "<plugin>"));
  }

  @Test
  void runsOnTheClassPathWithNoWarning() {
    assertThat(project.resolve("target/class-path.txt")).hasContent("passed in module null");
  }

  @Test
  void runsOnTheModulePathWithNoWarning() {
    assertThat(project.resolve("target/module-path.txt"))
        .hasContent("passed in module dev.listsmith");
  }

  /** Builds a source file in a new project that has the README's dependency and plugin. */
  private static Build build(Path project, String source, String logName) throws Exception {
    copy(Path.of("project"), project);
    Files.writeString(project.resolve(SOURCE), source);
    String pom = Files.readString(project.resolve("pom.xml"));
    for (String part : List.of("dependency", "plugin")) {
      String xml = block("README.md", "xml", "<" + part + ">");
      assertThat(xml).contains("<version>" + System.getProperty("listsmith.version") + "<");
      pom = pom.replace("<!-- The README's " + part + " -->", xml);
    }
    Files.writeString(project.resolve("pom.xml"), pom);

    Path log = Path.of("target", logName);
    Process maven = maven(project).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(maven.waitFor(10, MINUTES)).as("Maven has ended").isTrue();
    } finally {
      maven.destroy();
    }
    return new Build(maven.exitValue(), Files.readString(log));
  }

  private static ProcessBuilder maven(Path project) {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    ProcessBuilder maven =
        new ProcessBuilder(
            Path.of(System.getProperty("maven.home"), "bin", script).toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "--global-settings=settings.xml",
            "-Dmaven.repo.local=" + Path.of("target", "repository").toAbsolutePath(),
            "-Dcache.url=" + Path.of(System.getProperty("maven.cache")).toUri(),
            "process-classes");
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (a, b) -> a + " " + b);
    return maven.directory(project.toFile());
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
