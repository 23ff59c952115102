package dev.listsmith.spring;

import java.beans.PropertyEditor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.ConfigurablePropertyAccessor;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.DataBinder;

/** Makes or edits the elements that the fields of a form describe, for one collection. */
final class FormElements {
  /** An index, and then perhaps a path within the element. */
  private static final Pattern FIELD = Pattern.compile("\\[(\\d{1,9})](?:\\.(.+))?");

  private final FormBinder form;
  private final String path;
  private final ResolvableType type;
  private final Deque<Runnable> undoSteps = new ArrayDeque<>();

  FormElements(FormBinder form, String path, ResolvableType type) {
    this.form = form;
    this.path = path;
    this.type = type;
  }

  /**
   * The old elements with the fields applied. As in a list, an index that is taken edits its
   * element. Unused indexes are closed up, since a collection of ours holds no blanks.
   */
  List<Object> bind(List<Object> old, Map<String, Object> fields) {
    SortedMap<Integer, Map<String, Object>> byIndex = new TreeMap<>();
    int limit = Math.max(old.size(), form.getAutoGrowCollectionLimit());
    fields.forEach(
        (field, value) -> {
          String mark = form.markOf(field);
          Matcher parts = FIELD.matcher(field.substring(mark.length() + path.length()));
          if (parts.matches() && Integer.parseInt(parts.group(1)) < limit) {
            byIndex
                .computeIfAbsent(Integer.valueOf(parts.group(1)), index -> new LinkedHashMap<>())
                .put(mark + Objects.requireNonNullElse(parts.group(2), ""), value);
          } else {
            form.reject(
                path,
                value,
                type.toClass(),
                new IllegalArgumentException(
                    field + " needs one index, from 0 to " + (limit - 1) + "."));
          }
        });
    List<Object> elements = new ArrayList<>(old);
    byIndex.forEach(
        (index, own) -> {
          Object element =
              element(path + "[" + index + "]", index < old.size() ? old.get(index) : null, own);
          if (element != null && index < old.size()) {
            elements.set(index, element);
          } else if (element != null) {
            elements.add(element);
          }
        });
    return elements;
  }

  FormBinder form() {
    return form;
  }

  void addUndoStep(Runnable step) {
    undoSteps.push(step);
  }

  boolean hasEditedOldElements() {
    return !undoSteps.isEmpty();
  }

  /** Gives the old elements their properties back. */
  void undo() {
    undoSteps.forEach(Runnable::run);
  }

  /** Null if it could not be made, which has then been reported, or if its one field is blank. */
  private @Nullable Object element(String place, @Nullable Object old, Map<String, Object> fields) {
    Object whole = fields.remove("");
    if (whole != null) {
      return converted(place, whole);
    }
    // A record has no setters, so the fields make a new one.
    boolean edits = old != null && !old.getClass().isRecord();
    FormBinder binder = form.forElement(edits ? old : null, this, place);
    if (!edits) {
      binder.setTargetType(old == null ? type : ResolvableType.forInstance(old));
      binder.construct(new Arguments(binder, place, old, fields));
    }
    if (!binder.getBindingResult().hasErrors()) {
      set(binder, place, fields, edits);
    }
    BindingErrors.copy(binder.getBindingResult(), place, form.getBindingResult());
    return binder.getBindingResult().hasErrors() ? null : binder.getTarget();
  }

  private @Nullable Object converted(String place, Object text) {
    SimpleTypeConverter converter = new SimpleTypeConverter();
    converter.setConversionService(form.getConversionService());
    lendEditor(converter, type.toClass(), null, place);
    try {
      return converter.convertIfNecessary(
          text, type.toClass(), new TypeDescriptor(type, null, null));
    } catch (TypeMismatchException mismatch) {
      // On the collection, since Spring would add an element to learn the type of one.
      form.reject(path, text, type.toClass(), mismatch);
      return null;
    }
  }

  private void set(FormBinder binder, String place, Map<String, Object> fields, boolean isOld) {
    MutablePropertyValues allowed = new MutablePropertyValues();
    fields.forEach(
        (marked, value) -> {
          String field = marked.substring(binder.markOf(marked).length());
          if (!field.isEmpty() && binder.maySet(field)) {
            allowed.add(marked, value);
            if (binder.collectionIn(field) == null) {
              prepare(binder, place, field, isOld);
            }
          }
        });
    binder.doBind(allowed);
  }

  private void prepare(FormBinder binder, String place, String field, boolean isOld) {
    ConfigurablePropertyAccessor properties = binder.properties();
    lendEditor(binder, properties.getPropertyType(field), field, place + "." + field);
    if (isOld && properties.isReadableProperty(field) && properties.isWritableProperty(field)) {
      Object before = properties.getPropertyValue(field);
      addUndoStep(() -> properties.setPropertyValue(field, before));
    }
  }

  private void lendEditor(
      PropertyEditorRegistry borrower,
      @Nullable Class<?> valueType,
      @Nullable String field,
      String pathInForm) {
    PropertyEditor editor = valueType == null ? null : form.editorFor(valueType, pathInForm);
    if (editor != null) {
      borrower.registerCustomEditor(valueType, field, editor);
    }
  }

  /** What the constructor of an element is given: the fields, and else what an old record held. */
  private final class Arguments implements DataBinder.ValueResolver {
    private final FormBinder binder;
    private final String place;
    private final @Nullable Object old;
    private final Map<String, Object> fields;

    Arguments(FormBinder binder, String place, @Nullable Object old, Map<String, Object> fields) {
      this.binder = binder;
      this.place = place;
      this.old = old;
      this.fields = fields;
    }

    @Override
    public @Nullable Object resolveValue(String field, Class<?> valueType) {
      Object given =
          fields.containsKey(field)
              ? fields.get(field)
              : binder.markedValue(field, valueType, fields);
      if (given != null) {
        lendEditor(binder, valueType, null, place + "." + field);
        return given;
      } else if (old == null
          || fields.keySet().stream()
              .anyMatch(each -> each.startsWith(field + ".") || each.startsWith(field + "["))) {
        return null;
      }
      BeanWrapper held = PropertyAccessorFactory.forBeanPropertyAccess(old);
      return held.isReadableProperty(field) ? held.getPropertyValue(field) : null;
    }

    @Override
    public Set<String> getNames() {
      return fields.keySet();
    }
  }
}
