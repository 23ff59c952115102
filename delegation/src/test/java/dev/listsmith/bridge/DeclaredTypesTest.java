package dev.listsmith.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import dev.listsmith.query.Sort;
import java.nio.file.Path;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclaredTypesTest {
  interface FaultyFull extends DelegatingCollection<String, FaultyFull> {
    void nonsense();
  }

  @Unique("nothing")
  interface FaultyAndAnnotated extends Iterable<String> {}

  interface Ruled extends Iterable<String> {
    @Invariant("anything goes")
    static boolean holds(String word) {
      return true;
    }
  }

  abstract static class Base implements Ruled {}

  abstract static class FaultyHeir extends Base {
    abstract void nonsense();
  }

  interface Unmarked extends Iterable<String> {}

  interface GenericWithAMethod<T> extends Iterable<T> {
    int size();
  }

  interface GenericBase<T> extends List<T> {
    default T top() {
      return get(0);
    }
  }

  @FunctionalInterface
  interface Foreign extends Iterable<String> {
    void nonsense();

    @Override
    default Iterator<String> iterator() {
      return Collections.emptyIterator();
    }
  }

  interface ForeignToList<T> extends Iterable<T> {
    List<T> toList();
  }

  interface ForeignSetAll extends List<String> {
    void setAll(String... words);
  }

  record Row(String name, int size) {}

  interface ForeignLast extends Iterable<Row> {
    Row findLastByName(String name);
  }

  interface ForeignPer extends Iterable<Row> {
    Map<String, Long> sumOfSizePerName();
  }

  interface ForeignBareBy extends Iterable<Row> {
    List<Row> findTop9By(Sort sort);
  }

  interface MarkedToList extends Ruled {
    List<String> toList();
  }

  abstract static class Tree implements Iterable<Tree> {
    String name;
  }

  abstract static class WithOwnElements implements Iterable<String> {
    final List<String> lines = new ArrayList<>();

    abstract int size();

    @Override
    public Iterator<String> iterator() {
      return lines.iterator();
    }
  }

  interface Complete extends Iterable<String> {
    @Override
    default Iterator<String> iterator() {
      return Collections.emptyIterator();
    }
  }

  @Test
  void theNodeOfATreeIsNoCollection() {
    assertThat(DeclaredTypes.isDeclared(Tree.class, Tree.class)).isFalse();
  }

  @Unique("length")
  interface NoIterable {}

  @ParameterizedTest
  @ValueSource(
      classes = {FaultyFull.class, FaultyAndAnnotated.class, FaultyHeir.class, MarkedToList.class})
  void aTypeThatNamesListsmithIsDeclaredEvenIfFaulty(Class<?> type) {
    assertThat(DeclaredTypes.isDeclared(type, String.class)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(classes = {Unmarked.class, GenericWithAMethod.class})
  void anyOtherIsDeclaredIfItIsValidAndSaysSomething(Class<?> type) {
    assertThat(DeclaredTypes.isDeclared(type, String.class)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        GenericBase.class,
        Foreign.class,
        WithOwnElements.class,
        Complete.class,
        ForeignToList.class,
        ForeignSetAll.class,
        ForeignLast.class,
        ForeignPer.class,
        ForeignBareBy.class,
        NoIterable.class,
        List.class,
        AbstractCollection.class,
        Path.class
      })
  void theRestAreSomebodyElses(Class<?> type) {
    assertThat(DeclaredTypes.isDeclared(type, String.class)).isFalse();
  }

  @Test
  void aGeneratedClassIsNoDeclaration() {
    Class<?> generated = DelegatingCollection.create(Ruled.class).getClass();

    assertThat(DeclaredTypes.isGenerated(generated)).isTrue();
    assertThat(DeclaredTypes.isGenerated(Ruled.class)).isFalse();
    assertThat(DeclaredTypes.isDeclared(generated, String.class)).isFalse();
  }

  @Test
  void listOrWiderStopsAtIterable() {
    assertThat(List.of(ArrayList.class, List.class, Set.class, Iterable.class, Object.class))
        .map(DeclaredTypes::isListOrWider)
        .containsExactly(false, true, false, true, false);
  }

  @Test
  void onlyAGenericTypeTakesTheElementClass() {
    assertThat(DeclaredTypes.defaultFactory(Unmarked.class, Integer.class).copyOf(List.of("a")))
        .containsExactly("a");
    assertThatThrownBy(
            () ->
                DeclaredTypes.defaultFactory(GenericBase.class, Integer.class).copyOf(List.of("a")))
        .isInstanceOf(ClassCastException.class);
  }
}
