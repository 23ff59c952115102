package dev.listsmith.query.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {

  @Test
  void whenItIsFullItKeepsWhatWasUsedMost() {
    BoundedCache<String, Integer> cache = new BoundedCache<>(2);
    assertThat(cache.put("a", 1)).isEqualTo(1);
    cache.put("b", 2);
    assertThat(Stream.of("a", "a", "b").map(cache::get)).containsExactly(1, 1, 2);
    cache.put("c", 3);
    cache.put("d", 4);
    assertThat(Stream.of("c", "c", "c").map(cache::get)).containsOnly(3);

    cache.put("e", 5);

    assertThat(Stream.of("a", "b", "c", "d", "e").map(cache::get))
        .containsExactly(1, null, 3, null, 5);
  }

  @Test
  void aFloodOfKeysDropsWhatIsNoLongerUsedAndNothingBusy() {
    BoundedCache<Object, String> cache = new BoundedCache<>(16);
    for (String key : List.of("busy", "idle")) {
      cache.put(key, key);
      assertThat(Stream.generate(() -> cache.get(key)).limit(100)).containsOnly(key);
    }

    for (int key = 0; key < 100_000; key++) {
      cache.put(key, "flood");
      if (key % 500 == 0) {
        assertThat(cache.get("busy")).isEqualTo("busy");
      }
    }

    assertThat(cache.get("idle")).isNull();
  }

  @Test
  void keysWithOneHashAreToldApartAndAValueIsReplacedInPlace() {
    BoundedCache<String, Integer> cache = new BoundedCache<>(3);

    cache.put("Aa", 1);
    cache.put("BB", 2);
    cache.put("BB", 3);
    cache.put("c", 4);

    assertThat(Stream.of("Aa", "BB", "C#", "c").map(cache::get)).containsExactly(1, 3, null, 4);
  }

  @Test
  void itLosesNothingAsItGrows() {
    BoundedCache<Integer, Integer> cache = new BoundedCache<>(512);

    IntStream.range(0, 512).forEach(key -> cache.put(key, -key));

    assertThat(IntStream.range(0, 512))
        .allMatch(key -> Integer.valueOf(-key).equals(cache.get(key)));
  }

  @Test
  void aMillionDistinctKeysLeaveItBounded() {
    BoundedCache<Integer, Integer> cache = new BoundedCache<>(512);

    IntStream.range(0, 1_000_000).forEach(key -> cache.put(key, key));

    assertThat(IntStream.range(0, 1_000_000).filter(key -> cache.get(key) != null).count())
        .isBetween(1L, 512L);
  }
}
