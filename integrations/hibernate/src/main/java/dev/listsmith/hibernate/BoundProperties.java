package dev.listsmith.hibernate;

import dev.listsmith.DefinitionException;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import dev.listsmith.bridge.MappedCollection;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hibernate.boot.registry.classloading.spi.ClassLoaderService;
import org.hibernate.boot.spi.InFlightMetadataCollector;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.mapping.Collection;
import org.hibernate.mapping.Component;
import org.hibernate.mapping.MappedSuperclass;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Property;
import org.hibernate.property.access.spi.Getter;
import org.hibernate.property.access.spi.PropertyAccessStrategy;
import org.hibernate.type.EntityType;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * Finds the mapped collections of a declared type, checks each, and gives it a {@link
 * DeclaredAccess}.
 */
@SuppressWarnings("removal") // Getter has no successor yet
final class BoundProperties {
  private final InFlightMetadataCollector metadata;
  private final Faults faults = new Faults();

  BoundProperties(InFlightMetadataCollector metadata) {
    this.metadata = metadata;
  }

  void adapt() {
    for (PersistentClass entity : metadata.getEntityBindingMap().values()) {
      if (entity.hasPojoRepresentation()) {
        entity.getProperties().forEach(each -> visit(each, entity::getMappedClass, null));
        adaptCopiesFor(entity);
      }
    }
    faults.throwIfAny();
  }

  /** A mapped superclass has copies of its properties, which only the JPA metamodel reads. */
  private static void adaptCopiesFor(PersistentClass entity) {
    for (MappedSuperclass parent = entity.getSuperMappedSuperclass();
        parent != null;
        parent = parent.getSuperMappedSuperclass()) {
      for (Property copy : parent.getDeclaredProperties()) {
        for (Property own : entity.getProperties()) {
          if (own.getName().equals(copy.getName())
              && own.getPropertyAccessStrategy() instanceof DeclaredAccess access) {
            copy.setPropertyAccessStrategy(access);
          }
        }
      }
    }
  }

  private void visit(Property property, Supplier<Class<?>> owner, @Nullable Component within) {
    if (property.getValue() instanceof Component embedded && !embedded.isDynamic()) {
      embedded
          .getProperties()
          .forEach(part -> visit(part, () -> ownerOf(part, embedded), embedded));
    } else if (property.getValue() instanceof Collection collection
        && !(property.getPropertyAccessStrategy() instanceof DeclaredAccess)) {
      adapt(property, collection, owner.get(), within);
    }
  }

  /** An embeddable may have subclasses, with properties of their own. */
  private Class<?> ownerOf(Property part, Component embedded) {
    String declaring = embedded.isPolymorphic() ? embedded.getPropertyDeclaringClass(part) : null;
    return declaring == null
        ? embedded.getComponentClass()
        : embedded
            .getServiceRegistry()
            .requireService(ClassLoaderService.class)
            .classForName(declaring);
  }

  private void adapt(
      Property property, Collection collection, Class<?> owner, @Nullable Component within) {
    PropertyAccessStrategy plain = property.getPropertyAccessStrategy(owner);
    Getter getter = plain.buildPropertyAccess(owner, property.getName(), false).getGetter();
    Member member = getter.getMember();
    if (!(member instanceof AccessibleObject)) {
      return;
    }
    Class<?> type =
        MappedCollection.classIn(owner, getter.getReturnType(), member.getDeclaringClass());
    // A collection type of the user's own may make the field's type already.
    if (!DeclaredTypes.mayBeDeclared(type)
        || type.isAssignableFrom(collection.getCollectionType().getReturnedClass())) {
      return;
    }
    Class<?> element = elementOf(collection);
    if (!FirstValues.isOurs(type, element, owner, member)) {
      return;
    }
    String problem =
        within != null && (owner.isRecord() || within.getInstantiator() != null)
            ? "Hibernate would pass its own list to the constructor. Make "
                + owner.getSimpleName()
                + " a class with a constructor that takes no arguments."
            : problemOf(type, element, owner, member);
    if (problem != null) {
      faults.add(owner, property.getName(), problem);
    }
    property.setPropertyAccessStrategy(new DeclaredAccess(plain, type, element));
  }

  private Class<?> elementOf(Collection collection) {
    Type element = collection.getElement().getType();
    return element instanceof EntityType entity
        ? metadata.getEntityBinding(entity.getAssociatedEntityName()).getMappedClass()
        : element.getReturnedClass();
  }

  /** Makes a collection as a load would, so that a fault shows now and not at the first row. */
  private static @Nullable String problemOf(
      Class<?> type, Class<?> element, Class<?> owner, Member member) {
    MappedCollection model;
    try {
      model = DeclaredProperty.defaultOf(type, element);
    } catch (DefinitionException refused) {
      // The type may need settings that only the factory of the first value has.
      model = FirstValues.of(owner, member);
      if (model == null) {
        return Modifier.isAbstract(owner.getModifiers())
            ? null
            : refused.getMessage()
                + "\nCorrect the type, or give the field a first value from a factory that can make it.";
      }
    }
    Object made;
    try {
      made = model.over(List::of, PersistentCollection.class);
    } catch (NoClassDefFoundError unseen) {
      return "the class loader of "
          + type.getSimpleName()
          + " does not see Hibernate. Declare a subtype of it beside the entity.";
    }
    Class<?> held = Objects.requireNonNull(GuardedCollection.of(made)).elementClass();
    return held.isAssignableFrom(element) || element.isAssignableFrom(held)
        ? null
        : type.getSimpleName()
            + " holds "
            + held.getSimpleName()
            + ", but the mapping loads "
            + element.getSimpleName()
            + ". Name "
            + held.getSimpleName()
            + " as its target.";
  }
}
