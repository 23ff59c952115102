package dev.listsmith.declaring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** Java serialization to and from bytes. */
final class Streams {
  private Streams() {}

  static byte[] write(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }

  @SuppressWarnings("unchecked") // what is read is of the type that was written
  static <T> T roundTrip(T object) throws IOException, ClassNotFoundException {
    return (T) read(write(object));
  }

  /** What a release wrote in a format. */
  static byte[] fixture(int format, String name) throws IOException {
    try (InputStream in =
        Streams.class.getResourceAsStream("format" + format + "/" + name + ".ser")) {
      return in.readAllBytes();
    }
  }

  /** The bytes with one text in place of another of the same length. */
  static byte[] replace(byte[] bytes, String old, String replacement) {
    String text = new String(bytes, ISO_8859_1);
    assertThat(text).contains(old);
    return text.replace(old, replacement).getBytes(ISO_8859_1);
  }
}
