package dev.listsmith.list;

import dev.listsmith.change.Report;
import dev.listsmith.change.Route;
import dev.listsmith.query.jit.Handles;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All who follow one list: its live views, the views of those, and the watchers of any of them.
 *
 * <p>Views are held weakly, and in the order of their making, so each comes after its source. A
 * watcher holds its view, and a view its source, so whatever is watched stays alive. A watcher may
 * open or close a watch while it is being told.
 */
final class Audience {
  final RootList origin;
  private final Roster<WeakReference<LiveList>> views = new Roster<>();
  private final ReferenceQueue<LiveList> collected = new ReferenceQueue<>();
  private final Roster<Watcher> watchers = new Roster<>();

  /** Many readers of a list without a lock may find a view behind. They take turns on this. */
  private final Object recovery = new Object();

  /** The thread that is working views out anew, outside any change. */
  private volatile @Nullable Thread catchingUp;

  private int refreshes;

  /** Whether all views are up to date, and watchers are being told. */
  private boolean telling;

  Audience(RootList origin) {
    this.origin = origin;
  }

  /**
   * What a view must show to be current. It rises by one for a change, and by more for a refresh.
   */
  int version() {
    return origin.version() + 2 * refreshes;
  }

  boolean isTelling() {
    return telling;
  }

  boolean isEmpty() {
    return views.snapshot().isEmpty() && watchers.snapshot().isEmpty();
  }

  void add(LiveList view) {
    forgetCollectedViews();
    views.add(new WeakReference<>(view, collected));
  }

  void add(Watcher watcher) {
    watchers.add(watcher);
  }

  void remove(Watcher watcher) {
    watchers.remove(watcher);
  }

  private void forgetCollectedViews() {
    for (Reference<?> view = collected.poll(); view != null; view = collected.poll()) {
      views.remove(view);
    }
  }

  private void forEachView(Consumer<LiveList> action) {
    List<WeakReference<LiveList>> known = views.snapshot();
    for (int i = 0; i < known.size(); i++) {
      LiveList view = known.get(i).get();
      if (view != null) {
        action.accept(view);
      }
    }
  }

  /**
   * Brings the views up to date, and then tells the watchers.
   *
   * @param change what the origin has just gone through, if anything
   * @return the first thing that a watcher threw
   */
  @Nullable Throwable publish(@Nullable Report change) {
    forgetCollectedViews();
    List<Watcher> told = watchers.snapshot();
    Throwable first = null;
    try {
      Route route = change == null || views.snapshot().isEmpty() ? null : change.route();
      forEachView(view -> view.update(route));
      telling = true;
      for (int i = 0; i < told.size(); i++) {
        first = told.get(i).hear(change, first);
      }
    } finally {
      telling = false;
      forEachView(LiveList::forgetNews);
    }
    return first;
  }

  /** Drops the indexes and the cached values of the views, for when elements were mutated. */
  void dropWhatViewsKeep() {
    forEachView(LiveList::dropWhatIsKept);
  }

  /** Tests and places all elements again. */
  void refresh() {
    if (isBusy()) {
      throw origin.busy();
    }
    refreshes++;
    catchUp();
  }

  /** Makes a view current for a reader, or throws what keeps it from being so. */
  void recover(LiveList view) {
    catchUpIfFree();
    view.requireNoFailure();
  }

  void catchUpIfFree() {
    if (!isBusy()) {
      catchUp();
    }
  }

  @SuppressWarnings("ReferenceEquality") // a subclass of Thread may have its own equals
  private boolean isBusy() {
    return origin.isChanging() || catchingUp == Thread.currentThread();
  }

  private void catchUp() {
    if (origin.ownLock() != null) {
      catchUpAlone(); // without the monitor, which would pin a virtual thread
    } else {
      synchronized (recovery) {
        catchUpAlone();
      }
    }
  }

  private void catchUpAlone() {
    catchingUp = Thread.currentThread();
    try {
      Throwable fromWatcher = origin.reading(() -> publish(null));
      if (fromWatcher != null) {
        throw Handles.rethrow(fromWatcher);
      }
    } finally {
      catchingUp = null;
    }
  }
}
