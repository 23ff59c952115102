package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplicationAotProcessor;

/** Does what Boot's {@code process-aot} does, and runs the outcome. */
class AheadOfTimeTest {
  @TempDir Path folder;

  @Test
  void repositoriesWorkAfterProcessing() throws Exception {
    String classes = folder.resolve("classes").toString();
    String resources = folder.resolve("resources").toString();
    Path sources = folder.resolve("sources");
    String path =
        String.join(File.pathSeparator, classes, resources, System.getProperty("java.class.path"));

    java(
        path,
        SpringApplicationAotProcessor.class.getName(),
        AheadOfTimeApp.class.getName(),
        sources.toString(),
        resources,
        classes,
        "example",
        "towns");
    List<String> javac =
        new ArrayList<>(
            List.of("-cp", path, "-d", classes, "-parameters", "-proc:none", "-nowarn"));
    try (Stream<Path> files = Files.walk(sources)) {
      files.filter(Files::isRegularFile).forEach(file -> javac.add(file.toString()));
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, javac.toArray(String[]::new)))
        .isZero();
    java(path, "-Dspring.aot.enabled=true", AheadOfTimeApp.class.getName());
  }

  private void java(String classPath, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dlogging.level.root=error",
                "-cp",
                classPath));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();

    assertThat(process.waitFor()).as(() -> contentOf(log.toFile())).isZero();
  }
}
