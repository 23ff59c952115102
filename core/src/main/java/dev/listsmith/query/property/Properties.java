package dev.listsmith.query.property;

import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Property.Exposure;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the properties of a class, under each name that they answer to.
 *
 * <p>Where several members could give one name, the first of these has it: a record component, a
 * getter, a public field, any other method without parameters. Each is also given an {@link
 * Exposure}, since a name that comes from outside must not be able to call {@code pop()}.
 */
final class Properties {
  private static final PerClass<Map<String, Property>> BY_CLASS =
      new PerClass<>(type -> new Properties(type).find());

  private static final PerClass<Map<String, Property>> BY_LOOSE_NAME =
      new PerClass<>(Properties::byLooseName);

  private static final Set<String> NOT_PROPERTIES =
      Set.of("getClass", "hashCode", "toString", "clone");

  /**
   * Of the JDK's methods that are no getters, only these count: others, like {@code poll}, write.
   */
  private static final Set<String> JDK_ACCESSORS = Set.of("name", "ordinal", "length", "size");

  /** Classes through which a path could reach the JVM itself. They have no properties. */
  private static final List<Class<?>> JVM_INTERNALS =
      List.of(
          java.lang.reflect.AnnotatedElement.class,
          java.lang.reflect.Type.class,
          ClassLoader.class,
          ModuleLayer.class,
          Thread.class,
          ThreadGroup.class,
          Runtime.class,
          Process.class,
          java.security.ProtectionDomain.class);

  private final Class<?> type;
  private final List<Class<?>> hierarchy;
  private final Map<String, Property> found = new LinkedHashMap<>();

  private Properties(Class<?> type) {
    this.type = type;
    this.hierarchy = Classes.hierarchy(type);
    Collections.reverse(hierarchy);
  }

  static Map<String, Property> of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  /** The property with a name, exactly if possible, or else but for case and underscores. */
  static @Nullable Property named(Class<?> type, String name) {
    Property exact = of(type).get(name);
    return exact != null ? exact : BY_LOOSE_NAME.get(type).get(Words.loose(name));
  }

  private static Map<String, Property> byLooseName(Class<?> type) {
    Map<String, Property> properties = new HashMap<>();
    for (Map.Entry<String, Property> each : of(type).entrySet()) {
      properties.putIfAbsent(Words.loose(each.getKey()), each.getValue());
    }
    return properties;
  }

