package dev.listsmith.guard;

import java.util.List;
import java.util.Objects;

/**
 * Writes a patch to a list that someone else owns, whole or not at all: if the list throws or drops
 * a part, what it had taken is taken back.
 */
final class BackingWriter {
  private BackingWriter() {}

  static void write(List<Object> backing, Patch patch) {
    if (patch.before.length <= 1 && patch.after.length <= 1 && !patch.bulk) {
      writeOne(backing, patch);
    } else {
      writeMany(backing, patch);
    }
  }

  /** A list may throw after it has changed, as one does whose listener throws. */
  private static void writeOne(List<Object> backing, Patch patch) {
    int size = backing.size();
    WriteCheck check = new WriteCheck(backing, patch, size);
    orUndo(
        () -> {
          if (patch.cursor == null || !patch.cursor.tryWrite(patch)) {
            replaceOne(backing, patch.from, patch.before, patch.after, size);
          }
          check.requireStored();
        },
        () -> {
          if (hasChanged(backing, patch, size)) {
            BulkWriter.requireOwnChange(
                backing.size() == size + patch.growth()
                    && (patch.after.length == 0 || patch.after[0].equals(backing.get(patch.from))));
            replaceOne(backing, patch.from, patch.after, patch.before, backing.size());
          }
        });
  }

  /** Each array has one element or none. */
  private static void replaceOne(
      List<Object> backing, int at, Object[] present, Object[] wanted, int size) {
    if (wanted.length == 0) {
      backing.remove(at);
    } else if (present.length == 1) {
      backing.set(at, wanted[0]);
    } else if (at < size) {
      backing.add(at, wanted[0]);
    } else {
      WriteCheck.requireTaken(backing.add(wanted[0]));
    }
  }

  /** Whether a list that was given a single change shows a sign of it. */
  static boolean hasChanged(List<Object> backing, Patch patch, int oldSize) {
    if (backing.size() != oldSize) {
      return true;
    } else if (patch.growth() != 0) {
      return false;
    }
    Object present = backing.get(patch.from);
    // A list that hands out copies shows neither object, and can only be judged by equality.
    return present != patch.before[0]
        && (present == patch.after[0] || !Objects.equals(patch.before[0], present));
  }

  private static void writeMany(List<Object> backing, Patch patch) {
    int size = backing.size();
    boolean scattered = patch.form == Patch.Form.REMOVAL;
    Object[] original = scattered ? backing.toArray() : patch.before;
    BulkWriter writer = new BulkWriter(backing, patch);
    WriteCheck check = new WriteCheck(backing, patch, size);
    orUndo(
        () -> {
          writer.write(original);
          check.requireStored();
        },
        () -> writer.restore(scattered ? 0 : patch.from, original, backing.size() - size));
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
