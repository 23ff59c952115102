package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An argument of a class that no element has gets the answer that a scan would give. */
class ForeignArgumentsTest {
  private static final int SIZE = 100;

  record Book(int id) {}

  record Author(int id) {}

  public static final class Tag {
    public final int id;

    Tag(int id) {
      this.id = id;
    }
  }

  record Box<T>(T content) {}

  @Unique("id")
  interface Books extends DelegatingCollection<Book, Books> {}

  @Unique("id")
  interface Tags extends DelegatingCollection<Tag, Tags> {}

  @Unique("content.id")
  interface Boxes extends DelegatingCollection<Box<Book>, Boxes> {}

  interface Days extends DelegatingCollection<DayOfWeek, Days> {
    boolean existsByName(String name);
  }

  static class Code {
    final String text;

    Code(String text) {
      this.text = text;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Code code && text.equals(code.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  static final class AnyCase extends Code {
    AnyCase(String text) {
      super(text);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Code code && text.equalsIgnoreCase(code.text);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  record Item(Code code, int quantity) {}

  interface Items extends DelegatingCollection<Item, Items> {
    long sumOfQuantityByCode(Code code);

    int countByCode(Code code);
  }

  @Test
  void anObjectOfAnotherClassIsNotAmongIndexedElements() {
    Books books = DelegatingCollection.create(Books.class);
    Tags tags = DelegatingCollection.create(Tags.class);
    Boxes boxes = DelegatingCollection.create(Boxes.class);
    Days days = DelegatingCollection.create(Days.class);
    for (int id = 0; id < SIZE; id++) {
      books.add(new Book(id));
      tags.add(new Tag(id));
      boxes.add(new Box<>(new Book(id)));
      days.add(DayOfWeek.MONDAY);
      assertThat(days.existsByName("MONDAY")).isTrue();
    }

    for (List<?> list : List.<List<?>>of(books, tags, boxes, days)) {
      for (Object stranger : List.of(new Author(1), new Box<>(new Author(1)), "1", new Object())) {
        assertThat(list.indexOf(stranger)).isEqualTo(-1);
        assertThat(list.remove(stranger)).isFalse();
      }
    }
  }

  @Test
  void anArgumentWithItsOwnEqualsStillMatchesOnceAnAggregateIsKept() {
    Items items =
        DelegatingCollection.copyOf(
            Items.class,
            IntStream.range(0, SIZE).mapToObj(i -> new Item(new Code("a"), 2)).toList());

    for (int call = 0; call < 100; call++) {
      assertThat(items.sumOfQuantityByCode(new Code("a"))).isEqualTo(2 * SIZE);
      assertThat(items.sumOfQuantityByCode(new AnyCase("A"))).isEqualTo(2 * SIZE);
      assertThat(items.countByCode(new AnyCase("A"))).isEqualTo(SIZE);
    }
    assertThat(items.explain("sumOfQuantityByCode", new Code("a"))).startsWith("kept");
  }
}
