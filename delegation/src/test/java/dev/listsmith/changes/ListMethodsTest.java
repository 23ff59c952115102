package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BLANK_TITLE;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.X;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.listsmith.Allows;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A method that a later JDK adds to {@code List} fails here until someone has looked at it. */
class ListMethodsTest {
  private static final Set<String> READING =
      Set.of(
          "contains(Object)",
          "containsAll(Collection)",
          "equals(Object)",
          "forEach(Consumer)",
          "get(int)",
          "getFirst()",
          "getLast()",
          "hashCode()",
          "indexOf(Object)",
          "isEmpty()",
          "lastIndexOf(Object)",
          "parallelStream()",
          "size()",
          "spliterator()",
          "stream()",
          "toArray()",
          "toArray(IntFunction)",
          "toArray(Object[])");

  /** They only read, but what they give can change the list. */
  private static final Set<String> OPENING =
      Set.of(
          "iterator()", "listIterator()", "listIterator(int)", "reversed()", "subList(int, int)");

  private static final Set<String> ADDING =
      Set.of(
          "add(Object)",
          "add(int, Object)",
          "addAll(Collection)",
          "addAll(int, Collection)",
          "addFirst(Object)",
          "addLast(Object)",
          "replaceAll(UnaryOperator)",
          "set(int, Object)");

  private static final Set<String> OTHERWISE_CHANGING =
      Set.of(
          "clear()",
          "remove(int)",
          "remove(Object)",
          "removeAll(Collection)",
          "removeFirst()",
          "removeIf(Predicate)",
          "removeLast()",
          "retainAll(Collection)",
          "sort(Comparator)");

  private static final Map<Class<?>, Object> ARGUMENTS =
      Map.of(
          int.class,
          0,
          Object.class,
          X,
          Object[].class,
          new Book[0],
          Collection.class,
          List.of(X),
          Comparator.class,
          BY_YEAR,
          Consumer.class,
          (Consumer<Book>) book -> {},
          IntFunction.class,
          (IntFunction<Book[]>) Book[]::new,
          Predicate.class,
          (Predicate<Book>) book -> true,
          UnaryOperator.class,
          (UnaryOperator<Book>) book -> X);

  @Allows({})
  interface Frozen extends List<Book> {}

  private static Stream<Method> methods() {
    return Arrays.stream(List.class.getMethods())
        .filter(method -> !Modifier.isStatic(method.getModifiers()));
  }

  private static String signature(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
  }

  private static Stream<DynamicTest> each(Set<String> signatures, Consumer<Method> check) {
    return methods()
        .filter(method -> signatures.contains(signature(method)))
        .map(method -> dynamicTest(signature(method), () -> check.accept(method)));
  }

  private static Object invoke(Method method, Object list) {
    try {
      return method.invoke(
          list, Arrays.stream(method.getParameterTypes()).map(ARGUMENTS::get).toArray());
    } catch (InvocationTargetException thrown) {
      throw (RuntimeException) thrown.getCause();
    } catch (IllegalAccessException closed) {
      throw new LinkageError(closed.getMessage(), closed);
    }
  }

  private static Frozen frozen() {
    return DelegatingCollection.copyOf(Frozen.class, ABCD);
  }

  @Test
  void everyMethodOfListIsClassified() {
    assertThat(methods().map(ListMethodsTest::signature))
        .isSubsetOf(
            Stream.of(READING, OPENING, ADDING, OTHERWISE_CHANGING).flatMap(Set::stream).toList());
  }

  @TestFactory
  Stream<DynamicTest> aReadingMethodWorksOnAListThatCannotChange() {
    return each(
        READING,
        method -> {
          Frozen frozen = frozen();
          invoke(method, frozen);
          assertThat(frozen).isEqualTo(ABCD);
        });
  }

  @TestFactory
  Stream<DynamicTest> anAddingMethodObeysTheRules() {
    Books books = shelf();
    return each(ADDING, method -> assertBreaks(books, () -> invoke(method, books), BLANK_TITLE));
  }

  @TestFactory
  Stream<DynamicTest> aChangingMethodPassesTheGate() {
    Books readOnly = shelf().readOnly();
    return Stream.of(ADDING, OTHERWISE_CHANGING)
        .flatMap(
            changing ->
                each(
                    changing,
                    method -> {
                      assertThatThrownBy(() -> invoke(method, frozen()))
                          .hasMessageMatching(
                              "Frozen does not allow [A-Z]+: its @Allows has \\[\\]\\.");
                      assertRefused(
                          readOnly,
                          () -> invoke(method, readOnly),
                          UnsupportedOperationException.class,
                          "This Books is read-only. Its copy() can be changed.");
                    }));
  }

  @TestFactory
  @SuppressWarnings("unchecked") // each gives a list or an iterator of books
  Stream<DynamicTest> whatAMethodOpensIsGuarded() {
    return each(
        OPENING,
        method -> {
          Object opened = invoke(method, frozen());
          ThrowingCallable change =
              opened instanceof Iterator<?> iterator
                  ? () -> {
                    iterator.next();
                    iterator.remove();
                  }
                  : () -> ((List<Book>) opened).add(0, E);
          assertThatThrownBy(change).hasMessageStartingWith("Frozen does not allow");
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"java.util.List", "java.util.SequencedCollection"})
  @EnabledForJreRange(min = JRE.JAVA_21)
  @SuppressWarnings("unchecked") // a view of books
  void theSequencedMethodsAreGuardedThroughTheJdksTypes(String typeName) throws Exception {
    Class<?> type = Class.forName(typeName);
    Books books = shelf();
    Method addFirst = type.getMethod("addFirst", Object.class);
    List<Book> reversed = (List<Book>) type.getMethod("reversed").invoke(books);

    assertBreaks(books, () -> invoke(addFirst, books), BLANK_TITLE);
    assertBreaks(books, () -> reversed.add(X), BLANK_TITLE);
    reversed.add(E);

    assertThat(reversed).isInstanceOf(Books.class);
    assertThat(books).containsExactly(E, A, B, C, D);
    assertThat(type.getMethod("removeLast").invoke(books)).isEqualTo(D);
    assertThat(type.getMethod("getFirst").invoke(books)).isEqualTo(E);
  }

  @Test
  void toArrayFillsAnArrayThatHasRoomAndMarksTheEnd() {
    List<String> letters = QueryableList.copyOf(String.class, List.of("a", "b"));
    String[] exact = new String[2];
    String[] roomy = {"w", "x", "y", "z"};

    assertThat(letters.toArray(exact)).isSameAs(exact).containsExactly("a", "b");
    assertThat(letters.toArray(roomy)).isSameAs(roomy).containsExactly("a", "b", null, "z");
  }
}
