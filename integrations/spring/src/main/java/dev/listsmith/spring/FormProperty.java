package dev.listsmith.spring;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** A property that shows Spring a draft of its value, and takes the outcome afterwards. */
final class FormProperty {
  interface Setter {
    void set(@Nullable Object value) throws Exception;
  }

  /** The real property. It may lack either half. */
  record Access(@Nullable Callable<@Nullable Object> getter, @Nullable Setter setter) {}

  private static final Object UNKNOWN = new Object();

  final FormEdit edit;
  final TypeDescriptor type;
  final Access access;

  /** Null for the outermost property of an edit, whose owner is no part of it. */
  private final @Nullable ObjectDraft owner;

  private final Place place;
  private @Nullable Object original;
  private @Nullable Object shown;

  FormProperty(
      FormEdit edit, @Nullable ObjectDraft owner, String path, TypeDescriptor type, Access access) {
    this.edit = edit;
    this.owner = owner;
    this.type = type;
    this.access = access;
    place =
        new Place(
            path, type.getResolvableType(), owner instanceof RecordDraft, access.setter != null);
  }

  Place place() {
    return place;
  }

  @Nullable Object get() throws Exception {
    if (shown == null) {
      original = access.getter == null ? null : access.getter.call();
      shown = edit.open(original, place);
    }
    return shown;
  }

  void set(@Nullable Object value) throws Exception {
    Setter setter = Objects.requireNonNull(access.setter);
    Object before = beforeWrite();
    setter.set(value);
    if (before != UNKNOWN) {
      edit.undo().addIfPossible(() -> setter.set(before));
    }
    if (owner != null && (before == UNKNOWN || !Draft.isSame(before, read()))) {
      owner.noteChange();
    }
  }

  /** Spring is about to try another setter of the same name. */
  void beforeOtherWrite() {
    beforeWrite();
    if (owner != null) {
      owner.noteChange();
    }
  }

  /** Gives the old value, or {@link #UNKNOWN}. */
  private @Nullable Object beforeWrite() {
    shown = null;
    if (owner != null) {
      owner.beforeWrite();
    }
    Object before = read();
    if (before != null) {
      // A setter may refill the list that it has.
      edit.undo().remember(before);
    }
    return before;
  }

  private @Nullable Object read() {
    try {
      return access.getter == null ? UNKNOWN : access.getter.call();
    } catch (Exception unreadable) {
      return UNKNOWN;
    }
  }

  /** Whether anything in the value has changed. */
  @SuppressWarnings("ReferenceEquality") // a value that was changed in place needs no setter
  boolean finish() {
    Draft.Finished outcome = edit.finish(shown);
    if (outcome.changed() && outcome.value() != original) {
      if (access.setter == null) {
        throw place.refusal(
            outcome.value(),
            new IllegalArgumentException(place.path() + " needs a setter for this."));
      }
      try {
        set(outcome.value());
      } catch (Exception refused) {
        throw place.refusal(
            outcome.value(),
            refused instanceof InvocationTargetException ? refused.getCause() : refused);
      }
    }
    return outcome.changed();
  }
}
