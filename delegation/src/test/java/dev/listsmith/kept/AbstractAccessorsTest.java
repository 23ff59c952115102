package dev.listsmith.kept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.query.QueryException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Aggregates of values in the style of AutoValue, asked for by name. */
class AbstractAccessorsTest {
  public abstract static class Stock {
    public abstract int units();
  }

  static final class Plain extends Stock {
    private final int units;

    Plain(int units) {
      this.units = units;
    }

    @Override
    public int units() {
      return units;
    }
  }

  static final class Computed extends Stock {
    @Override
    public int units() {
      return Integer.parseInt("1");
    }
  }

  interface Stocks extends DelegatingCollection<Stock, Stocks> {}

  @Indexed("units")
  interface PromisedStocks extends DelegatingCollection<Stock, PromisedStocks> {
    double averageOfUnits();
  }

  @Test
  void areKeptAndFollowChanges() {
    Stocks stocks = DelegatingCollection.create(Stocks.class);
    for (int count = 1; count <= 400; count++) {
      stocks.add(new Plain(2));
      assertThat(stocks.call("sumOfUnits")).isEqualTo(2L * count);
    }

    assertThat(stocks.explain("sumOfUnits")).isEqualTo("kept sum of units");
  }

  @Test
  void textIsStillRefusedOnAClassThatOnlyCodeMayRead() {
    PromisedStocks stocks =
        DelegatingCollection.copyOf(
            PromisedStocks.class, IntStream.range(0, 100).mapToObj(i -> new Plain(1)).toList());
    for (int call = 0; call < 100; call++) {
      assertThat(stocks.call("sumOfUnits")).isEqualTo(100L);
      assertThat(stocks.averageOfUnits()).isEqualTo(1.0);
    }

    stocks.add(new Computed());

    assertThat(stocks.averageOfUnits()).isEqualTo(1.0);
    assertThatThrownBy(() -> stocks.call("sumOfUnits")).isInstanceOf(QueryException.class);
  }
}
