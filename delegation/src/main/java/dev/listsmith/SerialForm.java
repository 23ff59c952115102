package dev.listsmith;

import dev.listsmith.Settings.Kind;
import dev.listsmith.Settings.Setting;
import dev.listsmith.guard.Generated;
import dev.listsmith.guard.GuardedList;
import dev.listsmith.guard.RootList;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is written in place of a collection. Every later release must read it, so this class keeps
 * its name.
 *
 * <p>Format 1: the format number; the declared type; the element's class or null; whether it is a
 * result or a part; whether it is read-only; the number of settings, each as the name of its kind
 * and an array of its values; an array of the elements.
 *
 * <p>The two classes are written as their array classes. Those carry no {@code serialVersionUID} to
 * match, so a type can gain a finder or a rule and still read what was written before.
 */
final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 1;

  private transient Class<?> type;
  private transient @Nullable Class<?> element;
  private transient Settings settings;
  private transient boolean partial;
  private transient boolean readOnly;
  private transient Object[] elements;
  private transient @Nullable GuardedList restored;

  SerialForm(Class<?> type, @Nullable Class<?> element, Settings settings, GuardedList list) {
    this.type = type;
    this.element = element;
    this.settings =
        list.hasListeners()
            ? settings
            : new Settings(
                settings.all().stream()
                    .filter(setting -> setting.kind() != Kind.AFTER_CHANGE)
                    .toList());
    this.partial = list.isPartial();
    this.readOnly = list.isReadOnly();
    this.elements = list.toArray();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeInt(FORMAT);
    out.writeObject(type.arrayType());
    out.writeObject(element == null ? null : element.arrayType());
    out.writeBoolean(partial);
    out.writeBoolean(readOnly);
    out.writeInt(settings.all().size());
    for (Setting setting : settings.all()) {
      for (Object value : setting.values()) {
        if (value != null && !(value instanceof Serializable)) {
          throw unwritable(setting.kind(), value.getClass());
        }
      }
      out.writeUTF(setting.kind().name());
      out.writeObject(setting.values().toArray());
    }
    out.writeObject(elements);
  }

  private NotSerializableException unwritable(Kind kind, Class<?> culprit) {
    String advice =
        switch (kind) {
          case ACCESS_WITH -> "Open the package in the module-info instead.";
          case REQUIRE, BEFORE_ADD -> "Make it so, or declare it on the type instead.";
          default -> "Make it so.";
        };
    return new NotSerializableException(
        type.getSimpleName()
            + " cannot be written without what was given to "
            + kind.method()
            + "(...), and "
            + (culprit.isHidden() ? "that lambda" : culprit.getName())
            + " is not Serializable. "
            + advice);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int format = in.readInt();
    if (format != FORMAT) {
      throw new InvalidObjectException(
          "This collection is in format "
              + format
              + ", and this release of Listsmith reads format "
              + FORMAT
              + ".");
    }
    try {
      type = Objects.requireNonNull(readClass(in), "The declared type is missing.");
      if (!Serializable.class.isAssignableFrom(type)) {
        throw new InvalidObjectException(type.getName() + " is not Serializable.");
      }
      element = readClass(in);
      partial = in.readBoolean();
      readOnly = in.readBoolean();
      settings = Settings.NONE;
      for (int remaining = in.readInt(); remaining > 0; remaining--) {
        settings =
            settings.with(
                Kind.valueOf(in.readUTF()), Arrays.asList(((Object[]) in.readObject()).clone()));
      }
      Object[] read = (Object[]) in.readObject();
      // The stream may hand the same array to other objects too.
      elements = Arrays.copyOf(read, read.length, Object[].class);
    } catch (RuntimeException malformed) {
      throw isCycle(malformed) ? cycle(malformed) : invalid(malformed);
    }
    // An element that refers back to its owner is whole only once the whole graph has been read.
    in.registerValidation(this::check, 0);
  }

  private static @Nullable Class<?> readClass(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    Class<?> array = (Class<?>) in.readObject();
    return array == null ? null : array.getComponentType();
  }

  /**
   * Until it is resolved, this object is what the stream offers to a field of the declared type.
   */
  private static boolean isCycle(RuntimeException thrown) {
    return thrown instanceof ClassCastException
        && String.valueOf(thrown.getMessage()).contains(SerialForm.class.getName());
  }

  private InvalidObjectException cycle(RuntimeException cause) {
    return invalid(
        type.getSimpleName()
            + " cannot be read, since its own contents lead back to it. Write the object that"
            + " holds it instead, or make that reference transient.",
        cause);
  }

  private Object readResolve() throws InvalidObjectException {
    try {
      Object host =
          RootList.restoring(
              Assembly.blueprint(type, element, settings), elements, partial, readOnly);
      restored = ((Generated) host).listsmith$list();
      return host;
    } catch (RuntimeException unfit) {
      throw invalid(unfit);
    }
  }

  private void check() throws InvalidObjectException {
    try {
      Objects.requireNonNull(restored).revalidate();
    } catch (RuntimeException broken) {
      throw invalid(broken);
    }
  }

  private static InvalidObjectException invalid(RuntimeException cause) {
    return invalid(String.valueOf(cause.getMessage()), cause);
  }

  private static InvalidObjectException invalid(String message, RuntimeException cause) {
    InvalidObjectException invalid = new InvalidObjectException(message);
    invalid.initCause(cause);
    return invalid;
  }
}
