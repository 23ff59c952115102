package dev.listsmith.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import dev.listsmith.json.Library.Shelf;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson's XML mappers, which lay out a collection by rules of their own. */
@ParameterizedClass(name = "{0}")
@MethodSource("mappers")
record XmlTest(String name, Writer writer, Reader reader) {
  interface Writer {
    String write(Object value) throws IOException;
  }

  interface Reader {
    Object read(String xml, Class<?> type) throws IOException;
  }

  record Narrow(Shelf books, int after) {}

  record Full(Books books, int after) {}

  record Usual(List<Book> books, int after) {}

  static class Unwrapped {
    @com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper(useWrapping = false)
    @tools.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper(useWrapping = false)
    public Shelf book;
  }

  static List<Object[]> mappers() {
    List<Object[]> mappers = new ArrayList<>();
    var three =
        tools.jackson.dataformat.xml.XmlMapper.builder()
            .addModule(new dev.listsmith.jackson3.ListsmithModule())
            .build();
    mappers.add(
        new Object[] {"Jackson 3", (Writer) three::writeValueAsString, (Reader) three::readValue});
    var two =
        com.fasterxml.jackson.dataformat.xml.XmlMapper.builder()
            .addModule(new dev.listsmith.jackson2.ListsmithModule())
            .build();
    // The manual asks for 2.16 or later, for a narrow type in XML.
    if (two.version().getMinorVersion() >= 16) {
      mappers.add(
          new Object[] {"Jackson 2", (Writer) two::writeValueAsString, (Reader) two::readValue});
    }
    return mappers;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aPropertyIsLaidOutAsAListAndReadsBack(int size) throws IOException {
    List<Book> books = List.of(Library.AMBER, Library.BIRCH).subList(0, size);
    String usual = writer.write(new Usual(books, 7));

    for (Object holder :
        List.of(
            new Full(DelegatingCollection.copyOf(Books.class, books), 7),
            new Narrow(DelegatingCollection.copyOf(Shelf.class, books), 7))) {
      String xml = writer.write(holder);
      assertThat(xml).isEqualTo(usual.replace("Usual", holder.getClass().getSimpleName()));
      assertThat(reader.read(xml, holder.getClass())).isEqualTo(holder);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aRootValueReadsBack(int size) throws IOException {
    List<Book> books = List.of(Library.AMBER, Library.BIRCH).subList(0, size);

    for (Class<? extends Iterable<Book>> type : List.of(Books.class, Shelf.class)) {
      Object collection = DelegatingCollection.copyOf(type, books);
      assertThat(reader.read(writer.write(collection), type)).isEqualTo(collection);
    }
  }

  @Test
  void aPropertyWithNoWrapperReadsBack() throws IOException {
    Unwrapped holder = new Unwrapped();
    holder.book = Library.shelf(Library.AMBER, Library.BIRCH);

    assertThat(((Unwrapped) reader.read(writer.write(holder), Unwrapped.class)).book)
        .isEqualTo(holder.book);
  }

  @Test
  void theRulesApply() throws IOException {
    String xml = writer.write(new Usual(List.of(Library.AMBER, Library.AMBER), 7));

    assertThatThrownBy(() -> reader.read(xml, Narrow.class))
        .hasRootCauseInstanceOf(InvariantViolationException.class);
  }
}
