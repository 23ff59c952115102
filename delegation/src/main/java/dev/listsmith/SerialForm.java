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
    out.writeObject(type);
    out.writeObject(element);
    out.writeBoolean(partial);
    out.writeBoolean(readOnly);
    out.writeInt(settings.all().size());
    for (Setting setting : settings.all()) {
      for (Object value : setting.values()) {
        if (value != null && !(value instanceof Serializable)) {
          throw new NotSerializableException(
              type.getSimpleName()
                  + " cannot be written without what was given to "
                  + setting.kind().method()
                  + "(...), and "
                  + value.getClass().getName()
                  + " is not Serializable. Make it so, or declare it on the type instead.");
        }
      }
      out.writeUTF(setting.kind().name());
      out.writeObject(setting.values().toArray());
    }
    out.writeObject(elements);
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
      type = (Class<?>) in.readObject();
      element = (Class<?>) in.readObject();
      partial = in.readBoolean();
      readOnly = in.readBoolean();
      settings = Settings.NONE;
      for (int remaining = in.readInt(); remaining > 0; remaining--) {
        settings =
            settings.with(
                Kind.valueOf(in.readUTF()), Arrays.asList(((Object[]) in.readObject()).clone()));
      }
      Object[] read = (Object[]) in.readObject();
      elements =
          Arrays.copyOf(
              read, read.length, Object[].class); // the stream may hand the array to others too
    } catch (RuntimeException malformed) {
      throw invalid(malformed);
    }
    // An element that refers back to its owner is whole only once the whole graph has been read.
    in.registerValidation(this::check, 0);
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
    InvalidObjectException invalid = new InvalidObjectException(String.valueOf(cause.getMessage()));
    invalid.initCause(cause);
    return invalid;
  }
}
