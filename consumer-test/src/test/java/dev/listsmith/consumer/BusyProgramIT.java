package dev.listsmith.consumer;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.Condition;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the programs of the package {@code shop} where users do, each in a JVM of its own with only
 * the published jars. They work until their code is busy, which is when the library defines more
 * classes, and they check every answer themselves.
 */
class BusyProgramIT {
  private static final Path SOURCES = Path.of("src/test/java");
  private static final String PROGRAM = "shop.BusyProgram";
  private static final String ON_THE_CLASS_PATH = "passed in module null";

  @TempDir static Path folder;

  private static Path shop;
  private static Path launcher;
  private static Path jspecify;
  private static List<Path> library;

  @BeforeAll
  static void compile() throws Exception {
    shop = folder.resolve("shop");
    launcher = folder.resolve("launcher");
    jspecify = jarOf(Nullable.class);
    library =
        List.of(
            jarOf(DelegatingCollection.class),
            jarOf(Condition.class),
            jarOf(ByteBuddy.class),
            jspecify);

    Path moduleInfo = folder.resolve("module-info.java");
    Files.writeString(moduleInfo, Pages.block("docs/declaring.md", "text", "module shop"));
    List<Object> arguments =
        new ArrayList<>(List.of("-d", shop, "--module-path", join(library), moduleInfo));
    try (Stream<Path> files = Files.walk(SOURCES.resolve("shop"))) {
      files.filter(Files::isRegularFile).forEach(arguments::add);
    }
    assertThat(run("javac", arguments)).isEmpty();

    Path loader = SOURCES.resolve(NoResourcesLoader.class.getName().replace('.', '/') + ".java");
    assertThat(run("javac", List.of("-d", launcher, "-cp", jspecify, loader))).isEmpty();
  }

  @Test
  void onTheClassPath() throws Exception {
    assertThat(run("java", List.of("-cp", join(libraryAnd(shop)), PROGRAM)))
        .isEqualTo(ON_THE_CLASS_PATH);
  }

  @Test
  void onTheModulePathWithTheModuleInfoOfTheDocs() throws Exception {
    assertThat(run("java", List.of("-p", join(libraryAnd(shop)), "-m", "shop/" + PROGRAM)))
        .isEqualTo("passed in module dev.listsmith");
  }

  @Test
  void underALoaderThatServesNoResources() throws Exception {
    assertThat(withoutResources(List.of(launcher), libraryAnd(shop))).isEqualTo(ON_THE_CLASS_PATH);
  }

  @Test
  void whenOnlyTheUsersLoaderServesNoResources() throws Exception {
    assertThat(withoutResources(libraryAnd(launcher), List.of(shop))).isEqualTo(ON_THE_CLASS_PATH);
  }

  @Test
  void thousandsOfBusyQueriesFitInASmallMetaspace() throws Exception {
    assertThat(
            run(
                "java",
                List.of(
                    "-XX:MaxMetaspaceSize=96m",
                    "-cp",
                    join(libraryAnd(shop)),
                    "shop.ManyNamesProgram")))
        .isEqualTo("passed 600000 calls");
  }

  private static String withoutResources(List<Path> classPath, List<Path> inTheLoader)
      throws Exception {
    List<Object> arguments =
        new ArrayList<>(
            List.of("-cp", join(classPath), NoResourcesLoader.class.getName(), PROGRAM));
    arguments.addAll(inTheLoader);
    return run("java", arguments);
  }

  /** All that a tool of the tests' JDK prints, warnings too. It must succeed. */
  private static String run(String tool, List<?> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    arguments.forEach(argument -> command.add(argument.toString()));
    Path log = Files.createTempFile(folder, tool, ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(10, MINUTES)).as("%s has ended", tool).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String printed = Files.readString(log).strip();
    assertThat(process.exitValue()).as("%s", printed).isZero();
    return printed;
  }

  private static List<Path> libraryAnd(Path more) {
    return Stream.concat(library.stream(), Stream.of(more)).toList();
  }

  private static String join(List<Path> path) {
    return path.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    Path jar = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(jar).hasExtension("jar");
    return jar;
  }
}
