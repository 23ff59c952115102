package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static dev.listsmith.declaring.Book.X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import java.io.File;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

@Tag("slow")
class SecondJvmTest {
  static final class Reader {
    private Reader() {}

    public static void main(String[] arguments) throws Exception {
      try (ObjectInputStream in =
          new ObjectInputStream(Files.newInputStream(Path.of(arguments[0])))) {
        Archive books = (Archive) in.readObject();
        System.out.println(books.equals(List.of(A, B, C, D)));
        System.out.println(books.call("countByGenre", "sf"));
        books.add(X);
      } catch (InvariantViolationException refused) {
        System.out.println(refused.rule());
      }
    }
  }

  @Test
  void aNewJvmReadsACollectionWithNoFlagAndNoWarningBesideMockito(@TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("books.ser");
    Files.write(
        file, Streams.write(DelegatingCollection.copyOf(Archive.class, List.of(A, B, C, D))));
    String classPath = Jdk.LIBRARY + File.pathSeparator + Jdk.pathOf(Reader.class, Mockito.class);
    assertThat(Jdk.run(folder, "-cp", classPath, Reader.class.getName(), file.toString()))
        .isEqualTo("true\n2\na book has a title\n");
  }
}
