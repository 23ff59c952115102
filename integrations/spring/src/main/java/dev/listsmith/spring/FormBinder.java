package dev.listsmith.spring;

import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyEditor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConfigurablePropertyAccessor;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.BindingErrorProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ExtendedServletRequestDataBinder;

/**
 * Binds fields such as {@code items[0].name} to a collection of ours.
 *
 * <p>Spring would add a blank element and then set its properties, so the rules would judge the
 * blank and never the result. This takes those fields aside, has {@link FormElements} finish the
 * elements, and hands them over as one change. Every other field is bound as usual.
 */
@SuppressWarnings("removal") // Spring 7 has moved the superclass, but Spring 6 has it only here
final class FormBinder extends ExtendedServletRequestDataBinder {
  private final FactoryBeans factories;

  /** The paths of the collections that were given to a constructor, and so are complete. */
  private final Set<String> constructed = new HashSet<>();

  /** Spring names each parameter of a constructor just before it asks for the value. */
  private ResolvableType parameterType = ResolvableType.NONE;

  /** Fields such as {@code _items[0].done}, which Spring would follow into the collection. */
  private final Map<String, Object> marked = new LinkedHashMap<>();

  /** The elements of which this binds one. Null for the form itself. */
  private @Nullable FormElements owner;

  /** The path of that element in its owner's binder, with a final dot. */
  private String place = "";

  FormBinder(@Nullable Object target, String name, FactoryBeans factories) {
    super(target, name);
    this.factories = factories;
  }

  /** A binder with the same settings, for one element. */
  FormBinder forElement(@Nullable Object element, FormElements elements, String path) {
    FormBinder binder = new FormBinder(element, getObjectName(), factories);
    binder.owner = elements;
    binder.place = path + ".";
    binder.setFieldMarkerPrefix(getFieldMarkerPrefix());
    binder.setFieldDefaultPrefix(getFieldDefaultPrefix());
    binder.setAutoGrowNestedPaths(isAutoGrowNestedPaths());
    binder.setAutoGrowCollectionLimit(getAutoGrowCollectionLimit());
    binder.setConversionService(getConversionService());
    binder.setIgnoreUnknownFields(isIgnoreUnknownFields());
    binder.setIgnoreInvalidFields(isIgnoreInvalidFields());
    binder.setBindingErrorProcessor(super.getBindingErrorProcessor());
    if (getNameResolver() != null) {
      binder.setNameResolver(getNameResolver());
    }
    return binder;
  }

  /** Whether a field may go to a setter. Spring does not ask that of a constructor's arguments. */
  boolean maySet(String field) {
    return owner != null
        ? owner.form().maySet(place + field)
        : !shouldNotBindPropertyValues() && isAllowed(field);
  }

  /** An {@code @InitBinder} method has registered its editors with the form's binder alone. */
  @Nullable PropertyEditor editorFor(Class<?> type, String field) {
    return owner != null
        ? owner.form().editorFor(type, place + field)
        : findCustomEditor(type, field);
  }

  /** The prefix that marks a field as an empty check box or a default, or else "". */
  String markOf(String field) {
    return Stream.of(getFieldMarkerPrefix(), getFieldDefaultPrefix())
        .filter(mark -> mark != null && field.startsWith(mark))
        .findFirst()
        .orElse("");
  }

  /** The value that a marked field gives to a constructor's parameter. */
  @Nullable Object markedValue(String field, Class<?> type, Map<String, Object> fields) {
    return resolvePrefixValue(field, type, (name, unused) -> fields.get(name));
  }

  /**
   * What a group of check boxes gives if none is ticked. For a type of ours, Spring has only null.
   */
  @Override
  public @Nullable Object getEmptyValue(Class<?> type) {
    return factories.claim(ResolvableType.forClass(type)) != null
        ? new ArrayList<>()
        : super.getEmptyValue(type);
  }

