package dev.listsmith.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real application module, which finds both of Listsmith's Jackson modules as services. */
class ModulePathTest {
  private static final String DESCRIPTOR =
      """
      open module app {
        requires dev.listsmith.jackson2;
        requires dev.listsmith.jackson3;
      }
      """;

  private static final String PROGRAM =
      """
      package app;

      public class Main {
        interface Words extends Iterable<String> {
          int size();
        }

        public static void main(String[] arguments) throws Exception {
          var two = com.fasterxml.jackson.databind.json.JsonMapper.builder().findAndAddModules().build();
          var three = tools.jackson.databind.json.JsonMapper.builder().findAndAddModules().build();
          System.out.print(two.writeValueAsString(two.readValue("[2]", Words.class)));
          System.out.print(three.writeValueAsString(three.readValue("[3]", Words.class)));
        }
      }
      """;

  @Test
  void bothAreFoundAndWorkSideBySide(@TempDir Path folder) throws Exception {
    String libraries =
        String.join(
            File.pathSeparator,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(ModulePathTest::isLibrary)
                .toList());
    Path classes = folder.resolve("classes");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "--module-path=" + libraries,
                "-d",
                classes.toString(),
                Files.writeString(folder.resolve("module-info.java"), DESCRIPTOR).toString(),
                Files.writeString(folder.resolve("Main.java"), PROGRAM).toString());
    assertThat(status).isZero();

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--module-path=" + libraries + File.pathSeparator + classes,
                "--module=app/app.Main")
            .redirectErrorStream(true)
            .start();

    assertThat(java.getInputStream()).hasContent("[\"2\"][\"3\"]");
    assertThat(java.waitFor()).isZero();
  }

  private static boolean isLibrary(String entry) {
    Path path = Path.of(entry);
    return Files.exists(path.resolve("module-info.class"))
        || path.getFileName()
            .toString()
            .matches(
                "(listsmith|jspecify|byte-buddy|jackson-(core|databind|annotations))-.*\\.jar");
  }
}
