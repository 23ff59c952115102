package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SaveFaultsTest {
  record Price(int id, String fund, int day) {}

  interface Keyless extends Iterable<Price> {
    void save(Price price);
  }

  @Unique("id")
  @Unique({"fund", "day"})
  interface Faulty extends Iterable<Price> {
    void save(Price price);

    void saveByFund(Price price);

    void saveById(String price);

    void saveAllById(Price price);

    int saveAllByFundAndDay(List<Price> prices);

    int updateById(int id);

    int updateByDay(int day, UnaryOperator<String> change);

    int updateAll(UnaryOperator<Price> change);

    Price updateByFund(String fund, UnaryOperator<Price> change);
  }

  @Unique("id")
  @Unique({"fund", "day"})
  interface Prices extends DelegatingCollection<Price, Prices> {
    void saveByDayAndFund(Price price);

    long updateById(int id, Function<? super Price, ? extends Price> change);
  }

  @Test
  void aFactorysKeyDoesNotCount() {
    assertThatThrownBy(() -> DelegatingCollection.factory(Keyless.class).unique("id").create())
        .hasMessage(
            """
            Keyless cannot be implemented:
              save(Price): save needs a key to find an element's place by. Put @Unique on the type; a factory's keys do not count.\
            """);
  }

  @Test
  void eachFaultSaysWhatToDo() {
    assertThatThrownBy(() -> DelegatingCollection.create(Faulty.class))
        .hasMessage(
            """
            Faulty cannot be implemented:
              save(Price): the type has several @Unique annotations. Write saveById or saveByFundAndDay.
              saveAllByFundAndDay(List): cannot return int. Declare void.
              saveAllById(Price): saveAll takes one Iterable or array of Price.
              saveByFund(Price): no @Unique annotation has the key "Fund". Write saveById or saveByFundAndDay.
              saveById(String): save takes one Price. For many, write saveAll.
              updateAll(UnaryOperator): an update needs a condition. To replace every element, use replaceAll.
              updateByDay(int, UnaryOperator): an update ends with a parameter that makes the new element from the old. Add a UnaryOperator<Price>.
              updateByFund(String, UnaryOperator): cannot return Price. Declare void, int, long, boolean, Faulty or List<Price>.
              updateById(int): an update ends with a parameter that makes the new element from the old. Add a UnaryOperator<Price>.\
            """);
  }

  @Test
  void theNameMayListTheKeysPropertiesInAnyOrder() {
    Prices prices = DelegatingCollection.copyOf(Prices.class, List.of(new Price(1, "a", 7)));

    prices.saveByDayAndFund(new Price(2, "a", 7));
    prices.updateById(2, price -> new Price(3, price.fund(), price.day()));

    assertThat(prices).containsExactly(new Price(3, "a", 7));
  }
}
