package dev.listsmith.kept;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * After each random change, what is kept equals what a wrapped list, which keeps nothing, gives.
 */
class KeptAgreementTest {
  record Sale(
      String shop,
      Integer till,
      BigDecimal price,
      Double weight,
      Long units,
      Float tax,
      boolean paid) {}

  interface Sales extends DelegatingCollection<Sale, Sales> {
    @Invariant("the thirteenth till sells nothing")
    default boolean hasNoUnluckySale() {
      return sumOfPriceByTill(13).signum() == 0;
    }

    BigDecimal sumOfPriceByTill(int till);

    BigDecimal sumOfWeightByShop(String shop);

    int sumOfUnitsByTillAndShop(Integer till, String shop);

    double maxOfWeightByShopAndTill(String shop, Integer till);

    Optional<BigDecimal> averageOfPrice();

    Map<Double, Integer> countPerWeight();
  }

  private record Ask(String name, List<Object> arguments) {
    Ask(String name, Object... arguments) {
      this(name, Arrays.asList(arguments));
    }
  }

  private static final List<Ask> SUMS =
      List.of(
          new Ask("sumOfPrice"),
          new Ask("averageOfPrice"),
          new Ask("sumOfWeight"),
          new Ask("averageOfWeight"),
          new Ask("sumOfUnits"),
          new Ask("averageOfUnits"),
          new Ask("sumOfTax"),
          new Ask("sumOfPriceByShop", "a"),
          new Ask("sumOfPriceByShop", (Object) null),
          new Ask("sumOfPriceByShop", "none"),
          new Ask("sumOfWeightByShop", "b"),
          new Ask("sumOfUnitsByTillAndShop", 1, "a"),
          new Ask("sumOfPriceByShopIgnoreCaseAndPaidTrue", "A"),
          new Ask("sumOfPriceByTillBetween", 1, 2),
          new Ask("sumOfTillByPrice", "1.000"));

  private static final List<Ask> EXTREMES =
      List.of(
          new Ask("minOfPrice"),
          new Ask("maxOfPrice"),
          new Ask("minOfWeight"),
          new Ask("maxOfWeight"),
          new Ask("maxOfShop"),
          new Ask("minOfTax"),
          new Ask("maxOfPriceByTill", 2L),
          new Ask("minOfPriceByShopOrTill", "b", 0),
          new Ask("maxOfPriceByWeight", -0.0),
          new Ask("maxOfWeightByShopAndTill", "b", 1));

  private static final List<Ask> COUNTS =
      List.of(
          new Ask("countPerShop"),
          new Ask("countPerPrice"),
          new Ask("countPerWeight"),
          new Ask("countPerPriceByShop", "a"),
          new Ask("countPerTillByShopInAndPaidFalse", (Object) List.of("a", "A")),
          new Ask("countByShopNot", "a"),
          new Ask("countByShopAndTillNot", "b", 1),
          new Ask("countByPriceGreaterThan", 0),
          new Ask("countByShopEndingWith", "a"));

  private final List<Sale> model = new ArrayList<>();
  private final Sales recomputed = DelegatingCollection.wrap(Sales.class, model);
  private final Sales sales = DelegatingCollection.create(Sales.class);
  private Random random;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void eachKeptAnswerIsTheRecomputedOne(long seed) {
    random = new Random(seed);
    List<Ask> asks = List.of(SUMS, EXTREMES, COUNTS).get((int) seed % 3);
    Map<Ask, Integer> followed = new HashMap<>();
    sales.addAll(some(50));
    for (int step = 0; step < 500; step++) {
      try {
        change();
      } catch (InvariantViolationException refused) {
        assertThat(sales).isEqualTo(model);
      }
      model.clear();
      model.addAll(sales);
      for (Ask ask : asks) {
        assertThat(outcome(sales, ask))
            .as("%s at step %d", ask.name(), step)
            .isEqualTo(outcome(recomputed, ask));
        boolean kept = sales.explain(ask.name(), ask.arguments().toArray()).startsWith("kept");
        followed.merge(ask, kept ? 1 : 0, Integer::sum);
        // On so short a list, a tally pays only if calls far outnumber changes.
        for (int i = kept ? 6 : step % 10 == 0 ? 100 : 0; i > 0; i--) {
          outcome(sales, ask);
        }
      }
    }
    assertThat(followed).allSatisfy((ask, steps) -> assertThat(steps).as(ask.name()).isPositive());
  }

  @Test
  void tiesStayInListOrderWhenOnePlaceIsInsertedIntoAgainAndAgain() {
    for (int i = 0; i < 400; i++) {
      sales.add(priced(BigDecimal.ZERO));
    }
    for (int scale = 0; scale < 200; scale++) {
      BigDecimal one = BigDecimal.ONE.setScale(scale);
      sales.add(1, priced(one));
      assertThat(sales.call("maxOfPrice")).isEqualTo(Optional.of(one));
    }
    assertThat(sales.explain("maxOfPrice")).isEqualTo("kept maximum of price");
  }

  private static Sale priced(BigDecimal price) {
    return new Sale("a", 0, price, null, null, null, true);
  }

  /** As text, which shows a scale, the sign of a zero and the order of a map. */
  private static String outcome(Sales of, Ask ask) {
    try {
      Object answer = of.call(ask.name(), ask.arguments().toArray());
      return answer.getClass().getSimpleName() + " " + answer;
    } catch (RuntimeException thrown) {
      return thrown.toString();
    }
  }

  private void change() {
    int size = sales.size();
    int at = random.nextInt(size);
    switch (size < 36 ? 0 : size > 70 ? 1 : random.nextInt(12)) {
      case 0 -> sales.addAll(at, some(4));
      case 1 -> sales.subList(at, Math.min(size, at + 5)).clear();
      case 2, 3 -> sales.add(sale());
      case 4 -> sales.add(random.nextInt(2) * at, sale());
      case 5 -> sales.remove(0);
      case 6 -> sales.remove(at);
      case 7, 8 -> sales.set(at, sale());
      case 9 -> sales.removeIf(sale -> random.nextInt(15) == 0);
      case 10 -> Collections.swap(sales, 0, at);
      default -> changeAll();
    }
  }

  private void changeAll() {
    switch (random.nextInt(8)) {
      case 0 -> sales.revalidate();
      case 1, 2 -> sales.sort(Comparator.comparing(sale -> String.valueOf(sale.price())));
      default -> sales.replaceAll(sale -> random.nextInt(10) == 0 ? sale() : sale);
    }
  }

  private List<Sale> some(int count) {
    return Stream.generate(this::sale)
        .filter(sale -> sale.till() == null || sale.till() != 13)
        .limit(count)
        .toList();
  }

  private Sale sale() {
    boolean odd = random.nextInt(25) == 0;
    String price =
        odd
            ? any("0.00001", "-7.125", "1E+3", "1000.0", "0E-9")
            : any("1", "1.0", "1.00", "2.5", "2.50", "0", null);
    // Some shops and tills are common, or an index on both would leave too few to keep a tally of.
    return new Sale(
        any("a", "a", "A", "b", "b", null),
        random.nextInt(20) == 0 ? Integer.valueOf(13) : any(0, 1, 1, 1, 1, 2, null),
        price == null ? null : new BigDecimal(price),
        odd
            ? any(
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY,
                Double.MAX_VALUE,
                1e-300)
            : any(0.1, 0.2, 0.0, -0.0, 1e17, null),
        odd
            ? any(Long.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE / 2 - 1, 1L << 31)
            : any(1L, -3L, null),
        any(0.1f, 0.7f, -0f, 0f, null),
        random.nextBoolean());
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
