package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.BeforeAdd;
import dev.listsmith.CollectionFactory;
import dev.listsmith.Invariant;
import dev.listsmith.declaring.elsewhere.Bases;
import dev.listsmith.declaring.elsewhere.Between;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Methods of one signature are one method only where Java says so, with locks or without. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class OverridingTest {
  @Parameter boolean threadSafe;

  abstract static class Unannotated extends Bases.Positive {
    boolean valid(Integer number) {
      return false;
    }
  }

  @Test
  void aNamesakeNeitherDropsARuleNorBecomesOne() {
    assertRule(Unannotated.class, 1, -1, "positive");
  }

  abstract static class Annotated extends Bases.Positive {
    @Invariant("even")
    public boolean valid(Integer number) {
      return number % 2 == 0;
    }
  }

  interface Even {
    @Invariant("even")
    default boolean valid(Integer number) {
      return number % 2 == 0;
    }
  }

  abstract static class Mixed extends Bases.Positive implements Even {}

  @Test
  void twoRulesOfOneSignatureBothHold() {
    assertRule(Annotated.class, 2, -2, "positive");
    assertRule(Annotated.class, 2, 1, "even");
    assertRule(Mixed.class, 2, -2, "positive");
    assertRule(Mixed.class, 2, 1, "even");
  }

  abstract static class Transitive extends Bases.Opened {
    @Override
    protected boolean valid(Integer number) {
      return number < 0;
    }
  }

  @Test
  void anOverrideOfAnOverrideStandsForTheRule() {
    assertRule(Transitive.class, -1, 11, "positive");
  }

  abstract static class PastPublic extends Between.WithPublicBody {}

  abstract static class PastPackagePrivate extends Between.WithPackagePrivateBody {}

  abstract static class BackHome extends Between.WithPackagePrivateBody {
    @Override
    boolean valid(Integer number) {
      return number < 0;
    }
  }

  @Test
  void aClassInBetweenChangesNothing() {
    assertRule(PastPublic.class, 1, -1, "positive");
    assertRule(PastPackagePrivate.class, 1, -1, "positive");
    assertRule(BackHome.class, -1, 1, "positive");
  }

  abstract static class PastAbstract extends Between.WithAbstract {}

  @Test
  void aMethodIsNotImplementedAtTheCostOfARule() {
    assertRefused(
        PastAbstract.class,
        "valid(Integer): a subclass of PastAbstract cannot tell it from the separate method of that name in Home. Rename one of them.");
  }

  @Test
  @SuppressWarnings("unchecked") // the same class, loaded again
  void aPackageEndsAtItsClassLoader() throws Exception {
    assertThat(made(Lax.class).copyOf(List.of(-1))).containsExactly(-1);
    assertRule((Class<Home>) new Loader().loadAgain(Lax.class), 1, -1, "positive");
  }

  abstract static class Hiding extends Bases.NeverOverridden {
    public static boolean hidden(Integer number) {
      return false;
    }

    boolean secret(Integer number) {
      return false;
    }
  }

  interface Odd {
    @Invariant("odd")
    default boolean secret(Integer number) {
      return number % 2 == 1;
    }
  }

  abstract static class BesidePrivate extends Bases.NeverOverridden implements Odd {}

  @Test
  void staticAndPrivateRulesAreNeverReplaced() {
    assertRule(Hiding.class, 3, 1, "not one");
    assertRule(Hiding.class, 3, 2, "not two");
    assertRule(BesidePrivate.class, 3, 4, "odd");
  }

  abstract static class TwoHooks extends Bases.Doubling {
    @BeforeAdd
    Integer convert(Integer number) {
      return number + 1;
    }
  }

  abstract static class OneHook extends Bases.Doubling {
    Integer convert(Integer number) {
      return 0;
    }
  }

  @Test
  void hooksAreToldApartToo() {
    assertThat(made(TwoHooks.class).copyOf(List.of(5))).containsExactly(11);
    assertThat(made(OneHook.class).copyOf(List.of(5))).containsExactly(10);
  }

  interface Labelled {
    default String label() {
      return "default";
    }
  }

  abstract static class Words extends Bases.WithOwnMeanings implements Labelled, Serializable {
    private static final long serialVersionUID = 1L;

    abstract int size();

    abstract long countByLength(int length);
  }

  @Test
  void aBodyThatIsNotInheritedImplementsNothing() throws Exception {
    Words words = made(Words.class).copyOf(List.of("a", "bc"));
    assertThat(words.size()).isEqualTo(2);
    assertThat(words.countByLength(1)).isEqualTo(1);
    assertThat(((Labelled) words).label()).isEqualTo("default");
    assertThat(words.ask()).containsExactly(-1, -1L, "base");
    assertThat(Streams.roundTrip(words)).containsExactly("a", "bc");
  }

  abstract static class Unrelated extends Bases.WithAnnotations {
    int calls;

    int answer() {
      return ++calls;
    }

    abstract int count();

    String about() {
      return "";
    }
  }

  @Test
  void theAnnotationOfABodyDoesNotPassToANamesake() {
    Unrelated words = made(Unrelated.class).create();
    assertThat(List.of(words.answer(), words.answer())).containsExactly(1, 2);
  }

  abstract static class OwnHolders extends Bases.WithHolders {
    final List<String> notes = List.of("sub");

    List<String> tags() {
      return notes;
    }
  }

  @Test
  void aForwardGoesToTheMostDerivedFieldOrAccessorOfItsName() {
    OwnHolders holders = made(OwnHolders.class).create();
    assertThat(List.of(holders.note(0), holders.tag(0))).containsOnly("sub");
  }

  abstract static class Generic<T> implements List<T> {
    int checks;

    @Invariant
    boolean valid(T element) {
      return true;
    }
  }

  abstract static class Erased<T> extends Generic<T> {
    @Override
    @Invariant
    boolean valid(Object element) {
      return ++checks > 0;
    }
  }

  abstract static class Numbers extends Erased<Integer> {}

  @Test
  void anOverrideMayHaveTheErasedSignature() {
    assertThat(made(Numbers.class).copyOf(List.of(1)).checks).isEqualTo(1);
  }

  abstract static class BridgedSecret extends Bases.TakingSecrets {}

  @Test
  void aBodyMayTakeAndGiveAClassThatIsOutOfSight() {
    assertThat(made(BridgedSecret.class).create().echoes()).isTrue();
  }

  private <E, S extends Iterable<E>> CollectionFactory<E, S> made(Class<S> type) {
    return threadSafe ? factory(type).threadSafe() : factory(type);
  }

  private <S extends List<Integer>> void assertRule(Class<S> type, int good, int bad, String rule) {
    S numbers = made(type).copyOf(List.of(good));
    assertThatThrownBy(() -> numbers.add(bad)).hasMessageContaining("\"" + rule + "\" is broken");
    assertThat(numbers).containsExactly(good);
  }

  private static final class Loader extends ClassLoader {
    Loader() {
      super(OverridingTest.class.getClassLoader());
    }

    Class<?> loadAgain(Class<?> type) throws Exception {
      try (InputStream in = getResourceAsStream(type.getName().replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(type.getName(), bytes, 0, bytes.length);
      }
    }
  }
}
