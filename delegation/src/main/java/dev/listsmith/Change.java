package dev.listsmith;

import dev.listsmith.change.Report;
import dev.listsmith.query.table.Splices;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * One change, as a rule, a watcher or a listener sees it. It stays true whatever becomes of the
 * collection, so it may be handed to another thread.
 *
 * <p>{@link #added} and {@link #removed} say which objects came and went: a replacement has one of
 * each, and a sort has neither. {@link #steps} says where, and shows moves too.
 *
 * <pre>{@code
 * for (Change.Step<Book> step : change.steps()) {
 *   copy.subList(step.at(), step.at() + step.removed().size()).clear();
 *   copy.addAll(step.at(), step.added());
 * }
 * }</pre>
 *
 * @param <E> the element type
 */
@SuppressWarnings("unchecked") // a collection reports only its own elements
public final class Change<E> {
  private final Report report;

  Change(Report report) {
    this.report = report;
  }

  /**
   * {@return the elements that entered, as the hooks left them, in list order} It cannot be
   * changed.
   */
  public List<E> added() {
    return (List<E>) report.added();
  }

  /** {@return the elements that left, in list order} It cannot be changed. */
  public List<E> removed() {
    return (List<E>) report.removed();
  }

  /**
   * {@return the steps that, made in order, turn the old list into the new one} They go from the
   * front of the list to its end. An element that moves is removed by one step and added by
   * another, and one that is put back in its own place is removed and added by the same.
   *
   * <p>If a listener asks for the steps of an append to a lazy list that is not loaded, that loads
   * it.
   */
  public List<Step<E>> steps() {
    return new Steps<>(report.route().splices());
  }

  @Override
  public String toString() {
    return "added " + added() + ", removed " + removed();
  }

  /**
   * One place of a change: some elements are removed there, and others are added in their place.
   *
   * @param <E> the element type
   */
  public static final class Step<E> {
    private final Splices splices;
    private final int splice;

    private Step(Splices splices, int splice) {
      this.splices = splices;
      this.splice = splice;
    }

    /** {@return its position, once the earlier steps are made} */
    public int at() {
      return splices.atInOutcome(splice);
    }

    /** {@return the elements that stood from that position on} It cannot be changed. */
    public List<E> removed() {
      return (List<E>) Collections.unmodifiableList(splices.leaving(splice));
    }

    /** {@return the elements that stand from that position on} It cannot be changed. */
    public List<E> added() {
      return (List<E>) Collections.unmodifiableList(splices.entering(splice));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Step<?> that
          && at() == that.at()
          && removed().equals(that.removed())
          && added().equals(that.added());
    }

    @Override
    public int hashCode() {
      return Objects.hash(at(), removed(), added());
    }

    @Override
    public String toString() {
      return "at " + at() + " removed " + removed() + ", added " + added();
    }
  }

  /** What {@link DelegatingCollection#watch} gives. The watcher is told until this is closed. */
  public interface Watch extends AutoCloseable {
    /** Stops telling the watcher. It may be called again, and from inside the watcher. */
    @Override
    void close();
  }

  /** Makes each step as it is read, since a change may have a million. */
  private static final class Steps<E> extends AbstractList<Step<E>> implements RandomAccess {
    private final Splices splices;

    Steps(Splices splices) {
      this.splices = splices;
    }

    @Override
    public Step<E> get(int index) {
      return new Step<>(splices, Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
      return splices.isEmpty() ? 0 : splices.count();
    }
  }
}
