package dev.listsmith.samples.kryo;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.samples.kryo.Books.Book;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BooksKryoTest {
  /** The second JVM, which has made no collection before it reads. */
  static final class Reader {
    public static void main(String[] arguments) throws IOException {
      try (Input in = new Input(Files.newInputStream(Path.of(arguments[0])))) {
        Kryo kryo = new BooksKryo();
        Books books = (Books) kryo.readClassAndObject(in);
        System.out.println(books.titles() + " " + ((Books) kryo.readClassAndObject(in)).titles());
        try {
          books.add(new Book("Amber", 1));
        } catch (InvariantViolationException e) {
          System.out.println(e.rule());
        }
      }
    }

    private Reader() {}
  }

  @Test
  void anotherJvmReadsACollectionAndAViewWithTheirRules(@TempDir Path folder) throws Exception {
    Books books =
        DelegatingCollection.copyOf(
            Books.class, List.of(new Book("Amber", 2001), new Book("Birch", 2002)));
    Path file = folder.resolve("books");
    try (Output out = new Output(Files.newOutputStream(file))) {
      Kryo kryo = new BooksKryo();
      kryo.writeClassAndObject(out, books);
      kryo.writeClassAndObject(out, books.reversed().readOnly());
    }

    Path printed = folder.resolve("printed");
    Process reader =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();
    try {
      assertThat(reader.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      reader.destroy();
    }

    assertThat(Files.readAllLines(printed))
        .endsWith("[Amber, Birch] [Birch, Amber]", "unique title");
  }
}
