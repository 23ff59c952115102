package dev.listsmith.indexes;

import static dev.listsmith.indexes.FixedPropertiesTest.busy;
import static dev.listsmith.indexes.FixedPropertiesTest.forty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A getter is followed through the methods that it calls, as the JVM would choose them. */
class IndirectGettersTest {
  interface Aliased {
    int number();

    default int alias() {
      return number();
    }
  }

  static class Seat implements Aliased {
    private final int number;

    Seat(int number) {
      this.number = number;
    }

    @Override
    public int number() {
      return number;
    }

    private int secret() {
      return number;
    }

    int local() {
      return number;
    }

    protected int inherited() {
      return number;
    }

    public int getViaPrivate() {
      return secret();
    }

    public int getViaPackage() {
      return local();
    }

    public int getViaProtected() {
      return inherited();
    }

    public int getViaDefault() {
      return alias();
    }

    public int getViaSuper() {
      return number;
    }
  }

  static final class Moving extends Seat {
    int now;

    Moving(int number) {
      super(number);
    }

    int secret() {
      return now;
    }

    @Override
    int local() {
      return now;
    }

    @Override
    protected int inherited() {
      return now;
    }

    @Override
    public int alias() {
      return now;
    }

    @Override
    @SuppressWarnings("RedundantOverride") // the call of super is what is tested
    public int getViaSuper() {
      return super.getViaSuper();
    }
  }

  private static final List<String> OVERRIDABLE =
      List.of("countByViaPackage", "countByViaProtected", "countByViaDefault");

  @Test
  void eachKindOfCallIsFollowedToTheField() {
    QueryableList<Seat> seats = forty(Seat.class, Seat::new);

    assertThat(busy(seats, "countByViaPrivate", 3)).startsWith("hash index");
    assertThat(OVERRIDABLE).allMatch(query -> busy(seats, query, 3).startsWith("hash index"));
  }

  @Test
  void anOverrideOfTheMethodThatIsCalledMakesThePropertyChangeable() {
    for (String query : OVERRIDABLE) {
      QueryableList<Seat> seats = forty(Seat.class, Moving::new);
      assertThat(busy(seats, query, 3)).startsWith("scan");

      ((Moving) seats.get(7)).now = 3;

      assertThat(seats.call(query, 3)).isEqualTo(1L);
    }
  }

  @Test
  void aPrivateMethodAndACallOfSuperCannotBeOverridden() {
    QueryableList<Seat> seats = forty(Seat.class, Moving::new);

    assertThat(busy(seats, "countByViaPrivate", 3)).startsWith("hash index");
    assertThat(busy(seats, "countByViaSuper", 3)).startsWith("hash index");
  }

  static final class Circular {
    Circular(int unused) {}

    public int getHen() {
      return getEgg();
    }

    public int getEgg() {
      return getHen();
    }
  }

  @Test
  void gettersThatCallEachOtherAreNotFollowedForEver() {
    assertThat(forty(Circular.class, Circular::new).explain("countByHen", 1))
        .endsWith("Circular.getHen() does more than return a field");
  }

  static final class Crate {
    private final int width;
    private final int area;
    private final int id;

    Crate(int size, Consumer<Crate> registry) {
      this.width = size;
      this.area = this.width * this.width;
      registry.accept(this);
      this.id = size;
    }

    public int getArea() {
      return area;
    }

    public int getId() {
      return id;
    }
  }

  @Test
  void onlyAFieldThatIsSetAfterTheInstanceIsHandedOutIsDoubtedWhileZero() {
    QueryableList<Crate> crates = forty(Crate.class, size -> new Crate(size, unused -> {}));

    assertThat(busy(crates, "findAllByArea", 9)).isEqualTo("hash index on area, 1 candidate");
    assertThat(busy(crates, "findAllById", 3)).endsWith("2 candidates, each tested");
    Crate early = new Crate(99, crates::add);
    assertThat(crates.call("findAllById", 99)).isEqualTo(List.of(early));
  }

  static final class Open {
    public int stock;

    Open(int stock) {
      this.stock = stock;
    }
  }

  @Test
  void explainNamesAFieldThatIsNotFinal() {
    assertThat(busy(forty(Open.class, Open::new), "countByStock", 3))
        .endsWith("stock is not indexed: Open.stock is not final");
  }

  @Test
  void explainJudgesALongListByASample() {
    QueryableList<Seat> fixed =
        QueryableList.copyOf(Seat.class, IntStream.range(0, 400).mapToObj(Seat::new).toList());
    QueryableList<Seat> moving =
        QueryableList.copyOf(Seat.class, IntStream.range(0, 400).mapToObj(Moving::new).toList());

    assertThat(fixed.explain("countByViaPackage", 3)).isEqualTo("scan of 400 elements");
    assertThat(moving.explain("countByViaPackage", 3)).contains("viaPackage is not indexed");
  }
}
