package dev.listsmith.spring;

import java.beans.PropertyChangeEvent;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.ResolvableType;

/**
 * Where a value stands in a form.
 *
 * @param isInRecord whether an old record holds it too, so that a list or a map must be copied
 * @param isReplaceable whether another object can be put there
 */
record Place(String path, ResolvableType type, boolean isInRecord, boolean isReplaceable) {
  /** The place of an element, or of a map's value. */
  Place at(Object key) {
    return new Place(path + "[" + key + "]", contentOf(type), isInRecord, true);
  }

  static boolean isContainer(Class<?> type) {
    return type.isArray()
        || Iterable.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  static ResolvableType contentOf(ResolvableType container) {
    ResolvableType content =
        container.isArray()
            ? container.getComponentType()
            : Map.class.isAssignableFrom(container.toClass())
                ? container.asMap().getGeneric(1)
                : container.as(Iterable.class).getGeneric(0);
    return content.resolve() == null ? ResolvableType.forClass(Object.class) : content;
  }

  /** A binding error at this place. */
  PropertyAccessException refusal(@Nullable Object value, @Nullable Throwable cause) {
    return new TypeMismatchException(
        new PropertyChangeEvent(path, path, null, value), type.toClass(), cause);
  }
}
