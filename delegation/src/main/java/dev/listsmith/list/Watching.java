package dev.listsmith.list;

import dev.listsmith.rule.Listener;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Predicate;

/** The ways to join the {@link Audience} of a list. */
public final class Watching {
  private Watching() {}

  public static Watcher watch(Iterable<?> collection, Listener listener) {
    RootList watched = wholeListOf(collection, "watch");
    return watched.atomically(
        () -> {
          Audience audience = audienceOf(watched);
          if (watched instanceof LiveList view && !view.isCurrent()) {
            audience.catchUpIfFree(); // or the watcher would be told of earlier changes
          }
          Watcher watcher = new Watcher(watched, audience, listener);
          audience.add(watcher);
          return watcher;
        });
  }

  /** Gives the view's instance of the declared type. */
  public static Object live(Iterable<?> source, Predicate<Object> test, Comparator<Object> order) {
    RootList list = wholeListOf(source, "live");
    if (list instanceof WrappedList) {
      throw new IllegalArgumentException(
          "live cannot follow a wrapped list, since its owner can change it unseen. Make the "
              + list.blueprint.typeName()
              + " with copyOf, or watch it.");
    }
    return list.atomically(
        () -> {
          Audience audience = audienceOf(list);
          LiveList view = audience.origin.reading(() -> new LiveList(list, audience, test, order));
          audience.add(view);
          return view.attach().instance();
        });
  }

  private static RootList wholeListOf(Iterable<?> collection, String method) {
    Objects.requireNonNull(collection, "collection");
    // A mock of a generated class has no list.
    GuardedList list = collection instanceof Generated ours ? ours.listsmith$list() : null;
    if (list == null) {
      throw new IllegalArgumentException(
          method
              + " needs a collection that Listsmith made, found "
              + collection.getClass().getName()
              + ". Make one with copyOf.");
    }
    if (list instanceof ViewList view && (view.isRange() || view.isReversed())) {
      throw new IllegalArgumentException(
          method
              + " cannot follow "
              + (view.isRange() ? "a sub-list" : "reversed()")
              + ". Give it the whole "
              + list.blueprint.typeName()
              + (view.isRange() ? "." : ", or a live view with an order."));
    }
    if (!list.root().isAttached()) {
      throw new IllegalStateException(
          "The constructor of "
              + list.blueprint.typeName()
              + " may not call "
              + method
              + ", since it runs again for each result and view.");
    }
    return list.root();
  }

  private static Audience audienceOf(RootList list) {
    Audience audience = list.audience();
    RootList origin = audience == null ? list : audience.origin;
    if (origin.isChanging() && (audience == null || !audience.isTelling())) {
      throw new IllegalStateException(
          list.blueprint.typeName()
              + " is in the middle of a change. Call watch or live before it or after it, and not from a rule, a hook, a predicate, a comparator or an edit.");
    }
    return audience != null ? audience : list.newAudience();
  }
}
