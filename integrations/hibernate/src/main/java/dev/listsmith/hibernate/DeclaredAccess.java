package dev.listsmith.hibernate;

import org.hibernate.property.access.spi.Getter;
import org.hibernate.property.access.spi.PropertyAccess;
import org.hibernate.property.access.spi.PropertyAccessStrategy;
import org.hibernate.property.access.spi.Setter;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link DeclaredProperty} in front of the access that Hibernate would have used.
 *
 * @param plain by field, by getter and setter, or as enhanced classes need
 */
@SuppressWarnings("removal") // these interfaces have no successors yet
record DeclaredAccess(PropertyAccessStrategy plain, Class<?> type, Class<?> element)
    implements PropertyAccessStrategy {
  @Override
  public PropertyAccess buildPropertyAccess(Class<?> owner, String name, boolean setterRequired) {
    PropertyAccess access = plain.buildPropertyAccess(owner, name, setterRequired);
    DeclaredProperty property =
        new DeclaredProperty(name, access.getGetter(), access.getSetter(), type, element);
    return new PropertyAccess() {
      @Override
      public PropertyAccessStrategy getPropertyAccessStrategy() {
        return DeclaredAccess.this;
      }

      @Override
      public Getter getGetter() {
        return property;
      }

      @Override
      public @Nullable Setter getSetter() {
        return property.writer();
      }
    };
  }
}