  private Map<String, Property> find() {
    if (isJvmInternal(type)) {
      return Map.of();
    }
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        add(component.getName(), component.getAccessor(), Exposure.SAFE);
      }
    }
    Collection<Method> accessors = accessors();
    for (Method method : accessors) {
      String name = getterName(method);
      Property component = found.get(method.getName());
      if (name != null && component != null) {
        found.putIfAbsent(name, component);
      } else if (name != null) {
        add(name, method, isAction(name, method) ? Exposure.TRUSTED_ONLY : Exposure.SAFE);
      }
    }
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        add(field.getName(), field, Exposure.SAFE);
      }
    }
    for (Method method : accessors) {
      boolean harmless =
          !Classes.isJdk(method.getDeclaringClass()) || JDK_ACCESSORS.contains(method.getName());
      if (getterName(method) == null && harmless) {
        add(method.getName(), method, exposureOf(method));
      }
    }
    for (Method method : accessors) {
      addKotlinName(method);
    }
    for (Property property : List.copyOf(found.values())) {
      addOtherBooleanName(property);
    }
    return Collections.unmodifiableMap(found);
  }

  /** Kotlin renames an accessor that is internal or gives a value class. Both names answer. */
  private void addKotlinName(Method accessor) {
    KotlinMethod source = KotlinMethod.of(accessor);
    if (source != null) {
      String getter = getterName(source.name(), source.boxedType().returnType());
      boolean safe =
          getter != null
              && !source.internal()
              && !isAction(getter, accessor)
              && found.values().stream()
                  .anyMatch(
                      known ->
                          known.member().equals(accessor) && known.exposure() == Exposure.SAFE);
      String name = getter != null ? getter : source.name();
      found.putIfAbsent(
          name,
          new Property(
              type, name, accessor, safe ? Exposure.SAFE : Exposure.TRUSTED_ONLY, source.result()));
    }
  }

  /** Whether a framework added the member, as Hibernate adds a way from a proxy to its session. */
  private boolean isAddedByFramework(Member member) {
    if (member instanceof Field) {
      return member.getName().startsWith("$$");
    }
    boolean inFramework = false;
    for (Class<?> owner : hierarchy) {
      if (Proxies.isFrameworkType(owner) && declares(owner, member)) {
        inFramework = true;
        break;
      }
    }
    return inFramework
        && hierarchy.stream()
            .filter(owner -> !Proxies.isFrameworkType(owner) && !Proxies.isProxy(owner))
            .noneMatch(owner -> declares(owner, member));
  }

  /** A synthetic method does not count: a mapped collection has one for each of Hibernate's. */
  private static boolean declares(Class<?> owner, Member accessor) {
    Method declared = Classes.accessor(owner, accessor.getName());
    return declared != null && (declared.isBridge() || !declared.isSynthetic());
  }

  private void add(String name, Member member, Exposure exposure) {
    // Package-private members of a package-private class are as public as that class allows.
    boolean offered =
        Modifier.isPublic(member.getModifiers())
            || !Modifier.isPublic(member.getDeclaringClass().getModifiers());
    boolean safe =
        offered
            && !isAddedByFramework(member)
            && (isComponent(member)
                || member instanceof Field
                || !isJvmInternal(((Method) member).getReturnType()));
    found.putIfAbsent(
        name, new Property(type, name, member, safe ? exposure : Exposure.TRUSTED_ONLY, null));
  }

  private boolean isComponent(Member member) {
    return type.isRecord() && Classes.declaresField(type, member.getName());
  }

  private void addOtherBooleanName(Property property) {
    if (TypeRef.box(property.rawType()) == Boolean.class) {
      String bare = after("is", property.name());
      found.putIfAbsent(bare != null ? bare : "is" + Words.capitalize(property.name()), property);
    }
  }

  /** The methods that take nothing and give something, in the order of their names. */
  private Collection<Method> accessors() {
    Map<String, Method> byName = new TreeMap<>();
    for (Class<?> owner : hierarchy) {
      for (Method method : candidatesIn(owner)) {
        int modifiers = method.getModifiers();
        if (method.getParameterCount() == 0
            && method.getDeclaringClass() == owner
            && !Modifier.isPrivate(modifiers)
            && method.getReturnType() != void.class
            && !Modifier.isStatic(modifiers)
            && !method.isSynthetic()
            && !NOT_PROPERTIES.contains(method.getName())) {
          byName.putIfAbsent(method.getName(), method);
        }
      }
    }
    return byName.values();
  }

  /**
   * Of the JDK's methods, only the public ones count. Asking for the others would load every class
   * that they name. Those of {@code Object} are no properties.
   */
  private static Method[] candidatesIn(Class<?> owner) {
    if (!Classes.isJdk(owner)) {
      return owner.getDeclaredMethods();
    }
    boolean open =
        Modifier.isPublic(owner.getModifiers())
            && owner.getModule().isExported(owner.getPackageName());
    return open && owner != Object.class ? owner.getMethods() : new Method[0];
  }

  private Exposure exposureOf(Method accessor) {
    for (Class<?> owner : hierarchy) {
      if (Classes.declaresField(owner, accessor.getName())) {
        return Exposure.SAFE;
      }
    }
    boolean undecided =
        Modifier.isAbstract(accessor.getModifiers())
            && !Classes.isJdk(accessor.getDeclaringClass());
    return undecided ? Exposure.DEPENDS_ON_CLASS : Exposure.TRUSTED_ONLY;
  }

  private static @Nullable String getterName(Method method) {
    return getterName(method.getName(), method.getReturnType());
  }

  private static @Nullable String getterName(String method, Class<?> returned) {
    boolean truth = TypeRef.box(returned) == Boolean.class;
    return after(truth && method.startsWith("is") ? "is" : "get", method);
  }

  /**
   * Some methods only look like getters: {@code getAndIncrement} and {@code getOrCreate} write, a
   * collection's {@code getFirst} may throw, and the JDK's that throw checked exceptions do I/O.
   */
  private boolean isAction(String name, Method getter) {
    return after("and", name) != null
        || after("or", name) != null
        || (Collection.class.isAssignableFrom(type)
            && (name.equals("first") || name.equals("last")))
        || (Classes.isJdk(getter.getDeclaringClass())
            && Arrays.stream(getter.getExceptionTypes())
                .anyMatch(thrown -> !RuntimeException.class.isAssignableFrom(thrown)));
  }

  private static @Nullable String after(String prefix, String name) {
    boolean starts =
        name.length() > prefix.length()
            && name.startsWith(prefix)
            && !Character.isLowerCase(name.charAt(prefix.length()));
    return starts ? Words.decapitalize(name.substring(prefix.length())) : null;
  }

  private static boolean isJvmInternal(Class<?> type) {
    for (Class<?> internal : JVM_INTERNALS) {
      if (internal.isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }
}
