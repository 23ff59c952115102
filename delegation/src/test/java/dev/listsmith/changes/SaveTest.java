package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.LookupBy;
import dev.listsmith.Operation;
import dev.listsmith.Unique;
import dev.listsmith.query.QueryException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * {@code save}, {@code saveAll} and {@code updateBy}. The model test tries them on every storage.
 */
class SaveTest {
  record Line(String sku, int quantity) {
    @Override
    public String toString() {
      return sku + quantity;
    }
  }

  @Unique("sku")
  @LookupBy("sku")
  interface Order extends DelegatingCollection<Line, Order> {
    @BeforeAdd
    static Line tidy(Line line) {
      return line.sku() == null ? line : new Line(line.sku().strip(), line.quantity());
    }

    @Invariant("positive")
    static boolean isPositive(Line line) {
      return line.quantity() > 0;
    }

    @Invariant("at most 100")
    default boolean isSmall() {
      return sumOfQuantity() <= 100;
    }

    int sumOfQuantity();

    Line save(Line line);

    void saveAll(Iterable<Line> lines);

    void saveAllBySku(Line... lines);

    int updateBySku(String sku, UnaryOperator<Line> change);

    Order updateByQuantityLessThanOrderBySkuDesc(int limit, UnaryOperator<Line> change);

    boolean updateFirstByQuantityGreaterThan(int least, UnaryOperator<Line> change);

    void updateOneByQuantityGreaterThan(int least, UnaryOperator<Line> change);
  }

  private static final Line A = new Line("a", 1);
  private static final Line B = new Line("b", 2);
  private static final Line C = new Line("c", 3);

  private final List<String> heard = new ArrayList<>();
  private final CollectionFactory<Line, Order> factory =
      DelegatingCollection.factory(Order.class).afterChange(change -> heard.add(change.toString()));
  private final Order order = factory.copyOf(List.of(A, B, C));

  private static Line doubled(Line line) {
    return new Line(line.sku(), 2 * line.quantity());
  }

  @Test
  void saveReplacesInPlaceOrAppendsByTheKeyThatTheHooksLeave() {
    assertThat(order.save(new Line(" b ", 5))).isEqualTo(new Line("b", 5));
    order.save(new Line("d", 4));
    order.save(new Line(null, 1));
    order.save(new Line(null, 1));

    assertThat(order).hasToString("[a1, b5, c3, d4, null1, null1]");
    assertThat(heard).startsWith("added [b5], removed [b2]", "added [d4], removed []");
  }

  @Test
  void inSaveAllTheLastOfAKeyWinsInThePlaceOfTheFirst() {
    order.saveAll(
        List.of(
            new Line("e", 1),
            new Line("c", 7),
            new Line("d", 1),
            new Line("e", 2),
            new Line("a", 9)));
    order.saveAllBySku(new Line("b", 3), new Line("b", 4));
    order.saveAll(List.of());

    assertThat(order).hasToString("[a9, b4, c7, e2, d1]");
    assertThat(heard)
        .containsExactly("added [a9, c7, e2, d1], removed [a1, c3]", "added [b4], removed [b2]");
  }

  @Test
  void aRefusedSaveChangesNothingAndNamesItsPlaceInTheInput() {
    InvariantViolationException broken =
        assertBreaks(
            order,
            () -> order.saveAll(List.of(new Line("a", 5), new Line("z", 0))),
            "Order: the rule \"positive\" is broken by z0.");
    assertThat(broken.position()).hasValue(1);
    assertBreaks(
        order,
        () -> order.saveAll(List.of(new Line("a", 50), new Line("c", 40), new Line("z", 9))),
        "Order: the rule \"at most 100\" is broken.");
    assertRefused(
        order, () -> order.save(null), NullPointerException.class, "Order holds no nulls.");
    assertThat(heard).isEmpty();
  }

  @Test
  void onASubListAKeyThatIsHeldOutsideIsAClash() {
    Order middle = order.subList(1, 2);

    InvariantViolationException clash =
        assertBreaks(
            order,
            () -> middle.saveAll(List.of(new Line("z", 1), new Line("c", 9), new Line("b", 9))),
            "Order: the rule \"unique sku\" is broken by c9. It clashes with c3.");
    assertThat(clash.position()).hasValue(1);
    middle.reversed().saveAll(List.of(new Line("x", 1), new Line("b", 9), new Line("y", 1)));
    assertThat(order).hasToString("[a1, y1, x1, b9, c3]");
    assertThat(middle).hasToString("[y1, x1, b9]");
  }

  @Test
  void anUpdateGivesWhatADeleteMayWithTheNewElements() {
    assertThat(order.updateBySku("b", SaveTest::doubled)).isEqualTo(1);
    assertThat(order.updateBySku("z", SaveTest::doubled)).isZero();
    assertThat(order.updateByQuantityLessThanOrderBySkuDesc(4, SaveTest::doubled))
        .hasToString("[c6, a2]");
    assertThat(order.updateFirstByQuantityGreaterThan(2, SaveTest::doubled)).isTrue();

    assertThat(order).hasToString("[a2, b8, c6]");
    assertThat(heard)
        .containsExactly(
            "added [b4], removed [b2]",
            "added [a2, c6], removed [a1, c3]",
            "added [b8], removed [b4]");
  }

