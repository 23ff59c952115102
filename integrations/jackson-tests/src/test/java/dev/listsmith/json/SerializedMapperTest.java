package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.AMBER;
import static dev.listsmith.json.Library.array;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.json.Library.Books;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.junit.jupiter.api.Test;

/** Cluster frameworks send a mapper to their workers by Java serialization. */
class SerializedMapperTest {
  private static final String TEXT = array(A).replace('\'', '"');

  @Test
  void aJackson2MapperStillReadsAfterTheTrip() throws Exception {
    var mapper =
        com.fasterxml.jackson.databind.json.JsonMapper.builder()
            .addModule(new dev.listsmith.jackson2.ListsmithModule())
            .build();

    assertThat(copyOf(mapper).readValue(TEXT, Books.class)).containsExactly(AMBER);
  }

  @Test
  void aJackson3MapperStillReadsAfterTheTrip() throws Exception {
    var mapper =
        tools.jackson.databind.json.JsonMapper.builder()
            .addModule(new dev.listsmith.jackson3.ListsmithModule())
            .build();

    assertThat(copyOf(mapper).readValue(TEXT, Books.class)).containsExactly(AMBER);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Serializable> T copyOf(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
