package dev.listsmith.samples.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.OnClash;
import dev.listsmith.OnViolation;
import dev.listsmith.Unique;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A recipe of the docs, tried by more routes than its page shows. */
class CartTest {
  record Line(String sku, int quantity, int cents) {
    public long getAmount() {
      return (long) quantity * cents;
    }
  }

  static final class CartRefused extends RuntimeException {
    private static final long serialVersionUID = 1;

    CartRefused(String reason) {
      super(reason);
    }
  }

  @Unique("sku")
  interface Cart extends DelegatingCollection<Line, Cart> {
    @OnClash
    static Line merge(Line held, Line entering) {
      return new Line(held.sku(), held.quantity() + entering.quantity(), entering.cents());
    }

    @Invariant("one to ten of a product")
    static boolean isModest(Line line) {
      return line.quantity() >= 1 && line.quantity() <= 10;
    }

    @OnViolation
    static RuntimeException refuse(InvariantViolationException broken) {
      return new CartRefused(broken.rule());
    }

    @Forward("save")
    void setLine(Line line);

    @Forward("deleteBySku")
    boolean drop(String sku);

    @Forward("sumOfAmount")
    long total();
  }

  @Test
  void everyWayToAddMergesOrRefuses() {
    Cart cart = DelegatingCollection.copyOf(Cart.class, List.of(tea(1), JAM, tea(2)));
    cart.addAll(List.of(tea(1), tea(1)));
    cart.edit(draft -> draft.add(0, tea(1)));

    assertThatThrownBy(() -> cart.listIterator().add(tea(1)))
        .isInstanceOf(CartRefused.class)
        .hasMessage("unique sku");
    assertThat(cart).containsExactly(tea(6), JAM);
    assertThat(cart.total()).isEqualTo(2250);
  }

  @Test
  void aMergeBeyondTheLimitRefusesTheWholeOrder() {
    Cart cart = DelegatingCollection.copyOf(Cart.class, List.of(tea(9)));

    assertThatThrownBy(() -> cart.addAll(List.of(JAM, tea(2))))
        .isInstanceOf(CartRefused.class)
        .hasMessage("one to ten of a product");
    assertThat(cart).containsExactly(tea(9));
  }

  @Test
  void aLineCanBeOverwrittenAndDropped() {
    Cart cart = DelegatingCollection.copyOf(Cart.class, List.of(tea(9), JAM));
    cart.setLine(tea(2));

    assertThat(cart.drop("jam")).isTrue();
    assertThat(cart.drop("jam")).isFalse();
    assertThat(cart).containsExactly(tea(2));
  }

  private static final Line JAM = new Line("jam", 1, 450);

  private static Line tea(int quantity) {
    return new Line("tea", quantity, 300);
  }
}
