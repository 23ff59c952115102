package dev.listsmith;

import dev.listsmith.Settings.Kind;
import dev.listsmith.list.GuardedList;
import dev.listsmith.list.RootLists;
import dev.listsmith.rule.Waiver;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is written in place of a collection. Every later release must read it, so these classes and
 * their fields keep their names.
 *
 * <p>Format 1 was written by a release that overlooked some rules, so all that it holds gets a
 * {@link Waiver}. Format 2 adds two fields that say how much of a waiver is left: for a collection
 * that never was in format 1, none.
 *
 * <p>It has no {@code readObject}. A stream finds classes through the loader of the nearest such
 * method, and ours may not see the user's.
 */
@SuppressWarnings("serial") // the elements and the settings are the user's to make Serializable
final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 2;

  private final int format;

  // These two are array classes, which carry no serialVersionUID to match. So a type can gain a
  // finder or a rule, and still read what was written before.
  private final Class<?> type;
  private final @Nullable Class<?> element;

  private final boolean partial;
  private final boolean readOnly;
  private final String[] settingKinds;
  private final @Nullable Object[][] settingValues;
  private final Object[] elements;

  /** The positions of the elements that were first stored in format 1. That format lacks it. */
  private final int[] waived;

  /** Whether the collection has not changed since it was stored in format 1. */
  private final boolean waivedAsWhole;

  private final Recheck recheck = new Recheck();

  SerialForm(Class<?> type, @Nullable Class<?> element, Settings settings, GuardedList list) {
    List<Settings> kept =
        Arrays.stream(settings.inOrder())
            .filter(setting -> setting.kind() != Kind.AFTER_CHANGE || list.hasListeners())
            .filter(setting -> setting.kind() != Kind.LOCK_WITH || list.hasGivenLock())
            .toList();
    this.format = FORMAT;
    this.type = type.arrayType();
    this.element = element == null ? null : element.arrayType();
    this.partial = list.isPartial();
    this.readOnly = list.isReadOnly();
    this.settingKinds = kept.stream().map(setting -> setting.kind().name()).toArray(String[]::new);
    this.settingValues =
        kept.stream().map(setting -> setting.values().toArray()).toArray(Object[][]::new);
    Object[] contents = list.toArray();
    Waiver waiver = list.blueprint().rules().waiver();
    this.elements = contents;
    this.waived =
        IntStream.range(0, contents.length).filter(i -> waiver.covers(contents[i])).toArray();
    this.waivedAsWhole = waiver.coversWhole(contents);
  }

  private Waiver waiver(Object[] contents) {
    if (format == 1) {
      return new Waiver(contents, /* asWhole= */ true);
    }
    return new Waiver(Arrays.stream(waived).mapToObj(i -> contents[i]).toArray(), waivedAsWhole);
  }

  /** Whether the positions ascend within the elements, and a waiver of the whole has them all. */
  private boolean hasSoundWaiver() {
    return waived != null
        && IntStream.range(0, waived.length)
            .allMatch(i -> waived[i] > (i == 0 ? -1 : waived[i - 1]) && waived[i] < elements.length)
        && (!waivedAsWhole || waived.length == elements.length);
  }

  private Settings settings() {
    Settings settings = Settings.NONE;
    for (int i = 0; i < settingKinds.length; i++) {
      Kind kind = Kind.valueOf(settingKinds[i]);
      List<@Nullable Object> values = Arrays.asList(settingValues[i].clone());
      // A shareable setting outlives this collection, so it must hold nothing but text.
      settings =
          settings.with(
              kind, kind.shareable ? values.stream().map(String::valueOf).toList() : values);
    }
    return settings;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    Settings settings = settings();
    if (settings.has(Kind.LOCK_WITH)) {
      throw new NotSerializableException(
          type.getComponentType().getSimpleName()
              + " cannot be written, since a copy of the lock given to lockWith(...) would shut nobody out. Write a copy() of the collection, or use threadSafe().");
    }
    for (Settings setting : settings.inOrder()) {
      for (Object value : setting.values()) {
        if (value != null && !(value instanceof Serializable)) {
          throw unwritable(setting.kind(), value.getClass());
        }
      }
    }
    out.defaultWriteObject();
  }

  private NotSerializableException unwritable(Kind kind, Class<?> culprit) {
    String advice =
        switch (kind) {
          case ACCESS_WITH -> "Open the package in the module-info instead.";
          case REQUIRE, REQUIRE_OF_CHANGE, BEFORE_ADD ->
              "Make it so, or declare it on the type instead.";
          default -> "Make it so.";
        };
    return new NotSerializableException(
        type.getComponentType().getSimpleName()
            + " cannot be written without what was given to "
            + kind.method()
            + "(...), and "
            + (culprit.isHidden() ? "that lambda" : culprit.getName())
            + " is not Serializable. "
            + advice);
  }

  private Object readResolve() throws InvalidObjectException {
    if (format < 1 || format > FORMAT) {
      throw new InvalidObjectException(
          "This collection is in format "
              + format
              + ", and this release of Listsmith reads formats 1 to "
              + FORMAT
              + ".");
    }
    try {
      Class<?> declared = type.getComponentType();
      if (!Serializable.class.isAssignableFrom(declared)) {
        throw new InvalidObjectException(declared.getName() + " is not Serializable.");
      } else if (format > 1 && !hasSoundWaiver()) {
        throw new InvalidObjectException("The stream is corrupt.");
      }
      // The stream may hand the same array to other objects too.
      Object[] contents = Arrays.copyOf(elements, elements.length, Object[].class);
      GuardedList restored =
          RootLists.restoring(
              Blueprints.of(declared, element == null ? null : element.getComponentType())
                  .forStored(settings()),
              contents,
              () -> waiver(contents),
              partial,
              readOnly);
      recheck.add(restored);
      return restored.instance();
    } catch (RuntimeException unfit) {
      throw invalid(unfit);
    }
  }

  private static InvalidObjectException invalid(RuntimeException cause) {
    InvalidObjectException invalid = new InvalidObjectException(String.valueOf(cause.getMessage()));
    invalid.initCause(cause);
    return invalid;
  }

  /**
   * Runs the rules once the whole graph has been read, since an element that refers back to its
   * owner is not whole before.
   */
  private static final class Recheck implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Null once the check has run, so that a stream cannot use it again to get round the rules. */
    private transient @Nullable List<GuardedList> waiting;

    void add(GuardedList restored) {
      Objects.requireNonNull(waiting, "The stream is corrupt.").add(restored);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      List<GuardedList> restored = new ArrayList<>();
      waiting = restored;
      in.registerValidation(() -> check(restored), 0);
    }

    private void check(List<GuardedList> restored) throws InvalidObjectException {
      waiting = null;
      try {
        restored.forEach(GuardedList::revalidate);
      } catch (RuntimeException broken) {
        throw invalid(broken);
      }
    }
  }
}
