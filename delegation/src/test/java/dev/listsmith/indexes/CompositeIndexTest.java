package dev.listsmith.indexes;

import static dev.listsmith.indexes.FixedPropertiesTest.busy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompositeIndexTest {
  record Price(String fund, long day, int cents, List<String> notes) {}

  @Unique({"fund", "day"})
  interface Prices extends DelegatingCollection<Price, Prices> {
    Optional<Price> findByFundAndDay(String fund, long day);

    int countByDayAndFund(int day, String fund);

    Prices findByCentsAndFund(int cents, String fund);
  }

  private static final List<Price> GRID =
      IntStream.range(0, 100)
          .mapToObj(i -> new Price("f" + i / 10, i % 10, i % 3, List.of()))
          .toList();

  @Test
  void theIndexThatChecksAKeyServesEachQueryThatCoversIt() {
    Prices prices = DelegatingCollection.create(Prices.class);
    GRID.forEach(prices::add);

    assertThat(prices.explain("countByDayAndFund", 3, "f2"))
        .isEqualTo("hash index on fund and day, 1 candidate");
    assertThat(prices.explain("findAllByCentsAndDayAndFund", 0, 3, "f2"))
        .isEqualTo("hash index on fund and day, 1 candidate, each tested");
    assertThat(prices.findByFundAndDay("f2", 3)).contains(GRID.get(23));
    assertThat(prices.findByFundAndDay("f2", (1L << 32) + 3)).isEmpty();
    assertThat(prices.call("countByCentsAndDayAndFund", 0, 3, "f2")).isEqualTo(0L);
  }

  @Test
  void afterALoadQueriesEarnTheKeysIndex() {
    QueryableList<Price> prices =
        QueryableList.factory(Price.class).unique("fund", "day").copyOf(GRID);

    for (int i = 0; i < Parts.OFTEN; i++) {
      prices.where(
          Condition.eq("cents", 2).and(Condition.eq("day", 3)).and(Condition.eq("fund", "f2")));
    }

    assertThat(prices.explain("findAllByFundAndDay", "f2", 3))
        .isEqualTo("hash index on fund and day, 1 candidate");
  }

  @Test
  void propertiesThatAreOftenAskedTogetherEarnOne() {
    QueryableList<Price> prices = QueryableList.copyOf(Price.class, GRID);

    assertThat(busy(prices, "findAllByCentsAndFundIgnoreCase", 0, "F0"))
        .isEqualTo("hash index on cents and fund ignoring case, 4 candidates");
    assertThat(busy(prices, "findAllByDayAndNotesAndFund", 3, List.of(), "f2"))
        .startsWith("hash index on day and fund, 1 candidate, each tested");
  }

  record Wide(int a, int b, int c, int d, int e, int f) {}

  @Test
  void thoseAskedOnceTakeNoPlace() {
    QueryableList<Wide> rows =
        FixedPropertiesTest.forty(Wide.class, i -> new Wide(0, 0, 0, 0, 0, 0));
    List<String> pairs = new ArrayList<>();
    for (char first = 'A'; first <= 'F'; first++) {
      for (char second = 'A'; second < first; second++) {
        pairs.add("findAllBy" + first + "And" + second);
      }
    }
    pairs.forEach(pair -> rows.call(pair, 0, 0));

    assertThat(busy(rows, "findAllByAAndBAndC", 0, 0, 0)).contains("a and b and c");
    assertThat(pairs).allMatch(pair -> !rows.explain(pair, 0, 0).contains(" and "));
  }

  @Test
  void everyAnswerAndRefusalIsThatOfALoop() {
    Random random = new Random(13);
    Prices prices = DelegatingCollection.copyOf(Prices.class, GRID);
    List<Price> model = new ArrayList<>(GRID);
    for (int step = 0; step < 3000; step++) {
      String fund = random.nextInt(12) == 0 ? null : "f" + random.nextInt(12);
      Price price = new Price(fund, random.nextInt(15), random.nextInt(3), List.of());
      List<Price> holders =
          model.stream().filter(p -> Objects.equals(p.fund, fund) && p.day == price.day).toList();
      assertThat(prices.findByFundAndDay(fund, price.day)).isEqualTo(holders.stream().findFirst());
      assertThat(prices.countByDayAndFund((int) price.day, fund)).isEqualTo(holders.size());
      assertThat(prices.findByCentsAndFund(price.cents, fund))
          .isEqualTo(
              model.stream()
                  .filter(p -> Objects.equals(p.fund, fund) && p.cents == price.cents)
                  .toList());
      assertThat(prices.indexOf(price)).isEqualTo(model.indexOf(price));

      int at = random.nextInt(model.size());
      boolean taken = fund != null && !holders.isEmpty();
      if (model.size() > 110) {
        assertThat(prices.remove(model.get(at))).isEqualTo(model.remove(model.get(at)));
      } else if (taken && !holders.contains(model.get(at))) {
        assertThatThrownBy(() -> prices.set(at, price))
            .isInstanceOf(InvariantViolationException.class);
      } else if (taken || random.nextBoolean()) {
        assertThat(prices.set(at, price)).isSameAs(model.set(at, price));
      } else {
        prices.add(at, price);
        model.add(at, price);
      }
    }
    assertThat(prices).isEqualTo(model);
  }
}
