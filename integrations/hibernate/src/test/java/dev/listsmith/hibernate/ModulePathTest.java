package dev.listsmith.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import jakarta.transaction.Transaction;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real application module, which names neither Hibernate nor this module. */
class ModulePathTest {
  private static final String LIBRARIES =
      "(listsmith-(core|delegation|hibernate)|jspecify|byte-buddy|hibernate|jakarta|jboss|jaxb|antlr4|txw2|istack|angus|h2)[-.].*jar";

  private static final String DESCRIPTOR =
      """
      open module app {
        requires dev.listsmith;
        requires jakarta.persistence;
      }
      """;

  private static final String PROGRAM =
      """
      package app;

      import dev.listsmith.*;
      import jakarta.persistence.*;

      @Entity
      public class Main {
        interface Words extends Iterable<String> {
          boolean add(String word);
        }

        @Id long id;
        @ElementCollection Words words = DelegatingCollection.create(Words.class);
        @ElementCollection QueryableList<String> more;

        public static void main(String[] arguments) {
          try (var database = new PersistenceConfiguration("app").managedClass(Main.class)
              .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:app")
              .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
              .createEntityManagerFactory()) {
            database.runInTransaction(db -> db.persist(new Main()));
            database.runInTransaction(db -> db.find(Main.class, 0L).words.add("a"));
            database.runInTransaction(db -> db.find(Main.class, 0L).more.add("b"));
            database.runInTransaction(db -> {
              Main main = db.find(Main.class, 0L);
              System.out.println("read " + main.words.iterator().next() + main.more);
            });
          }
        }
      }
      """;

  @Test
  void theModuleIsFoundAndItsClassesMayImplementHibernatesInterface(@TempDir Path folder)
      throws Exception {
    assumeFalse(Database.IS_HIBERNATE_6);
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
                "-XX:TieredStopAtLevel=1",
                "--module-path=" + libraries + File.pathSeparator + classes,
                // Hibernate is an automatic module, and so cannot ask for what it needs.
                "--add-modules=ALL-MODULE-PATH",
                // As a module, this one would need CDI.
                "--class-path="
                    + Path.of(
                        Transaction.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                "--module=app/app.Main")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("read a[b]");
    assertThat(java.waitFor()).isZero();
  }

  private static boolean isLibrary(String entry) {
    Path path = Path.of(entry);
    return !entry.contains("jackson")
        && !entry.contains("jakarta.transaction")
        && (Files.exists(path.resolve("module-info.class"))
            || path.getFileName().toString().matches(LIBRARIES));
  }
}