  @Test
  void keysAreJudgedOnTheOutcomeSoTwoMaySwap() {
    Map<String, String> swap = Map.of("a", "b", "b", "a");
    order.updateByQuantityLessThanOrderBySkuDesc(
        3, line -> new Line(swap.get(line.sku()), line.quantity()));

    assertThat(order).hasToString("[b1, a2, c3]");
    assertBreaks(
        order,
        () -> order.updateBySku("a", line -> new Line("c", 9)),
        "Order: the rule \"unique sku\" is broken by c9. It clashes with c3.");
  }

  @Test
  void aFailedUpdateChangesNothing() {
    assertRefused(
        order,
        () -> order.updateBySku("a", line -> null),
        NullPointerException.class,
        "Order holds no nulls.");
    assertRefused(
        order,
        () -> order.updateOneByQuantityGreaterThan(1, SaveTest::doubled),
        QueryException.class,
        "updateOneByQuantityGreaterThan: more than one element matches. To take the first, write First for One.");
    assertThatThrownBy(() -> order.updateBySku("a", line -> order.removeFirst()))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> order.readOnly().updateBySku("z", SaveTest::doubled))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(order).containsExactly(A, B, C);
  }

  @Unique("sku")
  @Allows(Operation.APPEND)
  interface Log extends Iterable<Line> {
    void save(Line line);

    void updateBySku(String sku, UnaryOperator<Line> change);
  }

  @Test
  void allowsSeesAReplacementOrAnAppend() {
    Log log = DelegatingCollection.create(Log.class);
    String refusal = "Log does not allow REPLACE: its @Allows has [APPEND].";
    log.save(A);

    assertRefused(log, () -> log.save(doubled(A)), UnsupportedOperationException.class, refusal);
    assertRefused(
        log,
        () -> log.updateBySku("z", line -> line),
        UnsupportedOperationException.class,
        refusal);
  }

  @Test
  void callRefusesThemButStillFindsAKeyOfThatName() {
    Line save = new Line("save", 1);
    Line update = new Line("update", 1);
    order.addAll(List.of(save, update));

    for (Object[] call :
        new Object[][] {
          {"save", A}, {"saveAll", List.of(A)}, {"updateBySku", "a", UnaryOperator.identity()}
        }) {
      assertThatThrownBy(
              () -> order.call((String) call[0], Arrays.copyOfRange(call, 1, call.length)))
          .isInstanceOf(QueryException.class)
          .hasMessageContaining("never changes the collection");
    }
    assertThat(order.call("save")).isEqualTo(save);
    assertThat(order.call("update")).isEqualTo(update);
    assertThat(order.respondsTo("updateBySku")).isFalse();
  }

  interface Rows extends DelegatingCollection<Map<String, Object>, Rows> {
    List<Integer> updateTimes();
  }

  @Test
  void aProjectionThatStartsWithUpdateKeepsItsMeaning() {
    Rows rows = DelegatingCollection.copyOf(Rows.class, List.of(Map.of("updateTime", 7)));

    assertThat(rows.updateTimes()).containsExactly(7);
    assertThat(rows.call("updateTimes")).isEqualTo(List.of(7));
  }

  static final class Seat {
    static final AtomicInteger reads = new AtomicInteger();
    private int number;

    Seat(int number) {
      this.number = number;
    }

    public int getNumber() {
      reads.incrementAndGet();
      return number;
    }

    Seat moveTo(int other) {
      number = other;
      return this;
    }
  }

  @Unique("number")
  @Indexed("number")
  interface Seats extends DelegatingCollection<Seat, Seats> {
    void save(Seat seat);

    Optional<Seat> findByNumber(int number);

    int countByNumber(int number);

    int updateByNumber(int number, UnaryOperator<Seat> change);
  }

  private static Seats seats(int count) {
    return DelegatingCollection.copyOf(
        Seats.class, IntStream.range(0, count).mapToObj(Seat::new).toList());
  }

  @Test
  void anElementThatTheOperatorMutatesIsCheckedAndIndexedAgain() {
    Seats seats = seats(100);

    seats.updateByNumber(5, seat -> seat.moveTo(500));
    assertThat(seats.findByNumber(500)).containsSame(seats.get(5));
    assertThat(seats.findByNumber(5)).isEmpty();

    assertThatThrownBy(() -> seats.updateByNumber(6, seat -> seat.moveTo(7)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(seats.countByNumber(7)).as("the mutation stands, and is seen").isEqualTo(2);
  }

  @Test
  void aMutationIsSeenEvenIfTheOperatorThenThrows() {
    Seats seats = seats(100);
    assertThat(seats.findByNumber(5)).isPresent();

    assertThatThrownBy(
            () ->
                seats.updateByNumber(
                    5,
                    seat -> {
                      seat.moveTo(500);
                      throw new IllegalStateException("half done");
                    }))
        .hasMessage("half done");

    assertThat(seats.findByNumber(500)).containsSame(seats.get(5));
    assertThat(seats.findByNumber(5)).isEmpty();
  }

  @Test
  void oneSaveOrUpdateByAKeyThatCannotChangeReadsAFewElements() {
    Seats seats = seats(5000);
    seats.save(new Seat(0));
    Seat.reads.set(0);

    for (int number = 4950; number < 5050; number++) {
      seats.save(new Seat(number));
      seats.updateByNumber(number, seat -> new Seat(seat.number));
    }

    assertThat(seats).hasSize(5050);
    assertThat(Seat.reads.get()).isLessThan(100 * 20);
  }
}
