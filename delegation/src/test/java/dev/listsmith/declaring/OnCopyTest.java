package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Allows;
import dev.listsmith.Cached;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.OnViolation;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OnCopyTest {
  record Prop(String name, int value) {}

  static final Prop A = new Prop("a", 1);
  static final Prop B = new Prop("b", 2);
  static final Prop C = new Prop("c", 3);

  @Unique("name")
  interface Base<S extends Base<S>> extends DelegatingCollection<Prop, S> {
    @Forward(value = "add", onCopy = true)
    S with(Prop prop);

    @Forward(value = "add", onCopy = true)
    S with(int index, Prop prop);

    @Forward(value = "addAll", onCopy = true)
    S withAll(List<Prop> props);

    @Forward(value = "set", onCopy = true)
    S having(int index, Prop prop);

    @Forward(value = "deleteByName", onCopy = true)
    S without(String name);

    @Forward(value = "save", onCopy = true)
    S put(Prop prop);

    @Forward(value = "updateByName", onCopy = true)
    S changed(String name, UnaryOperator<Prop> change);

    @Forward(value = "sort", onCopy = true)
    S ordered(Comparator<Prop> order);

    @Forward(value = "edit", onCopy = true)
    S edited(Consumer<List<Prop>> changes);

    @Forward(value = "setAll", onCopy = true)
    S only(Prop... props);

    @Cached
    @Forward(value = "clear", onCopy = true)
    S emptied();

    @Invariant("a value is not negative")
    static boolean isSound(Prop prop) {
      return prop.value() >= 0;
    }

    @Invariant("at most three")
    default boolean isSmall() {
      return size() <= 3;
    }
  }

  interface Props extends Base<Props> {}

  @Allows({})
  interface Frozen extends Base<Frozen> {}

  private static void onEveryKind(Consumer<Base<?>> check) {
    Busy.coldAndThenBusy(
        () -> {
          onEveryKindOf(factory(Props.class), check);
          onEveryKindOf(factory(Frozen.class), check);
        });
  }

  private static <S extends Base<S>> void onEveryKindOf(
      CollectionFactory<Prop, S> plain, Consumer<Base<?>> check) {
    List<Object> heard = new ArrayList<>();
    CollectionFactory<Prop, S> factory = plain.afterChange(heard::add);
    for (S props :
        List.of(
            factory.copyOf(List.of(A, B)),
            factory.copyOf(List.of(A, B)).readOnly(),
            factory.threadSafe().copyOf(List.of(A, B)),
            factory.wrap(List.of(A, B)),
            factory.copyOf(List.of(C, A, B)).subList(1, 3),
            factory.copyOf(List.of(B, A)).reversed(),
            factory.copyOf(List.of(A, C, B)).reject(C::equals))) {
      check.accept(props);
      assertThat(props).containsExactly(A, B);
    }
    assertThat(heard).isEmpty();
  }

  @Test
  void everyKindOfChangeIsMadeOnACopy() {
    onEveryKind(
        props -> {
          assertThat(props.with(C)).hasSameClassAs(props.copy()).containsExactly(A, B, C);
          assertThat(props.with(0, C)).containsExactly(C, A, B);
          assertThat(props.withAll(List.of())).isNotSameAs(props).containsExactly(A, B);
          assertThat(props.having(0, C)).containsExactly(C, B);
          assertThat(props.without("a").with(A)).containsExactly(B, A);
          assertThat(props.put(new Prop("a", 9))).containsExactly(new Prop("a", 9), B);
          assertThat(props.changed("b", old -> C)).containsExactly(A, C);
          assertThat(props.ordered(Comparator.comparing(Prop::name).reversed()))
              .containsExactly(B, A);
          assertThat(props.edited(Collections::reverse)).containsExactly(B, A);
          assertThat(props.only(C)).containsExactly(C);
          assertThat(props.emptied()).isEmpty();
        });
  }

  @Test
  void everyRuleJudgesIt() {
    onEveryKind(
        props -> {
          assertThatThrownBy(() -> props.with(new Prop("a", 5)))
              .isInstanceOf(InvariantViolationException.class)
              .hasMessageContaining("unique name");
          assertThatThrownBy(() -> props.put(new Prop("a", -1)))
              .hasMessageContaining("a value is not negative");
          assertThatThrownBy(() -> props.with(C).with(new Prop("d", 4)))
              .hasMessageContaining("at most three");
        });
  }

  @Test
  void theCopyIsRestrictedAsItsSourceIs() {
    Busy.coldAndThenBusy(
        () -> {
          Frozen frozen = DelegatingCollection.copyOf(Frozen.class, List.of(A)).with(B);
          assertThatThrownBy(() -> frozen.add(C))
              .hasMessage("Frozen does not allow APPEND: its @Allows has [].");
          assertThatThrownBy(() -> frozen.reversed().clear())
              .isInstanceOf(UnsupportedOperationException.class);
          assertThatThrownBy(() -> frozen.copy().clear())
              .isInstanceOf(UnsupportedOperationException.class);

          Props props = DelegatingCollection.copyOf(Props.class, List.of(A));
          assertThatThrownBy(() -> props.readOnly().with(B).add(C))
              .hasMessage("This Props is read-only. Its copy() can be changed.");
          Props copy = props.with(B);
          copy.set(0, C);
          props.add(C);
          assertThat(copy).containsExactly(C, B);
          assertThat(props).containsExactly(A, C);
        });
  }

  @Allows({})
  interface Kept extends Base<Kept> {
    @Invariant("a stays")
    static boolean keepsA(Change<Prop> change) {
      return !change.removed().contains(A);
    }

    @OnViolation
    static RuntimeException refuse(InvariantViolationException broken) {
      return new IllegalStateException(broken.rule());
    }
  }

  @Test
  void aRuleOfAChangeJudgesItAndTheTypeGivesTheException() {
    Busy.coldAndThenBusy(
        () -> {
          Kept kept = DelegatingCollection.copyOf(Kept.class, List.of(A, B));
          assertThat(kept.without("b")).containsExactly(A);
          assertThatThrownBy(() -> kept.without("a"))
              .isInstanceOf(IllegalStateException.class)
              .hasMessage("a stays");
          assertThatThrownBy(() -> kept.having(0, C)).hasMessage("a stays");
        });
  }

  @Allows({})
  @SortedBy("value")
  @KeepLast(2)
  interface Best extends Base<Best> {
    @OnClash
    static Prop merge(Prop held, Prop entering) {
      return new Prop(held.name(), held.value() + entering.value());
    }
  }

  @Test
  void theChangeIsSettled() {
    Busy.coldAndThenBusy(
        () -> {
          Best best = DelegatingCollection.copyOf(Best.class, List.of(B));
          assertThat(best.with(A)).containsExactly(A, B);
          assertThat(best.with(C).with(A)).containsExactly(B, C);
          assertThat(best.with(C).with(B)).containsExactly(C, new Prop("b", 4));
          assertThat(best.only(C, A, A, A, A, B)).containsExactly(C, new Prop("a", 4));
          assertThatThrownBy(() -> best.with(0, C)).hasMessageContaining("sorted by value");
          assertThat(best).containsExactly(B);
        });
  }

  @Unique("name")
  interface Many extends DelegatingCollection<Prop, Many> {
    @Forward(value = "add", onCopy = true)
    Many with(Prop prop);
  }

  @Test
  void aCopyBuildsNoIndexForItsChangeButMayBuildOneLater() {
    Many many =
        DelegatingCollection.copyOf(
            Many.class, IntStream.range(0, 5000).mapToObj(i -> new Prop("p" + i, i)).toList());

    Many copy = many.with(A);

    assertThat(copy.explain("findByName", "a")).startsWith("scan of");
    for (int i = 0; i < 500; i++) {
      assertThat(copy.call("findByName", "a")).isEqualTo(Optional.of(A));
    }
    assertThat(copy.explain("findByName", "a")).startsWith("hash index on name");
  }

  abstract static class Faulty implements Iterable<Prop> {
    final List<Prop> spare = new ArrayList<>();

    @Forward(value = "add", to = "spare", onCopy = true)
    abstract Faulty a(Prop prop);

    @Forward(value = "findByName", onCopy = true)
    abstract Faulty b(String name);

    @Forward(value = "revalidate", onCopy = true)
    abstract Faulty c();

    @Forward(value = "add", onCopy = true)
    abstract List<Prop> d(Prop prop);

    @Forward(value = "deleteByName", onCopy = true)
    abstract void e(String name);

    @Forward(value = "add", onCopy = true)
    abstract Faulty f(String name);

    @Forward(value = "deleteByNmae", onCopy = true)
    abstract Faulty g(String name);

    @Forward(value = "claer", onCopy = true)
    abstract Faulty h();
  }

  @Test
  void itNeedsAChangeOfTheListAndTheDeclaredTypeAsItsResult() {
    String advice = " is none. Name one, such as add or a delete, or remove \"onCopy\".";
    assertRefused(
        Faulty.class,
        "a(Prop): onCopy copies the list, and cannot copy \"spare\". Remove \"to\" or \"onCopy\".",
        "b(String): onCopy needs a target that changes the list, and \"findByName\"" + advice,
        "c(): onCopy needs a target that changes the list, and \"revalidate\"" + advice,
        "d(Prop): cannot return List<Prop>, since onCopy gives the copy. Declare Faulty.",
        "e(String): cannot return void, since onCopy gives the copy. Declare Faulty.",
        "f(String): the list has no add(String). Declare the parameters of add(Prop) or add(int, Prop).",
        "g(String): Prop has no property \"nmae\". Did you mean \"name\"?",
        "h(): onCopy needs a target that changes the list, and \"claer\""
            + advice
            + " Did you mean \"clear\"?");
  }
}
