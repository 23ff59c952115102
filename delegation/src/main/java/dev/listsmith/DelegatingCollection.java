package dev.listsmith;

import dev.listsmith.list.Watching;
import dev.listsmith.query.Condition;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list that guards its rules and keeps its type. Extend this interface, and Listsmith writes the
 * class.
 *
 * <pre>{@code
 * interface Books extends DelegatingCollection<Book, Books> {
 *   Books findByAuthorOrderByYearDesc(String author);
 *   List<String> titles();
 * }
 *
 * Books books = DelegatingCollection.copyOf(Books.class, source);
 * books.findByAuthorOrderByYearDesc("Le Guin").filter(book -> book.pages() > 300).titles();
 * }</pre>
 *
 * <p>Rules run when an element enters. Nothing can see an element being mutated afterwards: call
 * {@link #revalidate} then.
 *
 * <p>A method that returns {@code S} gives an independent snapshot with the same rules and no
 * listeners, except for the live views {@link #subList}, {@link #reversed} and {@link #readOnly}. A
 * change that fails changes nothing. Null elements are refused. Any number of threads may read a
 * collection that nobody writes; for more, see {@link CollectionFactory#threadSafe}.
 *
 * <p>A type may instead extend only {@code List}, {@code Collection} or {@code Iterable}, and
 * declare whichever of these methods it wants. Do not implement this interface by hand: it may gain
 * methods.
 *
 * @param <E> the element type
 * @param <S> the declared type itself
 */
public interface DelegatingCollection<E, S extends DelegatingCollection<E, S>> extends List<E> {
  /**
   * Makes an empty collection.
   *
   * @param <E> the element type
   * @param <S> the declared type
   * @param type an interface or an abstract class
   * @return the collection
   * @throws DefinitionException with every fault of the declaration
   */
  static <E, S extends Iterable<E>> S create(Class<S> type) {
    return CollectionFactory.<E, S>of(type, null).create();
  }

  /**
   * Makes a collection of its own from elements, which pass the hooks and the rules.
   *
   * @param <E> the element type
   * @param <S> the declared type
   * @param type an interface or an abstract class
   * @param elements read once, and not kept
   * @return the collection
   * @throws DefinitionException with every fault of the declaration
   * @throws InvariantViolationException if the elements break a rule
   */
  static <E, S extends Iterable<E>> S copyOf(Class<S> type, Iterable<? extends E> elements) {
    return CollectionFactory.<E, S>of(type, null).copyOf(elements);
  }

  /**
   * Makes a collection that writes through to a list, after checking what that holds. Whoever else
   * has the list can go round the rules, so the collection keeps no index and no cached value.
   *
   * @param <E> the element type
   * @param <S> the declared type
   * @param type an interface or an abstract class
   * @param backing the list
   * @return the collection
   * @throws DefinitionException with every fault of the declaration
   * @throws InvariantViolationException if the list breaks a rule
   */
  static <E, S extends Iterable<E>> S wrap(Class<S> type, List<E> backing) {
    return CollectionFactory.<E, S>of(type, null).wrap(backing);
  }

  /**
   * Starts a factory, to add what is known only at run time.
   *
   * @param <E> the element type
   * @param <S> the declared type
   * @param type an interface or an abstract class
   * @return a factory with no settings
   */
  static <E, S extends Iterable<E>> CollectionFactory<E, S> factory(Class<S> type) {
    return CollectionFactory.of(type, null);
  }

  /**
   * Starts a factory for a generic type, such as {@code Stack<T>}.
   *
   * @param <E> the element type
   * @param <S> the declared type
   * @param type an interface or an abstract class
   * @param element what its type variable stands for
   * @return a factory with no settings
   */
  static <E, S extends Iterable<E>> CollectionFactory<E, S> factory(
      Class<S> type, Class<E> element) {
    return CollectionFactory.of(type, Objects.requireNonNull(element, "element"));
  }

  /**
   * Tells a watcher of each change from now on, until the watch is closed.
   *
   * <p>Live views are brought up to date first, then watchers are told, then {@link
   * CollectionFactory#afterChange} listeners. If a watcher throws, the change stands and the others
   * are still told; the caller then gets the exception. A wrapped collection tells only of the
   * changes made through it.
   *
   * <p>This takes the lock of a thread-safe collection. On any other it counts as a write.
   *
   * @param <E> the element type
   * @param collection a whole collection, a {@link #readOnly} of one, or a {@linkplain #live live
   *     view}
   * @param watcher may not change the collection, so that every watcher hears every change in order
   * @return the watch. Dropping it does not close it
   * @throws IllegalArgumentException for a sub-list, for {@link #reversed}, and for what Listsmith
   *     did not make
   */
  static <E> Change.Watch watch(Iterable<E> collection, Consumer<? super Change<E>> watcher) {
    Objects.requireNonNull(watcher, "watcher");
    return Watching.watch(collection, report -> watcher.accept(new Change<E>(report)))::close;
  }

  /**
   * Makes a read-only view that equals {@code source.filter(test)} at every moment. See {@link
   * #live(Iterable, Predicate, Comparator)}.
   *
   * @param <E> the element type
   * @param <S> the declared type
   * @param source a whole collection that owns its elements, a {@link #readOnly} of one, or another
   *     live view
   * @param test must depend only on the element as it entered
   * @return the view
   */
  static <E, S extends Iterable<E>> S live(S source, Predicate<? super E> test) {
    return live(source, test, Comparator.comparingInt(element -> 0));
  }

  /**
   * Makes a read-only view that equals {@code source.filter(test).sorted(order)} at every moment,
   * ties included.
   *
   * <p>An element is tested and placed when it enters, and when {@code set} or {@code updateBy}
   * puts it back. After any other mutation, call {@link #revalidate} on the source. If the test or
   * the order throws, the source's change stands, and reading the view throws for as long as that
   * filter and sort would.
   *
   * <p>The view shares the source's lock, which this takes. Without a lock, this counts as a write.
   * A view that nobody holds or watches is collected.
   *
   * @param <E> the element type
   * @param <S> the declared type
   * @param source a whole collection that owns its elements, a {@link #readOnly} of one, or another
   *     live view
   * @param test must depend only on the element as it entered
   * @param order so must this. Ties keep the order of the source
   * @return the view
   * @throws IllegalArgumentException for a wrapped list, a sub-list, {@link #reversed}, and what
   *     Listsmith did not make
   */
  @SuppressWarnings("unchecked") // the view has the type and the elements of its source
  static <E, S extends Iterable<E>> S live(
      S source, Predicate<? super E> test, Comparator<? super E> order) {
    return (S)
        Watching.live(
            source,
            (Predicate<Object>) Objects.requireNonNull(test, "test"),
            (Comparator<Object>) Objects.requireNonNull(order, "order"));
  }

  /**
   * {@return the elements that pass a test}
   *
   * @param test must not change this collection
   */
  S filter(Predicate<? super E> test);

  /**
   * {@return the elements that fail a test}
   *
   * @param test must not change this collection
   */
  S reject(Predicate<? super E> test);

  /**
   * {@return the elements that pass both tests}
   *
   * @param first asked first
   * @param second asked if that passes
   */
  S filterAll(Predicate<? super E> first, Predicate<? super E> second);

  /**
   * {@return the elements that pass all three tests}
   *
   * @param first asked first
   * @param second asked if that passes
   * @param third asked if both pass
   */
  S filterAll(Predicate<? super E> first, Predicate<? super E> second, Predicate<? super E> third);

  /**
   * {@return the elements that pass all the tests}
   *
   * @param tests none keeps every element
   */
  S filterAll(Iterable<? extends Predicate<? super E>> tests);

  /**
   * {@return the elements that pass either test}
   *
   * @param first asked first
   * @param second asked if that fails
   */
  S filterAny(Predicate<? super E> first, Predicate<? super E> second);

  /**
   * {@return the elements that pass any of three tests}
   *
   * @param first asked first
   * @param second asked if that fails
   * @param third asked if both fail
   */
  S filterAny(Predicate<? super E> first, Predicate<? super E> second, Predicate<? super E> third);

  /**
   * {@return the elements that pass any of the tests}
   *
   * @param tests none keeps no element
   */
  S filterAny(Iterable<? extends Predicate<? super E>> tests);

  /**
   * {@return the elements that meet all the conditions} Unlike {@link #filter}, this can use an
   * index.
   *
   * @param all the conditions
   * @throws QueryException if a path or a value does not fit the element type
   */
  S where(Condition... all);

  /**
   * {@return the elements that have all the expected values} Each entry means what {@link
   * Condition#eq} does, so text is converted to the property's type.
   *
   * @param expected values by dotted path
   * @throws QueryException if a path or a value does not fit the element type
   */
  S where(Map<String, ?> expected);

  /**
   * {@return the elements sorted by properties} Ties stay in list order.
   *
   * @param keys the first decides, and the rest break ties
   * @throws QueryException if a path is unknown or has no order
   */
  S orderBy(Sort... keys);

  /**
   * {@return the elements sorted} Unlike {@link #sort}, this leaves the collection as it is.
   *
   * @param order ties stay in list order
   */
  S sorted(Comparator<? super E> order);

  /** {@return the first of each set of equal elements} */
  S distinct();

  /**
   * {@return the first elements}
   *
   * @param n how many at most; not negative
   */
  S limit(int n);

  /**
   * {@return all but the first elements}
   *
   * @param n how many to leave out; not negative
   */
  S skip(int n);

  /**
   * {@return these elements, followed by more} This collection stays as it is.
   *
   * @param more they pass the hooks and the rules
   * @throws InvariantViolationException if they, or the sum as a whole, break a rule
   */
  S plus(Iterable<? extends E> more);

  /**
   * {@return the elements that equal none of the given ones}
   *
   * @param these compared by {@code equals} and {@code hashCode}
   */
  S minus(Iterable<?> these);

  /**
   * {@return the elements that equal one of the given ones}
   *
   * @param these compared by {@code equals} and {@code hashCode}
   */
  S intersect(Iterable<?> these);

  /** {@return an independent copy that can be changed, even if this collection is read-only} */
  S copy();

  /** {@return a live view that refuses every change} Its views and results are read-only too. */
  S readOnly();

  /**
   * {@return a live view of a range} Its finders see the range; its changes obey the whole list's
   * rules.
   */
  @Override
  S subList(int from, int to);

  /** {@return a live view in reverse order} Its changes obey the whole list's rules. */
  S reversed();

  /**
   * {@return the elements by key, with the keys in order of first appearance}
   *
   * @param <K> the type of the keys
   * @param key may give null
   */
  <K extends @Nullable Object> Map<K, S> groupBy(Function<? super E, ? extends K> key);

  /**
   * {@return the number of elements by key, with the keys in order of first appearance}
   *
   * @param <K> the type of the keys
   * @param key may give null
   */
  <K extends @Nullable Object> Map<K, Long> countBy(Function<? super E, ? extends K> key);

  /**
   * {@return a plain list with a value for each element}
   *
   * @param <R> the type of the values
   * @param f may give null
   */
  <R extends @Nullable Object> List<R> map(Function<? super E, ? extends R> f);

  /**
   * {@return a plain list of the elements of one type}
   *
   * @param <T> that type
   * @param type its class
   */
  <T> List<T> ofType(Class<T> type);

  /** {@return the first element, if there is one} */
  Optional<E> first();

  /** {@return the last element, if there is one} */
  Optional<E> last();

  /**
   * {@return the first element that passes a test}
   *
   * @param test must not change this collection
   */
  Optional<E> find(Predicate<? super E> test);

  /**
   * {@return the element at an index, or empty if that is out of range}
   *
   * @param index a negative one counts from the end, so -1 is the last
   */
  Optional<E> at(int index);

  /**
   * {@return the first element with a key in any property that {@link LookupBy} names}
   *
   * @param key a value, or a {@code Pattern} to search for
   * @throws QueryException if the type has no {@code LookupBy}
   */
  Optional<E> lookup(Object key);

  /**
   * {@return all elements with a key in any property that {@link LookupBy} names}
   *
   * @param key a value, or a {@code Pattern} to search for
   * @throws QueryException if the type has no {@code LookupBy}
   */
  S lookupAll(Object key);

  /**
   * Runs a finder, an aggregate, a projection or a look-up that need not be declared. It never
   * changes the collection. For names from strangers, set {@link CollectionFactory#queryable}.
   *
   * <p>{@code findBy...} gives an {@code Optional}; {@code findAllBy...} and {@code findTop3By...}
   * the declared type; {@code countBy...} a {@code Long}; {@code existsBy...} a {@code Boolean}. If
   * the type declares a finder of that name, that one runs and gives what it is declared to.
   *
   * @param name in camelCase or snake_case
   * @param arguments text is converted to the property's type; any {@link Sort} comes last
   * @return the answer, which is null only if a declared finder gives null
   * @throws QueryException if the name or the arguments do not fit
   */
  @Nullable Object call(String name, @Nullable Object... arguments);

  /**
   * {@return whether {@link #call} knows a name, given the right arguments}
   *
   * @param name in camelCase or snake_case
   */
  boolean respondsTo(String name);

  /**
   * {@return how a query would run now, in words: by which index, or by a scan} The wording is for
   * people, and may change.
   *
   * @param name as for {@link #call}
   * @param arguments as for {@link #call}
   * @throws QueryException if the name or the arguments do not fit
   */
  String explain(String name, @Nullable Object... arguments);

  /**
   * Makes many changes as one. Only the net effect is checked, so the steps on the way may break
   * the rules, as a swap or one half of a transfer does.
   *
   * @param changes works on a plain copy, and must not change this collection itself
   * @throws InvariantViolationException if the outcome breaks a rule; then nothing has changed
   */
  void edit(Consumer<? super List<E>> changes);

  /**
   * Catches up with elements that were mutated: drops indexes and cached values, and checks every
   * rule again. It runs no hook and removes nothing. An unchanged query result is not held to the
   * rules of the whole collection.
   *
   * @throws InvariantViolationException if a rule no longer holds
   */
  void revalidate();

  /**
   * Inserts an element at the start, as {@code List} does from Java 21 on.
   *
   * @param element the element
   */
  void addFirst(E element);

  /**
   * Appends an element, as {@code List} does from Java 21 on.
   *
   * @param element the element
   */
  void addLast(E element);

  /**
   * {@return the first element}
   *
   * @throws NoSuchElementException if there is none
   */
  E getFirst();

  /**
   * {@return the last element}
   *
   * @throws NoSuchElementException if there is none
   */
  E getLast();

  /**
   * Removes the first element.
   *
   * @return that element
   * @throws NoSuchElementException if there is none
   */
  E removeFirst();

  /**
   * Removes the last element.
   *
   * @return that element
   * @throws NoSuchElementException if there is none
   */
  E removeLast();
}
