package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.UnsignedLong;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.LookupBy;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Numbers from other libraries, and floats that Java has widened. */
class NumberKindsTest {
  private static final UnsignedLong FIRST = UnsignedLong.valueOf("10000000000000000001");
  private static final UnsignedLong SECOND = UnsignedLong.valueOf("10000000000000000002");

  record Account(UnsignedLong id, List<UnsignedLong> links) {
    Account(UnsignedLong id) {
      this(id, List.of(id));
    }
  }

  @Unique("id")
  @LookupBy("id")
  interface Accounts extends DelegatingCollection<Account, Accounts> {
    Account findById(UnsignedLong id);

    int countById(long id);

    int countByLinksContaining(UnsignedLong id);

    int deleteById(UnsignedLong id);

    BigDecimal sumOfId();

    BigDecimal maxOfId();

    Map<UnsignedLong, Long> countPerId();
  }

  private final Account first = new Account(FIRST);
  private final Account second = new Account(SECOND);

  @Test
  void twoNumbersOfOneClassAreToldApartByTheirOwnMethods() {
    Accounts accounts = DelegatingCollection.copyOf(Accounts.class, List.of(second, first));
    assertThat(accounts.findById(FIRST)).isSameAs(first);
    assertThat(accounts.lookup(FIRST)).contains(first);
    assertThat(accounts.countByLinksContaining(FIRST)).isEqualTo(1);
    assertThat(accounts.orderBy(Sort.asc("id"))).containsExactly(first, second);
    assertThat(accounts.countPerId()).isEqualTo(Map.of(FIRST, 1L, SECOND, 1L));
    assertThat(accounts.sumOfId()).isEqualTo(new BigDecimal("20000000000000000003"));
    assertThat(accounts.maxOfId()).isEqualTo(new BigDecimal(SECOND.bigIntegerValue()));
    assertThat(accounts.deleteById(FIRST)).isEqualTo(1);
    assertThat(accounts).containsExactly(second);
  }

  @Test
  void amongManyCloseIdsOnlyAnEqualOneClashes() {
    Accounts accounts =
        DelegatingCollection.factory(Accounts.class)
            .index("id")
            .copyOf(
                LongStream.range(0, 3000)
                    .mapToObj(i -> new Account(FIRST.plus(UnsignedLong.valueOf(i))))
                    .toList());
    accounts.add(new Account(UnsignedLong.valueOf(5)));
    assertThatThrownBy(() -> accounts.add(second)).isInstanceOf(InvariantViolationException.class);
    assertThat(accounts.findById(SECOND)).isEqualTo(second);
    assertThat(accounts.countById(5)).isEqualTo(1);
    assertThat(accounts.where(Condition.lt("id", 6))).hasSize(1);
    assertThat(accounts.explain("countByIdLessThan", SECOND)).startsWith("sorted index");
  }

  record Reading(Number value) {}

  @Unique("value")
  interface Readings extends DelegatingCollection<Reading, Readings> {}

  @Test
  void numbersOfDifferentClassesAndThoseWithoutEqualsGoByValue() {
    Readings readings =
        DelegatingCollection.copyOf(
            Readings.class,
            List.of(new Reading(FIRST), new Reading(SECOND), new Reading(new AtomicInteger(5))));
    for (Number same : List.of(5, UnsignedLong.valueOf(5), new AtomicInteger(5), 1e19)) {
      assertThatThrownBy(() -> readings.add(new Reading(same)))
          .isInstanceOf(InvariantViolationException.class);
    }
  }

  record Parcel(float weight, List<Float> parts) {}

  interface Parcels extends DelegatingCollection<Parcel, Parcels> {
    int countByWeight(double weight);

    int countByWeightIn(double... weights);

    int countByWeightLessThan(double weight);

    int countByPartsContaining(double weight);

    double maxOfWeight();

    double sumOfWeight();
  }

  @Test
  void aWidenedFloatFindsTheElementThatItWasReadFrom() {
    for (float weight : new float[] {0.1f, 0x1p-133f, 0x1p-44f, 0x3p67f, -1234.567f}) {
      Parcels parcels =
          DelegatingCollection.copyOf(Parcels.class, List.of(new Parcel(weight, List.of(weight))));
      assertThat(parcels.countByWeight(weight)).isEqualTo(1);
      assertThat(parcels.countByWeightIn(weight)).isEqualTo(1);
      assertThat(parcels.countByPartsContaining(weight)).isEqualTo(1);
      assertThat(parcels.countByWeightLessThan(weight)).isZero();
      assertThat(parcels.countByWeight(parcels.maxOfWeight())).isEqualTo(1);
      assertThat(parcels.maxOfWeight()).isEqualTo(parcels.sumOfWeight());
    }
  }

  @Test
  void soItDoesWhereOnlyTheValuesKnowTheirType() {
    double widened = 0.1f;
    assertThat(Condition.eq("w", widened).test(Map.of("w", 0.1f))).isTrue();
    assertThat(Condition.in("w", List.of(widened, 7.0)).test(Map.of("w", 0.1f))).isTrue();
    assertThat(Condition.lt("w", widened).test(Map.of("w", 0.1f))).isFalse();
    assertThat(Condition.eq("w", widened).test(Map.of("w", 0.1))).isFalse();
    QueryableList<Reading> readings =
        QueryableList.factory(Reading.class)
            .index("value")
            .copyOf(List.of(new Reading(0.1f), new Reading(0.1), new Reading(widened)));
    assertThat(readings.where(Condition.eq("value", widened)))
        .containsExactly(new Reading(0.1f), new Reading(widened));
    assertThat(readings.where(Condition.eq("value", 0.1)))
        .containsExactly(new Reading(0.1f), new Reading(0.1));
  }
}
