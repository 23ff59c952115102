package dev.listsmith.declaring;

import static dev.listsmith.declaring.Refusals.assertRefused;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettlingFaultsTest {
  record Line(String sku, int quantity, List<String> tags) {}

  @SortedBy({"quantty", "sku down", "tags", "quantity", "quantity desc"})
  @KeepLast(0)
  interface Misspelt extends List<Line> {}

  @SortedBy
  interface Unordered extends List<Line> {}

  @Test
  void anOrderNeedsKeysThatCanBeComparedAndALimitMustKeepSomething() {
    assertRefused(
        Misspelt.class,
        "@KeepLast: it would keep nothing. Give it 1 or more, not 0.",
        "@SortedBy: \"down\" is no direction. After a path, write asc or desc.",
        "@SortedBy: Line has no property \"quantty\". Did you mean \"quantity\"?",
        "@SortedBy: quantity is named twice, so the second has no effect. Remove it.",
        "@SortedBy: tags has no order: its type List<String> is not Comparable. Name a property of it instead.");
    assertRefused(
        Unordered.class, "@SortedBy: Line is not Comparable. Name the properties to sort by.");
  }

  @SortedBy("sku")
  interface BySku extends List<Line> {}

  @SortedBy("sku desc")
  interface Reversed extends BySku {}

  @SortedBy({"sku", "quantity"})
  interface Refined extends BySku {}

  @Test
  void aHierarchyHasOneOrder() {
    String fault =
        "@SortedBy: the type has another @SortedBy, and a list has one order. Make them the same, or remove one.";
    assertRefused(Reversed.class, fault);
    assertRefused(Refined.class, fault);
  }

  interface Keyless extends List<Line> {
    @OnClash
    static Line merge(Line held, Line entering) {
      return held;
    }
  }

  @Unique("sku")
  @Unique({"quantity", "tags"})
  interface Undecided extends Keyless {}

  @Unique("sku")
  interface NoSuchKey extends List<Line> {
    @OnClash("quantity")
    static Line merge(Line held, Line entering) {
      return held;
    }
  }

  @Unique("sku")
  interface NoSuchPath extends List<Line> {
    @OnClash("sky")
    static Line merge(Line held, Line entering) {
      return held;
    }
  }

  @Test
  void aMergeServesExactlyOneKeyOfTheType() {
    String keyless =
        "merge(Line, Line): @OnClash needs a key. Put @Unique on the type; a factory's keys do not count.";
    assertRefused(Keyless.class, keyless);
    assertRefused(DelegatingCollection.factory(Keyless.class).unique("sku"), "Keyless", keyless);
    assertRefused(
        Undecided.class,
        "merge(Line, Line): @OnClash must name exactly one of the type's keys: [sku] or [quantity, tags].");
    assertRefused(
        NoSuchKey.class,
        "merge(Line, Line): @OnClash must name exactly one of the type's keys: [sku].");
    assertRefused(
        NoSuchPath.class, "merge(Line, Line): Line has no property \"sky\". Did you mean \"sku\"?");
  }

  @Unique("sku")
  interface OneParameter extends List<Line> {
    @OnClash
    static Line merge(Line held) {
      return held;
    }
  }

  @Unique("sku")
  interface NoResult extends List<Line> {
    @OnClash
    static void merge(Line held, Line entering) {}
  }

  @Unique("sku")
  interface NoBody extends List<Line> {
    @OnClash
    Line merge(Line held, Line entering);
  }

  @Test
  void aMergeHasABodyTakesTwoElementsAndGivesOne() {
    String reason =
        ": an @OnClash method has a body, takes the Line that is held and the one that enters, and returns Line.";
    assertRefused(OneParameter.class, "merge(Line)" + reason);
    assertRefused(NoResult.class, "merge(Line, Line)" + reason);
    assertRefused(
        NoBody.class,
        "merge(Line, Line)" + reason,
        "merge(Line, Line): it is no method of List, finder, aggregate or projection. Give it a body, or @Forward.");
  }

  interface Replacing extends List<Line> {
    @OnClash
    static Line replace(Line held, Line entering) {
      return entering;
    }
  }

  @Unique("sku")
  interface Both extends Keyless, Replacing {}

  @Test
  void ofTwoMergesOneMustBeASubtypes() {
    assertRefused(
        Both.class,
        "replace(Line, Line): a type has one @OnClash method, and merge(Line, Line) is one already. Remove one, or write a third in a subtype of both.");
  }
}
