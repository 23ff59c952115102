package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A unique key that is checked by a scan finds the same value in whatever form it is held. */
@SuppressWarnings("JavaUtilDate") // a user's key may be one
class UnusualUniqueKeysTest {
  record Box(Object key) {}

  static Stream<Arguments> aValueItsTwinAndAnother() {
    return Stream.of(
        arguments(new Date(1000), new Date(1000), new Date(2000)),
        arguments(new Date(1000), new Timestamp(1000), new Timestamp(2000)),
        arguments(new Date(1000), Instant.ofEpochMilli(1000), Instant.ofEpochMilli(2000)),
        arguments(new int[] {1, 2}, new int[] {1, 2}, new int[] {2, 1}),
        arguments(new String[] {"a"}, new Object[] {"a"}, new String[] {"b"}),
        arguments(new String[] {"a"}, List.of("a"), List.of("b")),
        arguments(1, 1L, 2),
        arguments(1.5, 1.5, 2.5),
        arguments(BigInteger.TEN, new BigDecimal("10.0"), BigInteger.ONE));
  }

  @ParameterizedTest
  @MethodSource("aValueItsTwinAndAnother")
  void aTwinClashesWhicheverCameFirst(Object value, Object twin, Object another) {
    for (List<Object> pair : List.of(List.of(value, twin), List.of(twin, value))) {
      List<Box> stored = new ArrayList<>(List.of(new Box(null), new Box(pair.get(0))));
      List<Box> boxes = QueryableList.factory(Box.class).unique("key").wrap(stored);
      Box clashing = new Box(pair.get(1));

      assertThatThrownBy(() -> boxes.add(clashing)).isInstanceOf(InvariantViolationException.class);
      assertThatThrownBy(() -> boxes.addAll(List.of(new Box(another), clashing)))
          .isInstanceOf(InvariantViolationException.class);
      boxes.add(new Box(another));
      assertThat(stored).hasSize(3);
    }
  }
}
