package dev.listsmith.wrapped;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.change.Preview;
import dev.listsmith.query.table.Splices;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a patch to a list that someone else owns, whole or not at all: if the list throws or drops
 * a part, what it had taken is taken back.
 */
public final class WrappedListWriter {
  private static final int FRAMES_TO_WRITE = 256;

  private final List<Object> wrapped;
  private final @Nullable InnerCollection inner;
  private final Splices change;
  private final Cause.Request request;
  private final int size;

  private WrappedListWriter(List<Object> wrapped, @Nullable InnerCollection inner, Patch patch) {
    this.wrapped = wrapped;
    this.inner = inner;
    this.change = patch.splices();
    this.request = patch.cause().request();
    this.size = wrapped.size();
  }

  /**
   * Writes the patch.
   *
   * @param inner there if the list is itself a Listsmith collection
   * @param cursor there if the change came through the list's own iterator
   */
  public static void write(
      List<Object> wrapped, @Nullable InnerCollection inner, Patch patch, @Nullable Cursor cursor) {
    Object[] added = patch.splices().entering();
    boolean many = patch.cause().request() == Cause.Request.MANY;
    if (patch.splices().at(0) == Patch.UNKNOWN_END) {
      // We cannot look at the list, so we take its word.
      WriteCheck.requireTaken(many ? wrapped.addAll(Arrays.asList(added)) : wrapped.add(added[0]));
      return;
    }
    WrappedListWriter writer = new WrappedListWriter(wrapped, inner, patch);
    if (!many
        && patch.splices().count() == 1
        && patch.splices().leaving().length <= 1
        && added.length <= 1) {
      writer.writeOne(cursor);
    } else {
      writer.writeMany(/* onlyMoves= */ patch.newcomers() == 0 && patch.departed().length == 0);
    }
  }

  /** A list may throw after it has changed, as one does whose listener throws. */
  private void writeOne(@Nullable Cursor cursor) {
    Object[] before = change.leaving();
    Object[] after = change.entering();
    WriteCheck check =
        new WriteCheck(
            wrapped,
            inner,
            change,
            size,
            cursor,
            /* thorough= */ request == Cause.Request.REARRANGE);
    orUndo(
        () -> {
          if (cursor == null || !cursor.tryWrite(change)) {
            replaceOne(before, after, size);
          }
          check.requireStored();
        },
        () -> {
          if (hasChanged(wrapped, change, size)) {
            BulkWriter.requireOwnChange(
                wrapped.size() == size + change.growth()
                    && (after.length == 0 || after[0].equals(wrapped.get(change.at(0)))));
            replaceOne(after, before, wrapped.size());
          }
        });
  }

  /** Each array has one element or none. */
  private void replaceOne(Object[] present, Object[] wanted, int presentSize) {
    int at = change.at(0);
    if (wanted.length == 0) {
      wrapped.remove(at);
    } else if (present.length == 1) {
      wrapped.set(at, wanted[0]);
    } else if (at < presentSize) {
      wrapped.add(at, wanted[0]);
    } else {
      WriteCheck.requireTaken(wrapped.add(wanted[0]));
    }
  }

  /** Whether a list that was given a single change shows a sign of it. */
  public static boolean hasChanged(List<Object> wrapped, Splices change, int oldSize) {
    if (wrapped.size() != oldSize) {
      return true;
    } else if (change.growth() != 0) {
      return false;
    }
    Object present = wrapped.get(change.at(0));
    // A list that hands out copies shows neither object, and can only be judged by equality.
    return present != change.leaving()[0]
        && (present == change.entering()[0] || !Objects.equals(change.leaving()[0], present));
  }