  ConfigurablePropertyAccessor properties() {
    return getPropertyAccessor();
  }

  @Override
  public BindingErrorProcessor getBindingErrorProcessor() {
    return new BindingErrors(super.getBindingErrorProcessor());
  }

  @Override
  public void construct(ValueResolver fields) {
    NameResolver names = getNameResolver();
    setNameResolver(
        parameter -> {
          parameterType = ResolvableType.forMethodParameter(parameter);
          return names == null ? null : names.resolveName(parameter);
        });
    super.construct(
        new ValueResolver() {
          @Override
          public @Nullable Object resolveValue(String path, Class<?> type) {
            Object value = fields.resolveValue(path, type);
            Target target =
                value == null && parameterType.toClass() == type
                    ? factories.claim(parameterType)
                    : null;
            return target == null ? value : argument(path, target, fields);
          }

          @Override
          public Set<String> getNames() {
            return fields.getNames();
          }
        });
  }

  /** A plain list, which Spring then converts to the declared type. */
  private @Nullable List<Object> argument(String path, Target target, ValueResolver fields) {
    Map<String, Object> own = new LinkedHashMap<>();
    for (String field : fields.getNames()) {
      Object value =
          field.startsWith(markOf(field) + path + "[")
              ? fields.resolveValue(field, Object.class)
              : null;
      if (value != null) {
        own.put(field, value);
      }
    }
    if (own.isEmpty()) {
      return null;
    }
    constructed.add(path);
    return new FormElements(this, path, target.element()).bind(List.of(), own);
  }

  @Override
  protected void doBind(MutablePropertyValues fields) {
    for (PropertyValue field : fields.getPropertyValues()) {
      if (!markOf(field.getName()).isEmpty() && collectionIn(field.getName()) != null) {
        fields.removePropertyValue(field);
        marked.put(field.getName(), field.getValue());
      }
    }
    super.doBind(fields);
  }

  @Override
  protected void applyPropertyValues(MutablePropertyValues fields) {
    marked.forEach(
        (field, value) -> {
          if (maySet(field.substring(markOf(field).length()))) {
            fields.add(field, value);
          }
        });
    marked.clear();
    Map<String, Map<String, Object>> byCollection = new LinkedHashMap<>();
    for (PropertyValue field : fields.getPropertyValues()) {
      String path = collectionIn(field.getName());
      if (path != null) {
        fields.removePropertyValue(field);
        if (!constructed.contains(path)) {
          byCollection
              .computeIfAbsent(path, each -> new LinkedHashMap<>())
              .put(field.getName(), field.getValue());
        }
      }
    }
    super.applyPropertyValues(fields);
    byCollection.forEach((path, own) -> new FormCollection(this, path, factories).bind(own, owner));
  }

  /** The path of the first collection of ours that a field has an index into. */
  @Nullable String collectionIn(String field) {
    for (int end = field.indexOf('[');
        end > markOf(field).length();
        end = field.indexOf('[', end + 1)) {
      String path = field.substring(markOf(field).length(), end);
      if (constructed.contains(path)) {
        return path;
      }
      TypeDescriptor type = properties().getPropertyTypeDescriptor(path);
      if (type != null
          && (factories.claim(type.getResolvableType()) != null
              || (DeclaredTypes.isListOrWider(type.getType())
                  && GuardedCollection.of(valueAt(path)) != null))) {
        return path;
      }
    }
    return null;
  }

  @Nullable Object valueAt(String path) {
    try {
      return properties().getPropertyValue(path);
    } catch (InvalidPropertyException noGetter) {
      return null;
    }
  }

  void reject(String field, @Nullable Object value, Class<?> type, RuntimeException cause) {
    PropertyChangeEvent event = new PropertyChangeEvent(this, field, null, value);
    getBindingErrorProcessor()
        .processPropertyAccessException(
            new TypeMismatchException(event, type, cause), getBindingResult());
  }
}
