package dev.listsmith;

import dev.listsmith.list.Blueprint;
import dev.listsmith.list.GuardedList;
import dev.listsmith.list.RootLists;
import dev.listsmith.query.QueryException;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes collections of one declared type, with what is known only at run time. A setting adds to
 * the type's own rules and never lifts one.
 *
 * <p>A factory is immutable: each setting returns a new one, and the old one does not change. It is
 * cheap and thread-safe. Faults in the declaration or the settings are found when the first
 * collection is made.
 *
 * <pre>{@code
 * Books books = DelegatingCollection.factory(Books.class)
 *     .require(book -> book.year() <= thisYear, "a book is published")
 *     .afterChange(change -> audit.record(change.added()))
 *     .copyOf(source);
 * }</pre>
 *
 * @param <E> the element type
 * @param <S> the declared type
 */
public final class CollectionFactory<E, S extends Iterable<E>> {
  private final Class<S> type;
  private final Blueprints blueprints;
  private final Settings settings;

  /** Racing threads may each make one. A blueprint is immutable, so it needs no lock. */
  private @Nullable Blueprint blueprint;

  private CollectionFactory(Class<S> type, Blueprints blueprints, Settings settings) {
    this.type = type;
    this.blueprints = blueprints;
    this.settings = settings;
  }

  static <E, S extends Iterable<E>> CollectionFactory<E, S> of(
      Class<S> type, @Nullable Class<E> element) {
    return new CollectionFactory<>(
        type, Blueprints.of(Objects.requireNonNull(type, "type"), element), Settings.NONE);
  }

  /**
   * Adds a rule for each element that enters, as {@link Invariant} does.
   *
   * @param test false refuses the element
   * @param rule what holds, in words, for the exception
   * @return a new factory
   */
  public CollectionFactory<E, S> require(Predicate<? super E> test, String rule) {
    return with(
        Settings.Kind.REQUIRE,
        List.of(Objects.requireNonNull(test, "test"), Objects.requireNonNull(rule, "rule")));
  }

  /**
   * Adds a rule for each change, removals too. It does not judge a load, nor {@code wrap}.
   *
   * @param test false refuses the change
   * @param rule what holds, in words, for the exception
   * @return a new factory
   */
  public CollectionFactory<E, S> requireOfChange(Predicate<? super Change<E>> test, String rule) {
    return with(
        Settings.Kind.REQUIRE_OF_CHANGE,
        List.of(Objects.requireNonNull(test, "test"), Objects.requireNonNull(rule, "rule")));
  }

  /**
   * Adds a hook that converts each entering element, after the type's {@link BeforeAdd} methods and
   * before any rule. It may run for a change that is then refused.
   *
   * @param hook gives the element to add, never null
   * @return a new factory
   */
  public CollectionFactory<E, S> beforeAdd(UnaryOperator<E> hook) {
    return with(Settings.Kind.BEFORE_ADD, List.of(Objects.requireNonNull(hook, "hook")));
  }

  /**
   * Adds a listener, which runs once after each change is made. It is not told of the first load,
   * nor of changes to query results. If it throws, the change stands.
   *
   * @param listener may read and change the collection
   * @return a new factory
   */
  public CollectionFactory<E, S> afterChange(Consumer<? super Change<E>> listener) {
    return with(Settings.Kind.AFTER_CHANGE, List.of(Objects.requireNonNull(listener, "listener")));
  }

  /**
   * Adds one key that no two elements may share, as {@link Unique} does.
   *
   * @param paths the parts of that one key; for two keys, call this twice
   * @return a new factory
   */
  public CollectionFactory<E, S> unique(String... paths) {
    return withPaths(Settings.Kind.UNIQUE, paths);
  }

  /**
   * Promises that a property does not change inside the collection, as {@link Indexed} does.
   *
   * @param path a dotted path
   * @return a new factory
   */
  public CollectionFactory<E, S> index(String path) {
    return with(Settings.Kind.INDEX, List.of(Objects.requireNonNull(path, "path")));
  }

