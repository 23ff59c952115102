package dev.listsmith.spring;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import jakarta.validation.constraints.NotBlank;
import java.util.Collection;
import java.util.List;
import org.springframework.core.NestedExceptionUtils;

/** A type of each kind, over text and over beans. */
final class Types {
  interface Words extends Iterable<String> {
    @Invariant("a word is short")
    static boolean isShort(String word) {
      return word.length() < 6;
    }
  }

  interface FullTags extends DelegatingCollection<String, FullTags>, Words {}

  interface PlainTags extends List<String>, Words {}

  interface BagOfTags extends Collection<String>, Words {}

  /** Has no annotation of its own. Its one rule comes from a factory bean. */
  interface Ports extends Iterable<Integer> {
    int size();
  }

  /** Somebody else's: it is no valid declaration. */
  interface Cursor extends Iterable<String> {
    void rewindTwice();
  }

  public static class Item {
    @NotBlank private String name;
    private int count;
    private boolean done;
    private final Items parts = DelegatingCollection.create(Items.class);

    public boolean isDone() {
      return done;
    }

    public void setDone(boolean done) {
      this.done = done;
    }

    public Items getParts() {
      return parts;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public int getCount() {
      return count;
    }

    public void setCount(int count) {
      this.count = count;
    }

    @Override
    public String toString() {
      return name + count + (done ? "+" : "") + (parts.isEmpty() ? "" : parts);
    }
  }

  @Unique("name")
  interface Shelf extends Iterable<Item> {
    @Invariant("an item has a name")
    static boolean hasName(Item item) {
      return item.getName() != null && !item.getName().isEmpty();
    }
  }

  interface Items extends DelegatingCollection<Item, Items>, Shelf {}

  interface PlainItems extends List<Item>, Shelf {}

  interface Bag extends Collection<Item>, Shelf {}

  record Line(String sku, int count) {
    @Override
    public String toString() {
      return sku + count;
    }
  }

  @Unique("sku")
  interface Lines extends DelegatingCollection<Line, Lines> {}

  private Types() {}

  static CollectionFactory<Integer, Ports> highPorts() {
    return DelegatingCollection.factory(Ports.class).require(port -> port > 1023, "a port is high");
  }

  static String ruleBehind(Throwable failure) {
    return ((InvariantViolationException) NestedExceptionUtils.getMostSpecificCause(failure))
        .rule();
  }
}
