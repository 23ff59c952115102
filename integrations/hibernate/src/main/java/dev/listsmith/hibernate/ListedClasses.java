package dev.listsmith.hibernate;

import dev.listsmith.bridge.MappedCollection;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.Version;
import org.hibernate.annotations.CollectionType;
import org.hibernate.boot.MetadataSources;
import org.hibernate.boot.registry.classloading.spi.ClassLoaderService;
import org.hibernate.boot.registry.classloading.spi.ClassLoadingException;
import org.hibernate.boot.spi.BootstrapContext;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the classes of a persistence unit before Hibernate binds them. It finds the members that
 * Hibernate would refuse, and either makes them acceptable or says what to write.
 */
final class ListedClasses {
  private static final boolean IS_HIBERNATE_6 = Version.getVersionString().startsWith("6.");

  private final BootstrapContext bootstrap;
  private final Set<Class<?>> seen = new HashSet<>();
  private final Faults faults = new Faults();

  ListedClasses(BootstrapContext bootstrap) {
    this.bootstrap = bootstrap;
  }

  void prepare(MetadataSources sources) {
    sources.getAnnotatedClasses().forEach(this::visit);
    List<String> names = new ArrayList<>(sources.getAnnotatedClassNames());
    if (bootstrap.getScanEnvironment() != null) {
      names.addAll(bootstrap.getScanEnvironment().getExplicitlyListedClassNames());
    }
    for (String name : names) {
      Class<?> listed = classNamed(name);
      if (listed != null) {
        visit(listed);
      }
    }
    faults.throwIfAny();
  }

  private @Nullable Class<?> classNamed(String name) {
    try {
      return bootstrap
          .getServiceRegistry()
          .requireService(ClassLoaderService.class)
          .classForName(name);
    } catch (ClassLoadingException absent) {
      return null; // a package may be listed too, and a mistake is Hibernate's to report
    }
  }

  private void visit(Class<?> owner) {
    if (!seen.add(owner)) {
      return;
    }
    for (Class<?> each = owner; each != null; each = each.getSuperclass()) {
      if (!isMapped(each)) {
        continue;
      }
      for (Field field : each.getDeclaredFields()) {
        visit(owner, field, field.getType(), field.getGenericType());
      }
      for (Method method : each.getDeclaredMethods()) {
        if (!method.isBridge()) {
          visit(owner, method, method.getReturnType(), method.getGenericReturnType());
        }
      }
    }
  }

  private static boolean isMapped(Class<?> type) {
    return type.isAnnotationPresent(Entity.class)
        || type.isAnnotationPresent(MappedSuperclass.class)
        || type.isAnnotationPresent(Embeddable.class);
  }

  private <M extends Member & AnnotatedElement> void visit(
      Class<?> owner, M member, Class<?> erased, Type written) {
    if (erased.isAnnotationPresent(Embeddable.class)) {
      visit(erased);
    }
    Class<?> target = targetOf(member);
    if (target == null || member.isAnnotationPresent(CollectionType.class)) {
      return;
    }
    Class<?> type = MappedCollection.classIn(owner, written, member.getDeclaringClass());
    if (!FirstValues.isOurs(type, Object.class, owner, member)) {
      return;
    }
    boolean narrow = !Collection.class.isAssignableFrom(erased);
    if (!IS_HIBERNATE_6) {
      if (narrow) {
        NarrowMembers.showAsList(member, bootstrap);
      }
    } else if (narrow) {
      faults.add(
          owner,
          member.getName(),
          "Hibernate 6 maps only a Collection. Let "
              + type.getSimpleName()
              + " extend Collection, or use Hibernate 7.");
    } else if (target == void.class) {
      faults.add(
          owner,
          member.getName(),
          "Hibernate 6 cannot tell what "
              + type.getSimpleName()
              + " holds. Name the element's class in "
              + (member.isAnnotationPresent(ElementCollection.class)
                  ? "targetClass"
                  : "targetEntity")
              + ".");
    }
  }

  /** The element's class as an annotation gives it, or null if no collection is mapped there. */
  private static @Nullable Class<?> targetOf(AnnotatedElement member) {
    if (member.isAnnotationPresent(OneToMany.class)) {
      return member.getAnnotation(OneToMany.class).targetEntity();
    } else if (member.isAnnotationPresent(ManyToMany.class)) {
      return member.getAnnotation(ManyToMany.class).targetEntity();
    }
    ElementCollection values = member.getAnnotation(ElementCollection.class);
    return values == null ? null : values.targetClass();
  }
}
