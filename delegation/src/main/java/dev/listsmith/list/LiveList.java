package dev.listsmith.list;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.change.Report;
import dev.listsmith.change.Route;
import dev.listsmith.live.Backlog;
import dev.listsmith.live.Criteria;
import dev.listsmith.live.Placement;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A read-only list that is kept equal to a filter and a stable sort of another. It has a table of
 * its own, so that it can index and cache as an owned list does.
 *
 * <p>It notes the version of the <em>origin</em> that it shows: the owned list at the head of the
 * chain of views. Whatever stops an update, the user's test or a lack of memory, just leaves that
 * note behind. The view is then worked out anew at the next change or read, unless the elements
 * that stopped it still would.
 */
final class LiveList extends RootList {
  private final Audience family;
  private final RootList origin;

  /** Null for a view of the origin itself. */
  private final @Nullable LiveList parent;

  private final Predicate<Object> test;
  private final Comparator<Object> order;
  private final Table table = Table.lasting();

  /** Volatile, since one of many readers may be the one that makes it current. */
  private volatile int versionShown;

  /** Null while it is behind. */
  private @Nullable Placement placement;

  /** What it ran the user's code through when it last tried to catch up, if it got so far. */
  private @Nullable Criteria criteria;

  private int versionTried;

  /** Null unless it is behind, and has tried to catch up. */
  private @Nullable Backlog backlog;

  /** The change at which it fell behind, until the backlog has it. */
  private Route unfinished = Route.NONE;

  private @Nullable Throwable failure;

  /** Its own part of the change that is being published, for its views and its watchers. */
  private Route news = Route.NONE;

  private @Nullable Report report;

  LiveList(RootList source, Audience family, Predicate<Object> test, Comparator<Object> order) {
    super(source.blueprint, source.ownLock(), /* partial= */ true, /* readOnly= */ true);
    this.family = family;
    this.origin = family.origin;
    this.parent = source instanceof LiveList view ? view : null;
    this.test = test;
    this.order = order;
    extras().audience = family;
    this.placement = new Placement(test, order);
    table.fill(placement.fill(source.toArray()));
    this.versionTried = family.version();
    this.versionShown = versionTried;
  }

  boolean isCurrent() {
    return versionShown == family.version();
  }

  /**
   * Catches up with its source, which has had its turn. It keeps what is thrown for its readers.
   *
   * @param change what the origin has just gone through, if anything
   */
  void update(@Nullable Route change) {
    forgetNews();
    if (isCurrent()) {
      return;
    }
    int version = family.version();
    boolean missedNothing = versionTried == (change == null ? version : version - 1);
    Placement known = missedNothing ? placement : null;
    Criteria tried = missedNothing ? criteria : null;
    placement = null;
    criteria = null;
    versionTried = version;
    try {
      Route ofOrigin = change == null ? Route.NONE : change;
      Route ofSource = parent == null ? ofOrigin : parent.news;
      if (known != null && (parent == null || parent.isCurrent())) {
        unfinished = ofOrigin;
        criteria = known.criteria();
        show(known.follow(ofSource, table));
        unfinished = Route.NONE;
      } else {
        Backlog owed = backlogWith(ofOrigin);
        if (parent != null && !parent.isCurrent()) {
          failure = parent.failure;
          return;
        }
        if (tried != null && tried.culpritsOutlast(ofSource)) {
          criteria = tried;
          tried.retryCulprits();
        }
        known = workOutAnew(owed);
      }
      placement = known;
      failure = null;
      versionShown = version;
    } catch (Throwable thrown) {
      failure = thrown;
    }
  }

  private Backlog backlogWith(Route change) {
    Backlog owed = backlog == null ? new Backlog() : backlog;
    backlog = owed;
    owed.note(unfinished);
    unfinished = Route.NONE;
    owed.note(change);
    return owed;
  }

  private Placement workOutAnew(Backlog owed) {
    Placement fresh = new Placement(test, order);
    criteria = fresh.criteria();
    Object[] shown = fresh.fill((parent == null ? origin : parent).toArray());
    dropWhatIsKept();
    show(owed.between(table.toArray(), shown));
    backlog = null;
    return fresh;
  }

  private void show(Route change) {
    if (!change.splices().isEmpty()) {
      boolean structural = new Patch(change.splices(), Cause.SINGLE).isStructural();
      table.change(change.splices(), null);
      structuralChanges += structural ? 1 : 0;
      otherChanges += structural ? 0 : 1;
      news = change;
    }
  }

  /** What to tell its watchers. Null if the change has passed it by. */
  @Nullable Report report() {
    if (report == null && !news.splices().isEmpty()) {
      report = new Report(news);
    }
    return report;
  }

  void forgetNews() {
    news = Route.NONE;
    report = null;
  }

  @Override
  public Table table() {
    if (!isCurrent()) {
      family.recover(this);
    }
    return table;
  }

  /** Throws what last kept it from being current, if it still is not. */
  void requireNoFailure() {
    Throwable thrown = failure;
    if (thrown != null && !isCurrent()) {
      throw Handles.rethrow(thrown);
    }
  }

  /** A view that is about to recover must do so before a reader notes its version. */
  @Override
  public int version() {
    Table unused = table();
    return super.version();
  }

  @Override
  int length() {
    return table().size();
  }

  @Override
  Object elementAt(int index) {
    return table().get(index);
  }

  @Override
  public List<Object> contents() {
    return table();
  }

  @Override
  public Iterable<Table> pieces() {
    return List.of(table());
  }

  @Override
  public Table indexedTable() {
    return table();
  }

  @Override
  public void showing(Table elements, Runnable rule) {
    throw new AssertionError("No change goes through a live view.");
  }

  @Override
  void write(Patch patch, @Nullable Runnable judge) {
    throw new AssertionError("No change goes through a live view.");
  }

  @Override
  void forgetWhatIsKept() {
    table.dropWhatIsKept();
  }

  @Override
  boolean mayCache() {
    return true;
  }

  @Override
  public boolean isRandomAccess() {
    return true;
  }
}