  /**
   * Limits the paths that {@code call}, {@code where}, {@code orderBy} and a {@code Sort} may name.
   * Any other is a {@link QueryException}, also when {@code call} names a declared finder. A route
   * that passes on text from strangers should set this.
   *
   * @param paths whole dotted paths, through any accessor; they add to those given before
   * @return a new factory
   */
  public CollectionFactory<E, S> queryable(String... paths) {
    return withPaths(Settings.Kind.QUERYABLE, paths);
  }

  /**
   * For mixed lists: looks for an unknown property on each element's own class. An element without
   * it fails both a test and its negation. A misspelt property then matches nothing, and is no
   * error.
   *
   * @return a new factory
   */
  public CollectionFactory<E, S> lenient() {
    return with(Settings.Kind.LENIENT, List.of());
  }

  /**
   * Makes every call atomic, {@code edit} and the type's own methods included, but for {@code
   * final} ones, which cannot be wrapped. Iterators and streams read a snapshot. Two calls in a row
   * are not atomic: put them in one method, or in an {@code edit}.
   *
   * <p>A method is not locked either if it is private, is package-private in another package, or
   * cannot be overridden without a separate method of its signature. An iterator writes by
   * position, so on a wrapped {@code LinkedList} prefer {@code removeIf} and {@code replaceAll}.
   *
   * @return a new factory
   */
  public CollectionFactory<E, S> threadSafe() {
    return with(Settings.Kind.THREAD_SAFE, List.of());
  }

  /**
   * As {@link #threadSafe}, but every collection of this factory takes the given lock, from its
   * first load on. Collections that share a lock cannot deadlock one another, and a cluster's lock
   * makes each call on a wrapped distributed list atomic across nodes.
   *
   * <p>A view shares the lock. A query result or a copy gets one of its own. A collection that has
   * the given lock cannot be serialized.
   *
   * <p>If {@code lock()} throws, the call has done nothing. If {@code unlock()} throws, the change
   * stands, and that exception is thrown, or suppressed in the call's own.
   *
   * @param lock exclusive and reentrant; it replaces any given before, and wins over {@code
   *     threadSafe()} in either order
   * @return a new factory
   */
  public CollectionFactory<E, S> lockWith(Lock lock) {
    return threadSafe()
        .with(Settings.Kind.LOCK_WITH, List.of(Objects.requireNonNull(lock, "lock")));
  }

  /**
   * Gives the arguments for an abstract class's constructor, which also runs for each result and
   * view. The most specific constructor that takes them is used.
   *
   * @param arguments they replace any given before; a bare {@code null} is one null argument
   * @return a new factory
   */
  public CollectionFactory<E, S> arguments(@Nullable Object @Nullable ... arguments) {
    @Nullable Object[] copy = arguments == null ? new Object[1] : arguments.clone();
    return with(Settings.Kind.ARGUMENTS, Arrays.asList(copy));
  }

  /**
   * On the module path, stands in for {@code opens} lines: it opens the packages of the lookup's
   * module to Listsmith's two modules, for good. A lookup cannot be serialized, so neither can a
   * collection of this factory.
   *
   * @param lookup {@code MethodHandles.lookup()}, called in the module of the declared type
   * @return a new factory
   */
  public CollectionFactory<E, S> accessWith(MethodHandles.Lookup lookup) {
    return with(Settings.Kind.ACCESS_WITH, List.of(Objects.requireNonNull(lookup, "lookup")));
  }

  /**
   * {@return an empty collection}
   *
   * @throws DefinitionException with every fault of the declaration and the settings
   */
  public S create() {
    return instanceOf(RootLists.empty(blueprint()));
  }

  /**
   * {@return a collection of its own}
   *
   * @param elements read once, and not kept; they pass the hooks and the rules
   * @throws DefinitionException with every fault of the declaration and the settings
   * @throws InvariantViolationException if the elements break a rule
   */
  public S copyOf(Iterable<? extends E> elements) {
    return instanceOf(RootLists.owning(blueprint(), elements));
  }

