package dev.listsmith.settling;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.settling.Line.line;
import static dev.listsmith.settling.Line.lines;
import static dev.listsmith.settling.Lists.assertBecomes;
import static dev.listsmith.settling.Lists.assertBreaks;
import static dev.listsmith.settling.Lists.violationOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A call that names a position is obeyed or refused, and never bent. */
class PositionsTest {
  @Unique("sku")
  interface Cart extends DelegatingCollection<Line, Cart> {
    @OnClash
    static Line merge(Line held, Line entering) {
      return held.plus(entering);
    }
  }

  @SortedBy("quantity")
  interface Sorted extends DelegatingCollection<Line, Sorted> {
    int updateBySku(String sku, UnaryOperator<Line> change);
  }

  @KeepLast(3)
  interface Recent extends DelegatingCollection<Line, Recent> {
    @Forward("addLast")
    Recent push(Line line);
  }

  /** Each way to put a line before all the others. */
  private static List<Consumer<DelegatingCollection<Line, ?>>> prepending(Line line) {
    return List.of(
        list -> list.add(0, line),
        list -> list.addAll(0, List.of(line)),
        list -> list.addFirst(line),
        list -> list.listIterator().add(line),
        list -> list.subList(0, 0).add(line),
        list -> list.subList(0, 0).addLast(line),
        list -> list.subList(0, 0).addAll(List.of(line)),
        list -> list.subList(0, 1).edit(draft -> draft.add(0, line)),
        list -> list.reversed().add(line),
        list -> list.reversed().addLast(line),
        list -> list.reversed().addAll(List.of(line)));
  }

  /** Each way to put a line after all the others, but for {@code addLast}. */
  private static List<Consumer<DelegatingCollection<Line, ?>>> appending(Line line) {
    return List.of(
        list -> list.add(list.size(), line),
        list -> list.addAll(list.size(), List.of(line)),
        list -> list.listIterator(list.size()).add(line),
        list -> list.subList(0, list.size()).add(line),
        list -> list.reversed().addFirst(line));
  }

  /** Each way to put a line in the place of the first. */
  private static List<Consumer<DelegatingCollection<Line, ?>>> replacing(Line line) {
    return List.of(
        list -> list.set(0, line),
        list -> list.replaceAll(old -> old.sku().equals("a") ? line : old),
        list -> list.subList(0, 1).set(0, line),
        list -> list.reversed().set(list.size() - 1, line),
        list -> {
          ListIterator<Line> iterator = list.listIterator();
          iterator.next();
          iterator.set(line);
        });
  }

  @Test
  void aClashIsRefused() {
    for (var routes :
        List.of(prepending(line("b5")), appending(line("b5")), replacing(line("b5")))) {
      routes.forEach(route -> assertBreaks(Cart.class, "a1 b2", route::accept, "unique sku"));
    }
    assertBreaks(Cart.class, "a1 b2", l -> l.addLast(line("b5")), "unique sku");
  }

  @Test
  void aPlaceThatKeepsTheOrderIsObeyed() {
    prepending(line("x2"))
        .forEach(r -> assertBecomes(Sorted.class, "a2 b4", r::accept, "x2 a2 b4"));
    appending(line("x4")).forEach(r -> assertBecomes(Sorted.class, "a2 b4", r::accept, "a2 b4 x4"));
    replacing(line("x4")).forEach(r -> assertBecomes(Sorted.class, "a2 b4", r::accept, "x4 b4"));
    assertBecomes(
        Sorted.class,
        "a2 b4 c4",
        l ->
            l.sort(
                Comparator.comparing(Line::quantity)
                    .thenComparing(Line::sku, Comparator.reverseOrder())),
        "a2 c4 b4");
  }

  @Test
  void anyOtherPlaceIsRefused() {
    String rule = "sorted by quantity";
    for (var routes :
        List.of(prepending(line("x3")), appending(line("x3")), replacing(line("x5")))) {
      routes.forEach(route -> assertBreaks(Sorted.class, "a2 b4", route::accept, rule));
    }
    assertBreaks(Sorted.class, "a2 b4", l -> l.addLast(line("x3")), rule);
    assertBreaks(
        Sorted.class, "a2 b4", l -> l.sort(Comparator.comparing(Line::sku).reversed()), rule);
    assertBreaks(
        Sorted.class, "a2 b4", l -> l.subList(0, 2).updateBySku("a", old -> line("a5")), rule);
  }

  @Test
  void aFullListRefusesButForAddLast() {
    for (var routes : List.of(prepending(line("x1")), appending(line("x1")))) {
      routes.forEach(route -> assertBreaks(Recent.class, "a1 b1 c1", route::accept, "at most 3"));
    }
    prepending(line("x1"))
        .forEach(r -> assertBecomes(Recent.class, "a1 b1", r::accept, "x1 a1 b1"));
    replacing(line("x1"))
        .forEach(r -> assertBecomes(Recent.class, "a1 b1 c1", r::accept, "x1 b1 c1"));
    assertBecomes(Recent.class, "a1 b1 c1", l -> l.addLast(line("x1")), "b1 c1 x1");
    assertBecomes(Recent.class, "a1 b1 c1", l -> l.push(line("x1")), "b1 c1 x1");
  }

  @Test
  void aRefusalNamesTheElement() {
    Recent recent = DelegatingCollection.copyOf(Recent.class, lines("a1 b1 c1"));
    Sorted sorted = DelegatingCollection.copyOf(Sorted.class, lines("a2 b4"));

    assertThat(violationOf(recent, () -> recent.addFirst(line("x1"))))
        .hasMessage("Recent: the rule \"at most 3\" is broken by x1.");
    assertThat(violationOf(sorted, () -> sorted.addFirst(line("x3"))))
        .hasMessage("Sorted: the rule \"sorted by quantity\" is broken by x3. It clashes with a2.");
  }

  @Test
  void wrapAndRevalidateOnlyCheck() {
    assertOnlyChecks(Cart.class, "a1 a2", "unique sku");
    assertOnlyChecks(Sorted.class, "a2 b1", "sorted by quantity");
    assertOnlyChecks(Recent.class, "a1 b1 c1 d1", "at most 3");
  }

  private static <S extends DelegatingCollection<Line, S>> void assertOnlyChecks(
      Class<S> type, String held, String rule) {
    List<Line> rows = new ArrayList<>(lines(held));
    S unchecked = factory(type).wrapLazily(() -> rows);

    assertThat(violationOf(rows, () -> factory(type).wrap(rows)).rule()).isEqualTo(rule);
    assertThat(violationOf(rows, unchecked::revalidate).rule()).isEqualTo(rule);
    assertThat(violationOf(rows, unchecked.copy()::revalidate).rule()).isEqualTo(rule);
  }
}
