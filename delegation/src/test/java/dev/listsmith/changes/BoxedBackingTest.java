package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.QueryableList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A list over primitives shows the same object for a small number, and a new one for a large one.
 */
class BoxedBackingTest {
  private static final class Boxing extends AbstractList<Integer> {
    private final List<Long> values = new ArrayList<>();

    Boxing(int... first) {
      IntStream.of(first).asLongStream().forEach(values::add);
    }

    @Override
    public Integer get(int index) {
      return values.get(index).intValue();
    }

    @Override
    public int size() {
      return values.size();
    }

    @Override
    public Integer set(int index, Integer value) {
      if (value < 0) {
        throw new ArithmeticException("negative");
      }
      return values.set(index, (long) value).intValue();
    }

    @Override
    public Integer remove(int index) {
      modCount++;
      return values.remove(index).intValue();
    }
  }

  private static List<Integer> wrapped(int... values) {
    return QueryableList.factory(Integer.class).wrap(new Boxing(values));
  }

  @Test
  void everyBulkChangeWorksWhereOnlyALaterElementIsACopy() {
    List<Integer> numbers = wrapped(1, 1000, 500, 2, 700);

    numbers.sort(null);
    assertThat(numbers).containsExactly(1, 2, 500, 700, 1000);
    numbers.removeIf(number -> number == 2 || number == 700);
    assertThat(numbers).containsExactly(1, 500, 1000);
    numbers.replaceAll(number -> number + 1000);
    assertThat(numbers).containsExactly(1001, 1500, 2000);
  }

  @Test
  void aWriteIsTakenBackThoughItMadeTheElementsCopies() {
    List<Integer> numbers = wrapped(1, 2);

    assertThatThrownBy(() -> numbers.replaceAll(number -> number == 1 ? 1000 : -1))
        .hasMessage("negative")
        .hasNoSuppressedExceptions();
    assertThat(numbers).containsExactly(1, 2);
  }
}
