package dev.listsmith.spring;

import dev.listsmith.bridge.GuardedCollection;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.TypeDescriptor;

/**
 * All that a form does to one property that holds a collection of ours. It happens whole or not at
 * all.
 */
final class FormEdit {
  private final FormRun run;
  private final Undo undo = new Undo();
  private final FormProperty outermost;
  private final IdentityHashMap<Object, ObjectDraft> beans = new IdentityHashMap<>();
  private final IdentityHashMap<Draft, Draft.Finished> outcomes = new IdentityHashMap<>();
  private final List<ListDraft> lists = new ArrayList<>();
  private boolean hasFailed;

  FormEdit(FormRun run, String path, TypeDescriptor type, FormProperty.Access access) {
    this.run = run;
    outermost = new FormProperty(this, null, path, type, access);
  }

  FormProperty outermost() {
    return outermost;
  }

  FactoryBeans factories() {
    return run.factories;
  }

  Undo undo() {
    return undo;
  }

  boolean mayGrowTo(int index) {
    return run.accessor.isAutoGrowNestedPaths()
        && index < run.accessor.getAutoGrowCollectionLimit();
  }

  Object convert(Object key, Class<?> type) {
    return type.isInstance(key)
        ? key
        : Objects.requireNonNull(run.accessor.convertIfNecessary(key, type));
  }

  String nameOf(MethodParameter parameter, String inJava) {
    return run.names == null
        ? inJava
        : Objects.requireNonNullElse(run.names.resolveName(parameter), inJava);
  }

  /** What Spring is shown for a value: a draft, or the value itself if it takes fields as it is. */
  @Nullable Object open(@Nullable Object value, Place place) {
    boolean isDeclared = factories().claim(place.type()) != null;
    if (value == null) {
      boolean isBeyondSpring =
          isDeclared || RecordDraft.constructorOf(place.type().toClass()) != null;
      return isBeyondSpring && run.accessor.isAutoGrowNestedPaths() ? blank(place) : null;
    } else if (value instanceof Draft) {
      return value;
    } else if (GuardedCollection.of(value) != null
        || (value instanceof Iterable<?>
            && FormRun.namesOurs(Place.contentOf(place.type()), factories()))) {
      return list(value, place);
    } else if (isDeclared) {
      return value; // the user has implemented the type by hand
    } else if (value instanceof Collection<?> || value.getClass().isArray()) {
      return list(value, place);
    } else if (value instanceof Map<?, ?> map) {
      return new MapDraft(this, map, place);
    }
    return value instanceof Record
        ? new RecordDraft(this, value, BeanUtils.getResolvableConstructor(value.getClass()), place)
        : value;
  }

  /** What Spring would grow a list with. */
  Object blank(Place place) {
    Class<?> type = place.type().toClass();
    if (Map.class.isAssignableFrom(type)) {
      return new MapDraft(this, null, place);
    } else if (type.isArray()
        || Collection.class.isAssignableFrom(type)
        || factories().claim(place.type()) != null) {
      return list(null, place);
    }
    Constructor<?> constructor = RecordDraft.constructorOf(type);
    if (constructor != null) {
      return new RecordDraft(this, null, constructor, place);
    }
    Object bean = BeanUtils.instantiateClass(type);
    beans.put(bean, new ObjectDraft(this, bean, true));
    return bean;
  }

  private ListDraft list(@Nullable Object original, Place place) {
    ListDraft list = new ListDraft(this, original, place);
    lists.add(list);
    return list;
  }

  ObjectDraft draftOf(Object bean) {
    return bean instanceof RecordDraft record
        ? record
        : beans.computeIfAbsent(bean, unused -> new ObjectDraft(this, bean, false));
  }

  /** The real value behind what Spring was shown. */
  Draft.Finished finish(@Nullable Object shown) {
    Object inside = shown instanceof Optional<?> optional ? optional.orElse(null) : shown;
    Draft draft = inside instanceof Draft own ? own : beans.get(inside);
    if (draft == null) {
      return new Draft.Finished(shown, false);
    }
    Draft.Finished outcome = outcomes.get(draft);
    if (outcome == null) {
      // An element may refer back to its owner.
      outcomes.put(draft, new Draft.Finished(draft.original(), false));
      outcome = draft.finish();
      outcomes.put(draft, outcome);
    }
    return shown instanceof Optional<?> ? new Draft.Finished(shown, outcome.changed()) : outcome;
  }

  void fail() {
    hasFailed = true;
  }

  /** Has the rules judge the outcome, and stores it. */
  void commit() {
    if (!hasFailed) {
      outermost.finish();
      // A later field may have replaced a collection whose elements the form had edited.
      for (int i = 0; i < lists.size(); i++) {
        finish(lists.get(i));
      }
      undo.forget();
    }
  }

  /** It does nothing once the edit has been committed. */
  void rollBack() {
    if (undo.run()) {
      lists.forEach(ListDraft::readElementsAgain);
    }
  }
}