  /**
   * {@return a collector that makes a collection with one {@link #copyOf}} The stream may be
   * parallel.
   */
  public Collector<E, ?, S> collector() {
    return Collectors.collectingAndThen(Collectors.<E>toList(), this::copyOf);
  }

  /**
   * Finds everything that {@link #copyOf} would refuse, for imports and forms. The hooks and the
   * rules run, but no listener does.
   *
   * <p>Each broken element rule and each clash is an entry, in the order of the input. The rules of
   * neighbours, of groups and of the whole run only if there was none. A null element breaks the
   * rule "not null". A hook or rule that throws is an entry under its own name, with that cause. A
   * refused element claims no key.
   *
   * @param elements read once, and not kept
   * @return an unmodifiable list, which is empty exactly when {@code copyOf} would succeed
   * @throws DefinitionException with every fault of the declaration and the settings
   */
  public List<InvariantViolationException> violations(Iterable<? extends E> elements) {
    return RootLists.audit(blueprint(), elements).stream()
        .map(InvariantViolationException.class::cast)
        .toList();
  }

  /**
   * {@return a collection that writes through to a list} It keeps no index and no cached value,
   * since the list's owner can change it unseen.
   *
   * <p>A write that the list silently drops throws {@code IllegalStateException}, and one that
   * makes it evict another element counts as made. They are told apart by the ends of the list, so
   * repeated elements can hide the difference:
   *
   * <ul>
   *   <li>{@code add(e)} is believed if the list returns true and ends with an element equal to
   *       {@code e}.
   *   <li>An iterator's {@code add} counts as dropped if the list keeps its size, its first element
   *       and its last.
   *   <li>An {@code addAll} that repeats the last element counts as dropped if the list is too
   *       short afterwards and still starts with the same eight elements.
   * </ul>
   *
   * <p>An {@code edit} writes removals first, then replacements and insertions. If it keeps the
   * size, and setting is no more work or the list has a fixed size, it sets the elements instead. A
   * {@code LinkedList} is walked a few times for each call, not once for each element.
   *
   * <p>The list may itself be a Listsmith collection. If its listener throws, that counts as the
   * list throwing. The undo is then an ordinary change, which its hooks, rules and listeners see.
   *
   * @param backing what it holds is checked, but passes no hook
   * @throws DefinitionException with every fault of the declaration and the settings
   * @throws InvariantViolationException if the list breaks a rule
   */
  @SuppressWarnings("unchecked") // the gate lets only an E in
  public S wrap(List<E> backing) {
    Objects.requireNonNull(backing, "backing");
    return instanceOf(RootLists.wrapping(blueprint(), (List<Object>) backing));
  }

  /**
   * {@return a collection that writes through to whichever list a supplier gives} Nothing is read
   * or checked up front, which suits a list that an ORM loads late or swaps.
   *
   * @param backing asked anew at each call
   * @throws DefinitionException with every fault of the declaration and the settings
   */
  @SuppressWarnings("unchecked") // the gate lets only an E in
  public S wrapLazily(Supplier<? extends List<E>> backing) {
    Objects.requireNonNull(backing, "backing");
    return instanceOf(
        RootLists.wrappingLazily(blueprint(), (Supplier<List<Object>>) (Supplier<?>) backing));
  }

  /**
   * Not {@code type.cast}: a JVM remembers only the last interface that it tested a class for, and
   * searches anew each time that changes.
   */
  @SuppressWarnings("unchecked") // the blueprint is that of our type
  private S instanceOf(GuardedList list) {
    return (S) list.instance();
  }

  private CollectionFactory<E, S> withPaths(Settings.Kind kind, String[] paths) {
    for (String path : Objects.requireNonNull(paths, "paths")) {
      Objects.requireNonNull(path, "path");
    }
    return with(kind, List.of(paths));
  }

  private CollectionFactory<E, S> with(
      Settings.Kind kind, List<? extends @Nullable Object> values) {
    return new CollectionFactory<>(type, blueprints, settings.with(kind, values));
  }

  private Blueprint blueprint() {
    Blueprint known = blueprint;
    if (known == null) {
      known = blueprints.with(settings);
      blueprint = known;
    }
    return known;
  }
}