  /** A change of one range is checked and undone by that range, and any other by the whole list. */
  private void writeMany(boolean onlyMoves) {
    boolean ofRange =
        change.count() == 1
            && (change.growth() >= 0
                || (change.entering().length == 0 && request != Cause.Request.SINGLE));
    int from = ofRange ? change.at(0) : 0;
    Object[] original = ofRange ? change.leaving() : wrapped.toArray();
    BulkWriter writer = new BulkWriter(wrapped, inner);
    if (change.leaving().length > 0 || change.count() > 1) {
      int unused = requireStack(FRAMES_TO_WRITE);
    }
    orUndo(
        () -> {
          if (onlyMoves && ofRange) {
            checked(change, size, () -> writer.reorder(from, original, change.entering()));
          } else if (!tryAsOneEdit()) {
            if (ofRange) {
              checked(change, size, () -> writer.rewrite(from, original, change.entering()));
            } else {
              writeScattered(writer, original);
            }
          }
        },
        () -> writer.restore(from, original, wrapped.size() - size, change.entering()));
  }

  /**
   * If the stack is nearly full, it overflows here, and not half-way through a write or its undo.
   */
  private static int requireStack(int frames) {
    return frames == 0 ? 0 : requireStack(frames - 1) + 1;
  }

  /** Hands an inner collection any change that would otherwise take several calls. */
  private boolean tryAsOneEdit() {
    boolean oneCall =
        request == Cause.Request.MANY
            || (change.leaving().length == 0 && change.count() == 1)
            || (change.entering().length == 0 && request != Cause.Request.REARRANGE);
    if (inner == null || oneCall || !inner.tryEdit(draft -> BulkWriter.splice(draft, change))) {
      return false;
    }
    // An edit overlooks an object that keeps its place, but it may have been mutated.
    for (int splice = 0; splice < change.count() && request != Cause.Request.REARRANGE; splice++) {
      List<Object> leaving = change.leaving(splice);
      for (int i = 0; i < Math.min(leaving.size(), change.enters(splice)); i++) {
        if (leaving.get(i) == change.entering(splice).get(i)) {
          wrapped.set(change.atInOutcome(splice) + i, leaving.get(i));
        }
      }
    }
    return true;
  }

  /** Removes first, so that a full list has room for what is then put in. */
  private void writeScattered(BulkWriter writer, Object[] original) {
    Steps steps = Steps.of(change);
    boolean mayOverwrite = change.growth() == 0 && !steps.removals().isEmpty();
    if (mayOverwrite && Steps.end(change) - change.at(0) <= steps.writes()) {
      overwrite(writer, original);
      return;
    }
    if (!steps.removals().isEmpty()) {
      try {
        checked(steps.removals(), size, () -> writer.remove(steps.removals(), original));
      } catch (UnsupportedOperationException fixedSize) {
        if (!mayOverwrite || wrapped.size() != size) {
          throw fixedSize;
        }
        overwrite(writer, original);
        return;
      }
    }
    if (!steps.puts().isEmpty()) {
      int present = wrapped.size();
      checked(steps.puts(), present, () -> writer.put(steps.puts(), present));
    }
  }

  /** Makes a change that keeps the size by setting all from its first splice to its last. */
  private void overwrite(BulkWriter writer, Object[] original) {
    int from = change.at(0);
    Object[] present = Arrays.copyOfRange(original, from, Steps.end(change));
    Object[] wanted =
        new Preview(Arrays.asList(original), change).subList(from, Steps.end(change)).toArray();
    checked(Splices.of(from, present, wanted), size, () -> writer.rewrite(from, present, wanted));
  }

  private void checked(Splices step, int presentSize, Runnable write) {
    WriteCheck check =
        new WriteCheck(wrapped, inner, step, presentSize, null, /* thorough= */ true);
    write.run();
    check.requireStored();
  }

  private static void orUndo(Runnable write, Runnable undo) {
    try {
      write.run();
    } catch (Throwable refused) {
      try {
        undo.run();
      } catch (Throwable stillRefused) {
        if (stillRefused != refused) {
          refused.addSuppressed(stillRefused);
        }
      }
      throw refused;
    }
  }
}
