package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a change costs in a large list. A getter that counts its reads is not fixed, so a pass is
 * seen through a second property, which is read or compared first.
 */
class GrowthTest {
  private static final int SIZE = 2000;

  private final AtomicInteger reads = new AtomicInteger();

  final class Line {
    private final int id;

    Line(int id) {
      this.id = id;
    }

    public int getShop() {
      reads.incrementAndGet();
      return 1;
    }

    public int getId() {
      return id;
    }
  }

  @Test
  void aUniqueKeyBehindAGetterCostsNoPass() {
    QueryableList<Line> lines =
        QueryableList.factory(Line.class).unique("shop", "id").index("shop").create();

    IntStream.range(0, SIZE).forEach(id -> lines.add(new Line(id)));

    assertThat(reads).hasValueLessThan(3 * SIZE);
    assertThatThrownBy(() -> lines.add(new Line(7)))
        .isInstanceOf(InvariantViolationException.class);
  }

  final class Witness {
    @Override
    public boolean equals(Object other) {
      reads.incrementAndGet();
      return other instanceof Witness;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** A witness at each end, since the compiler may compare components in either order. */
  record Order(Witness first, int id, boolean open, Witness last) {}

  private Order order(int id, boolean open) {
    return new Order(new Witness(), id, open, new Witness());
  }

  @Test
  void replacingAnElementByItsKeyCostsNoPass() {
    QueryableList<Order> orders =
        QueryableList.factory(Order.class).unique("id").index("open").create();
    assertThat(orders.call("countByOpenTrue")).isEqualTo(0L);
    IntStream.range(0, SIZE).forEach(id -> orders.add(0, order(id, true)));

    for (int id = 0; id < SIZE; id++) {
      orders.set(orders.indexOf(order(id, true)), order(id, false));
    }

    assertThat(orders.contains(order(-1, false))).isFalse();
    assertThat(orders.contains(order(5, true))).isFalse();
    assertThat(orders.remove(order(0, false))).isTrue();
    assertThat(reads).hasValueLessThan(3 * SIZE);
    assertThat(orders.call("countByOpenFalse")).isEqualTo(SIZE - 1L);
  }

  record Alias(int id, String name) {
    @Override
    public final boolean equals(Object other) {
      return other instanceof Alias alias && name.equals(alias.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  @Test
  void anEqualsThatIgnoresTheKeyStillFindsTheFirstEqualElement() {
    QueryableList<Alias> aliases = QueryableList.factory(Alias.class).unique("id").create();
    IntStream.range(0, 100).forEach(id -> aliases.add(new Alias(id, "n" + id % 50)));

    for (int id = 0; id < 100; id++) {
      assertThat(aliases.indexOf(new Alias(id, "n" + id % 50))).isEqualTo(id % 50);
    }
  }

  static final class Bean {
    public int id;
    public BigDecimal price;
    public String name;

    Bean(int id) {
      this.id = id + 1000;
      this.price = BigDecimal.valueOf(id, 2);
      this.name = "Name " + id;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"id", "price", "name"})
  void aPassForAKeyThatCanChangeAllocatesNothingForEachElement(String key) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    var factory = QueryableList.factory(Bean.class).unique(key);
    List<Bean> beans = IntStream.range(0, 10_000).mapToObj(Bean::new).toList();
    for (QueryableList<Bean> list :
        List.of(factory.copyOf(beans), factory.wrap(new ArrayList<>(beans)))) {
      IntStream.range(1, 20).forEach(i -> list.add(new Bean(-i)));
      long before = threads.getCurrentThreadAllocatedBytes();

      list.add(new Bean(-20));

      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(5000);
      assertThatThrownBy(() -> list.add(new Bean(9999)))
          .isInstanceOf(InvariantViolationException.class);
    }
  }
}
