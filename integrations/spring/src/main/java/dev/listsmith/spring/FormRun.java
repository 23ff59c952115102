package dev.listsmith.spring;

import dev.listsmith.bridge.GuardedCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.validation.DataBinder;
import org.springframework.validation.DirectFieldBindingResult;

/** One pass of a binder over a form: its settings, and the edits that its fields have begun. */
final class FormRun {
  /** How many containers, one within another, are searched for a collection of ours. */
  private static final int DEPTH = 8;

  final FactoryBeans factories;
  final PropertyEditorRegistry editors;
  final DataBinder.@Nullable NameResolver names;
  final boolean usesFields;
  final FormAccessor accessor;

  private final IdentityHashMap<Object, Map<String, FormEdit>> byOwner = new IdentityHashMap<>();
  private final List<FormEdit> edits = new ArrayList<>();

  /** The edit into which the field that is being bound has led. */
  @Nullable FormEdit reached;

  /** Whether that field may only be the argument of a constructor, and go to no setter. */
  boolean isForConstructorsOnly;

  FormRun(FormBinder binder, Object target, FactoryBeans factories) {
    this.factories = factories;
    editors = binder.editors();
    names = binder.getNameResolver();
    usesFields = binder.getBindingResult() instanceof DirectFieldBindingResult;
    accessor = new FormAccessor(this, binder, target);
  }

  @Nullable FormEdit editOf(Object owner, String property) {
    return byOwner.getOrDefault(owner, Map.of()).get(property);
  }

  FormEdit begin(Object owner, String property, FormEdit edit) {
    byOwner.computeIfAbsent(owner, unused -> new HashMap<>()).put(property, edit);
    edits.add(edit);
    return edit;
  }

  void commit(Consumer<PropertyAccessException> errors) {
    for (FormEdit edit : List.copyOf(edits)) {
      try {
        edit.commit();
      } catch (PropertyAccessException refusal) {
        errors.accept(refusal);
      }
      edit.rollBack();
    }
  }

  void rollBack() {
    edits.forEach(FormEdit::rollBack);
  }

  /** Whether a type is one of ours, or a container of such. */
  static boolean namesOurs(ResolvableType type, FactoryBeans factories) {
    return Stream.iterate(type, each -> Place.isContainer(each.toClass()), Place::contentOf)
        .limit(DEPTH)
        .anyMatch(each -> factories.claim(each) != null);
  }

  /** Whether a value is or contains one of ours, though its type may say only {@code List}. */
  static boolean holdsOurs(@Nullable Object value, ResolvableType type) {
    return holdsOurs(value, type, DEPTH);
  }

  private static boolean holdsOurs(@Nullable Object value, ResolvableType type, int depth) {
    if (GuardedCollection.of(value) != null) {
      return true;
    }
    ResolvableType content = Place.contentOf(type);
    // Looking into a list of entities would load it.
    if (depth == 0
        || !(content.toClass() == Object.class || Place.isContainer(content.toClass()))) {
      return false;
    }
    Collection<?> contents = List.of();
    if (value instanceof Map<?, ?> map) {
      contents = map.values();
    } else if (value instanceof Collection<?> collection) {
      contents = collection;
    } else if (value instanceof Object[] array) {
      contents = Arrays.asList(array);
    }
    return contents.stream().anyMatch(each -> holdsOurs(each, content, depth - 1));
  }
}
