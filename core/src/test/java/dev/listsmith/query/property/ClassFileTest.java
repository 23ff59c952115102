package dev.listsmith.query.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.query.reflect.TypeRef;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A class file counts only if it can be read, and is that of the loaded class. */
class ClassFileTest {
  private static final String UNREADABLE = "the class file of Coin cannot be read";

  /**
   * Defines {@link Coin} anew, and serves some version of its bytes or leaves that to its parent.
   */
  private static final class Loader extends ClassLoader {
    private final byte[] bytes;
    private final UnaryOperator<byte[]> served;

    Loader(UnaryOperator<byte[]> served) throws IOException {
      super(ClassFileTest.class.getClassLoader());
      try (InputStream in = Coin.class.getResourceAsStream("Coin.class")) {
        this.bytes = in.readAllBytes();
      }
      this.served = served;
    }

    @Override
    public URL getResource(String name) {
      return served == null ? super.getResource(name) : null;
    }

    @Override
    public InputStream getResourceAsStream(String name) {
      if (served == null) {
        return super.getResourceAsStream(name);
      }
      byte[] file = served.apply(bytes.clone());
      return file == null ? null : new ByteArrayInputStream(file);
    }

    Class<?> define() {
      return defineClass(Coin.class.getName(), bytes, 0, bytes.length);
    }

    String objection() throws ReflectiveOperationException {
      Class<?> type = define();
      return Schema.forCode(TypeRef.of(type), false)
          .path("cents")
          .whyNotFixedOn(type.getConstructor(int.class).newInstance(5));
    }
  }

  @Test
  void aFileOfAJavaNewerThanByteBuddyIsRead() throws Exception {
    Loader loader =
        new Loader(
            file -> {
              file[7] = 120;
              return file;
            });

    assertThat(loader.objection()).isNull();
  }

  @Test
  void aMissingOrDamagedFileProvesNothing() throws Exception {
    assertThat(new Loader(file -> null).objection()).isEqualTo(UNREADABLE);
    assertThat(new Loader(file -> new byte[] {1, 2, 3}).objection()).isEqualTo(UNREADABLE);
  }

  @Test
  void norDoesAFileWithOtherMembers() throws Exception {
    Loader loader =
        new Loader(
            file ->
                new String(file, StandardCharsets.ISO_8859_1)
                    .replace("cents", "pence")
                    .getBytes(StandardCharsets.ISO_8859_1));

    assertThat(loader.objection()).isEqualTo(UNREADABLE);
  }

  @Test
  void norDoesTheFileOfAnotherLoadersClass() throws Exception {
    assertThat(new Loader(null).objection()).isEqualTo(UNREADABLE);
  }

  @Test
  void theTypesAreJudgedWithoutAnyFile() throws Exception {
    Loader loader =
        new Loader(
            file -> {
              throw new AssertionError("The file was read.");
            });
    Class<?> type = loader.define();

    assertThat(Schema.forCode(TypeRef.of(type), false).path("cents").mayBeFixed()).isTrue();
  }
}
