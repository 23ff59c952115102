package dev.listsmith.patch;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a patch to a list that someone else owns, whole or not at all: if the list throws or drops
 * a part, what it had taken is taken back.
 */
public final class WrappedListWriter {
  private WrappedListWriter() {}

  /** Writes the patch; {@code inner} is there if the list is itself a Listsmith collection. */
  public static void write(List<Object> wrapped, @Nullable InnerCollection inner, Patch patch) {
    if (patch.from() == Patch.UNKNOWN_END) {
      // We cannot look at the list, so we take its word.
      Object[] added = patch.after();
      WriteCheck.requireTaken(
          patch.isBulk() ? wrapped.addAll(Arrays.asList(added)) : wrapped.add(added[0]));
      return;
    }
    int size = wrapped.size();
    if (patch.form() == Patch.Form.SCATTERED) {
      writeScattered(wrapped, inner, patch, size);
      return;
    }
    WriteCheck check = new WriteCheck(wrapped, inner, patch, size);
    if (patch.before().length <= 1 && patch.after().length <= 1 && !patch.isBulk()) {
      writeOne(wrapped, patch, size, check);
    } else {
      writeMany(wrapped, inner, patch, size, check);
    }
  }

  /** A list may throw after it has changed, as one does whose listener throws. */
  private static void writeOne(List<Object> wrapped, Patch patch, int size, WriteCheck check) {
    Patch.Cursor cursor = patch.cursor();
    orUndo(
        () -> {
          if (cursor == null || !cursor.tryWrite(patch)) {
            replaceOne(wrapped, patch.from(), patch.before(), patch.after(), size);
          }
          check.requireStored();
        },
        () -> {
          if (hasChanged(wrapped, patch, size)) {
            BulkWriter.requireOwnChange(
                wrapped.size() == size + patch.growth()
                    && (patch.after().length == 0
                        || patch.after()[0].equals(wrapped.get(patch.from()))));
            replaceOne(wrapped, patch.from(), patch.after(), patch.before(), wrapped.size());
          }
        });
  }

  /** Each array has one element or none. */
  private static void replaceOne(
      List<Object> wrapped, int at, Object[] present, Object[] wanted, int size) {
    if (wanted.length == 0) {
      wrapped.remove(at);
    } else if (present.length == 1) {
      wrapped.set(at, wanted[0]);
    } else if (at < size) {
      wrapped.add(at, wanted[0]);
    } else {
      WriteCheck.requireTaken(wrapped.add(wanted[0]));
    }
  }

  /** Whether a list that was given a single change shows a sign of it. */
  public static boolean hasChanged(List<Object> wrapped, Patch patch, int oldSize) {
    if (wrapped.size() != oldSize) {
      return true;
    } else if (patch.growth() != 0) {
      return false;
    }
    Object present = wrapped.get(patch.from());
    // A list that hands out copies shows neither object, and can only be judged by equality.
    return present != patch.before()[0]
        && (present == patch.after()[0] || !Objects.equals(patch.before()[0], present));
  }

  private static void writeMany(
      List<Object> wrapped,
      @Nullable InnerCollection inner,
      Patch patch,
      int size,
      WriteCheck check) {
    boolean isRemoval = patch.form() == Patch.Form.REMOVAL;
    Object[] original = isRemoval ? wrapped.toArray() : patch.before();
    BulkWriter writer = new BulkWriter(wrapped, inner, patch);
    orUndo(
        () -> {
          writer.write(original);
          check.requireStored();
        },
        () -> writer.restore(isRemoval ? 0 : patch.from(), original, wrapped.size() - size));
  }

  /**
   * Only the places that change are written, but the whole list is checked and, if need be,
   * restored.
   */
  private static void writeScattered(
      List<Object> wrapped, @Nullable InnerCollection inner, Patch patch, int size) {
    Object[] original = wrapped.toArray();
    Patch whole =
        new Patch(
            Patch.Form.SPLICE, 0, original, Preview.of(Arrays.asList(original), patch).toArray());
    WriteCheck check = new WriteCheck(wrapped, inner, whole, size);
    BulkWriter writer = new BulkWriter(wrapped, inner, patch);
    orUndo(
        () -> {
          writer.write(original);
          check.requireStored();
        },
        () -> writer.restore(0, original, wrapped.size() - size));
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
