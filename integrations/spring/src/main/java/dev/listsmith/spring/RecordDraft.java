package dev.listsmith.spring;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Gathers the arguments of a constructor: those of a new element, or the parts of a record, which
 * an edit makes anew. The parts that a form does not name keep their values.
 */
final class RecordDraft extends ObjectDraft {
  private final Place place;
  private final Constructor<?> constructor;
  private final List<MethodParameter> parameters = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> namesInJava = new ArrayList<>();
  private final @Nullable Object[] arguments;

  /** What a new object's setters are given once it is made. */
  private final Map<Method, @Nullable Object> afterwards = new LinkedHashMap<>();

  RecordDraft(FormEdit edit, @Nullable Object record, Constructor<?> constructor, Place place) {
    super(edit, record, record == null);
    this.place = place;
    this.constructor = constructor;
    arguments = new Object[constructor.getParameterCount()];
    for (String name : BeanUtils.getParameterNames(constructor)) {
      int i = parameters.size();
      parameters.add(MethodParameter.forFieldAwareConstructor(constructor, i, name));
      names.add(edit.nameOf(parameters.get(i), Objects.requireNonNull(name)));
      namesInJava.add(name);
      if (record != null) {
        Method part = record.getClass().getRecordComponents()[i].getAccessor();
        ReflectionUtils.makeAccessible(part);
        arguments[i] = ReflectionUtils.invokeMethod(part, record);
      }
    }
  }

  /** Null if a form makes such an object with no arguments, or not at all. */
  static @Nullable Constructor<?> constructorOf(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())
        || BeanUtils.isSimpleValueType(type)
        || type.getName().startsWith("java.")) {
      return null;
    }
    try {
      Constructor<?> usual = BeanUtils.getResolvableConstructor(type);
      boolean isBean =
          Stream.of(type.getDeclaredConstructors())
                  .anyMatch(
                      each ->
                          each.getParameterCount() == 0 && !Modifier.isPrivate(each.getModifiers()))
              && (usual.getParameterCount() == 0
                  || Stream.of(BeanUtils.getParameterNames(usual))
                      .map(name -> BeanUtils.getPropertyDescriptor(type, name))
                      .allMatch(each -> each != null && each.getWriteMethod() != null));
      return isBean || usual.getParameterCount() == 0 ? null : usual;
    } catch (IllegalStateException noneToChoose) {
      return null;
    }
  }

  boolean isArgument(String name) {
    return names.contains(name);
  }

  /** Null for a name that the class does not know. */
  @Nullable FormProperty property(String name) {
    int index = names.indexOf(name);
    String path = place.path() + "." + name;
    if (index >= 0) {
      TypeDescriptor type =
          new TypeDescriptor(typeOf(index), null, parameters.get(index).getParameterAnnotations());
      FormProperty.Access access =
          new FormProperty.Access(() -> arguments[index], value -> arguments[index] = value);
      return property(name, () -> new FormProperty(edit, this, path, type, access));
    } else if (original() != null && namesInJava.contains(name)) {
      throw new RefusedField(
          path, "Its name in a form is " + names.get(namesInJava.indexOf(name)) + ".");
    }
    PropertyDescriptor other =
        original() == null
            ? BeanUtils.getPropertyDescriptor(constructor.getDeclaringClass(), name)
            : null;
    if (other == null
        || name.equalsIgnoreCase("class")
        || (namesInJava.contains(name) && other.getWriteMethod() == null)) {
      return null;
    }
    Method setter = other.getWriteMethod();
    TypeDescriptor type =
        new TypeDescriptor(
            new Property(constructor.getDeclaringClass(), other.getReadMethod(), setter, name));
    FormProperty.Access access =
        new FormProperty.Access(
            () -> {
              throw new RefusedField(
                  path,
                  "Its owner is not made yet. Let the constructor take it, or add a constructor with no parameters.");
            },
            setter == null ? null : value -> afterwards.put(setter, value));
    return property(name, () -> new FormProperty(edit, this, path, type, access));
  }

  private ResolvableType typeOf(int index) {
    return ResolvableType.forType(parameters.get(index).getGenericParameterType(), place.type());
  }

  @Override
  public Finished finish() {
    if (!super.finish().changed()) {
      return new Finished(original(), false);
    }
    for (int i = 0; i < arguments.length; i++) {
      Class<?> type = parameters.get(i).getParameterType();
      if (arguments[i] == null && type == Optional.class && original() == null) {
        arguments[i] = Optional.empty();
      } else if (!ClassUtils.isAssignableValue(type, arguments[i])
          && !(arguments[i] == null && parameters.get(i).isOptional())) {
        throw new Place(place.path() + "." + names.get(i), typeOf(i), true, true)
            .refusal(arguments[i], null);
      }
    }
    Object made = BeanUtils.instantiateClass(constructor, arguments);
    try {
      afterwards.forEach(
          (setter, value) -> {
            ReflectionUtils.makeAccessible(setter);
            ReflectionUtils.invokeMethod(setter, made, new Object[] {value});
          });
    } catch (RuntimeException refused) {
      throw place.refusal(made, refused);
    }
    return new Finished(made, true);
  }
}
