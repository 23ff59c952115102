package dev.listsmith.samples.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.time.LocalDate;
import java.time.Month;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A recipe of the docs, tried by more routes than its page shows. */
class SeriesTest {
  record Price(LocalDate day, int cents) {
    public Month getMonth() {
      return day.getMonth();
    }
  }

  @Unique("day")
  @SortedBy("day")
  @KeepLast(3)
  interface Series extends DelegatingCollection<Price, Series> {
    @OnClash
    static Price correct(Price held, Price entering) {
      return entering;
    }

    @Forward("findLastByDayLessThanEqual")
    Optional<Price> asOf(LocalDate day);

    Map<Month, Integer> maxOfCentsPerMonth();
  }

  @Test
  void itAgreesWithASortedMapThatIsCut() {
    LocalDate start = LocalDate.of(2024, 1, 1);
    Series series = DelegatingCollection.create(Series.class);
    TreeMap<LocalDate, Price> plain = new TreeMap<>();
    Random random = new Random(1);
    for (int step = 0; step < 300; step++) {
      Price price = new Price(start.plusDays(step / 4 + random.nextInt(8)), step);
      LocalDate asked = start.plusDays(step / 4 + random.nextInt(8));
      plain.put(price.day(), price);
      if (plain.size() > 3) {
        plain.pollFirstEntry();
      }

      assertThat(series.add(price)).isEqualTo(plain.containsValue(price));
      assertThat(series).containsExactlyElementsOf(plain.values());
      assertThat(series.asOf(asked))
          .isEqualTo(Optional.ofNullable(plain.floorEntry(asked)).map(Map.Entry::getValue));
    }
    assertThat(series.maxOfCentsPerMonth()).containsOnlyKeys(Month.MARCH);
  }
}
