package dev.listsmith.consumer;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.samples.docs.DocPage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the README's first example as a project of its own, against the installed jars. */
class ReadmeExampleIT {
  /** Outside the checkout, so that no flag in its .mvn folder can help. */
  @TempDir static Path project;

  @BeforeAll
  static void buildAndRun() throws Exception {
    copy(Path.of("project"), project);
    Files.writeString(
        project.resolve("src/main/java/example/PageProgram.java"),
        DocPage.read("README.md").firstExample());

    Path log = Path.of("target", "project.log");
    Process maven = maven().redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(maven.waitFor(10, MINUTES)).as("Maven has ended").isTrue();
    } finally {
      maven.destroy();
    }
    assertThat(maven.exitValue()).as("%s", Files.readString(log)).isZero();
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

  private static ProcessBuilder maven() {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    ProcessBuilder maven =
        new ProcessBuilder(
            Path.of(System.getProperty("maven.home"), "bin", script).toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "--global-settings=settings.xml",
            "-Dmaven.repo.local=" + Path.of("target", "repository").toAbsolutePath(),
            "-Dcache.url=" + Path.of(System.getProperty("maven.cache")).toUri(),
            "-Dlistsmith.version=" + System.getProperty("listsmith.version"),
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
