package dev.listsmith.spring;

import java.util.AbstractMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;

/** The draft of a map: the entries that a form has reached, over those of the original. */
final class MapDraft extends AbstractMap<Object, @Nullable Object> implements Draft {
  private final FormEdit edit;
  private final @Nullable Map<?, ?> original;
  private final Place place;
  private final Map<Object, @Nullable Object> reached = new LinkedHashMap<>();
  private final Set<Object> given = new HashSet<>();

  MapDraft(FormEdit edit, @Nullable Map<?, ?> original, Place place) {
    this.edit = edit;
    this.original = original;
    this.place = place;
  }

  @Override
  public @Nullable Object original() {
    return original;
  }

  @Override
  public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
    return reached.entrySet();
  }

  @Override
  public @Nullable Object get(Object text) {
    Object key = edit.convert(text, place.type().asMap().getGeneric(0).toClass());
    Object value =
        edit.open(reached.containsKey(key) ? reached.get(key) : oldAt(key), place.at(key));
    reached.put(key, value);
    return value;
  }

  @Override
  public @Nullable Object put(Object key, @Nullable Object value) {
    given.add(key);
    return reached.put(key, value);
  }

  private @Nullable Object oldAt(Object key) {
    return original == null ? null : original.get(key);
  }

  @Override
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Spring has converted keys and values
  public Finished finish() {
    Map<Object, @Nullable Object> puts = new LinkedHashMap<>();
    boolean changed = false;
    for (Map.Entry<Object, @Nullable Object> entry : reached.entrySet()) {
      Object key = entry.getKey();
      Finished value = edit.finish(entry.getValue());
      boolean isNew = given.contains(key) && (original == null || !original.containsKey(key));
      if (isNew || !Draft.isSame(value.value(), oldAt(key))) {
        puts.put(key, value.value());
      }
      changed |= value.changed();
    }
    if (puts.isEmpty()) {
      return new Finished(original, changed);
    }
    try {
      Map<Object, @Nullable Object> target;
      if (original == null) {
        target =
            CollectionFactory.createMap(
                place.type().toClass(), place.type().asMap().resolveGeneric(0), 0);
      } else if (place.isInRecord()) {
        target = CollectionFactory.createApproximateMap(original, 0);
        target.putAll(original);
      } else {
        target = (Map<Object, @Nullable Object>) edit.undo().remember(original);
      }
      target.putAll(puts);
      return new Finished(target, true);
    } catch (RuntimeException refused) {
      throw place.refusal(puts, refused);
    }
  }
}
