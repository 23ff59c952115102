package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Wrapped lists whose contents {@code equals} cannot be asked about: nulls, and bare copies. */
class UncomparableContentsTest {
  private final List<String> stored = new ArrayList<>(Arrays.asList("a", null, "b", null));
  private final QueryableList<String> words =
      QueryableList.factory(String.class).wrapLazily(() -> stored);

  private final List<Object> remote =
      new AbstractList<>() {
        private int size = 3;

        @Override
        public Object get(int index) {
          return new Object();
        }

        @Override
        public int size() {
          return size;
        }

        @Override
        public Object remove(int index) {
          size--;
          return new Object();
        }
      };
  private final QueryableList<Object> copies = QueryableList.factory(Object.class).wrap(remote);

  @Test
  void everySearchFindsANullThatTheOwnerLeft() {
    assertThat(words.contains(null)).isTrue();
    assertThat(words.containsAll(Collections.singleton(null))).isTrue();
    assertThat(List.of(words.indexOf(null), words.lastIndexOf(null))).containsExactly(1, 3);
    assertThat(words.last()).isEmpty();
  }

  @Test
  void anIteratorRemovesOrReplacesIt() {
    ListIterator<String> cursor = words.listIterator(1);
    cursor.next();
    cursor.set("c");
    for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
      if (each.next() == null) {
        each.remove();
      }
    }

    assertThat(stored).containsExactly("a", "c", "b");
  }

  @Test
  void soDoTheListsOwnMethods() {
    assertThat(words.remove(null)).isTrue();
    assertThat(words.removeIf(Objects::isNull)).isTrue();
    assertThat(stored).containsExactly("a", "b");
  }

  @Test
  @SuppressWarnings({"SelfEquals", "ModifyingCollectionWithItself"}) // that is the point
  void aListOfCopiesEqualsAndContainsItself() {
    assertThat(copies.equals(copies)).isTrue();
    assertThat(copies.equals(copies.readOnly())).isTrue();
    assertThat(copies.equals(remote)).isTrue();
    assertThat(copies.containsAll(copies)).isTrue();
    assertThat(copies.subList(0, 2).equals(copies.subList(0, 2))).isTrue();
    assertThat(copies.subList(0, 2).equals(copies.subList(1, 3))).isFalse();
    assertThat(copies.subList(0, 2).equals(copies)).isFalse();
    assertThat(copies.equals(copies.reversed())).isFalse();
  }

  @Test
  @SuppressWarnings("ModifyingCollectionWithItself") // that is the point
  void itRetainsAndRemovesItself() {
    assertThat(copies.retainAll(copies)).isFalse();
    assertThat(remote).hasSize(3);
    assertThat(copies.removeAll(copies)).isTrue();
    assertThat(remote).isEmpty();
  }
}
