package dev.listsmith.spring;

import dev.listsmith.DefinitionException;
import dev.listsmith.bridge.BrokenRule;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** The draft of a collection of ours, or of a list, a set or an array. It grows on demand. */
final class ListDraft extends AbstractList<@Nullable Object> implements Draft {
  /** Stands at an index that the form has skipped. */
  private static final Object GAP = new Object();

  private final FormEdit edit;
  private final @Nullable Object original;
  private final Place place;
  private final @Nullable GuardedCollection guarded;
  private final boolean isOurs;
  private final List<@Nullable Object> old = new ArrayList<>();
  private final List<@Nullable Object> shown;

  /** The elements that were made only because a field led through them. */
  private final BitSet blanks = new BitSet();

  ListDraft(FormEdit edit, @Nullable Object original, Place place) {
    this.edit = edit;
    this.original = original;
    this.place = place;
    guarded = GuardedCollection.of(original);
    isOurs = guarded != null || edit.factories().claim(place.type()) != null;
    if (original instanceof Iterable<?> iterable) {
      old.addAll(GuardedCollection.elementsOf(iterable));
    } else if (original != null) {
      old.addAll(Arrays.asList(ObjectUtils.toObjectArray(original)));
    }
    shown = new ArrayList<>(old);
  }

  @Override
  public @Nullable Object original() {
    return original;
  }

  @Override
  public int size() {
    return shown.size();
  }

  @Override
  public @Nullable Object get(int index) {
    if (index >= size()
        ? !(original instanceof Set<?>) && edit.mayGrowTo(index)
        : shown.get(index) == GAP) {
      Object blank = edit.blank(place.at(index));
      shown.addAll(Collections.nCopies(Math.max(0, index + 1 - size()), GAP));
      shown.set(index, blank);
      blanks.set(index);
    }
    shown.set(index, edit.open(shown.get(index), place.at(index)));
    return shown.get(index);
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    blanks.clear(index);
    return shown.set(index, element);
  }

  @Override
  public void add(int index, @Nullable Object element) {
    shown.add(index, element);
  }

  /** A collection of ours holds no blanks, so its unused indexes are closed up. */
  @Override
  public Finished finish() {
    List<@Nullable Object> all = new ArrayList<>(old);
    Map<Integer, @Nullable Object> replaced = new TreeMap<>();
    for (int i = 0; i < size(); i++) {
      Finished element = edit.finish(shown.get(i) == GAP ? get(i) : shown.get(i));
      if (i < old.size()) {
        if (element.changed() || !Draft.isSame(element.value(), old.get(i))) {
          replaced.put(i, element.value());
          all.set(i, element.value());
        }
      } else if (!isOurs || (element.value() != null && (element.changed() || !blanks.get(i)))) {
        all.add(element.value());
      }
    }
    if (replaced.isEmpty() && all.size() == old.size()) {
      return new Finished(original, false);
    }
    try {
      return new Finished(isOurs ? load(all, replaced) : store(all), true);
    } catch (DefinitionException notBadInput) {
      throw notBadInput;
    } catch (RuntimeException refused) {
      throw place.refusal(all, refused);
    }
  }

  private Object load(List<@Nullable Object> all, Map<Integer, @Nullable Object> replaced) {
    FactoryBeans factories = edit.factories();
    Target target = Target.of(place.type());
    if (guarded == null || original == null) {
      return factories.factoryFor(target).copyOf(all);
    }
    Object fromBean = null;
    if (factories.claim(place.type()) != null
        && factories.hasBeanFor(target)
        && !guarded.isFrom(factories.factoryFor(target))) {
      Object judged = factories.factoryFor(target).copyOf(all);
      fromBean = place.isReplaceable() && holdsOnlyElements(guarded, target) ? judged : null;
      if (fromBean != null && old.isEmpty() && !guarded.isReadOnly()) {
        return fromBean; // the old one was only the field's first value
      }
    }
    guarded.put(replaced, all.subList(old.size(), all.size()));
    edit.undo().add(() -> guarded.replace(old));
    return fromBean != null ? fromBean : original;
  }

  /**
   * Whether another collection can take its place with nothing lost: no rule or listener of its own
   * factory, and no list behind it that its owner, such as Hibernate, goes on watching.
   */
  private static boolean holdsOnlyElements(GuardedCollection collection, Target target) {
    try {
      return !collection.isWrapped()
          && collection.isFrom(DeclaredTypes.defaultFactory(target.type(), target.elementClass()));
    } catch (DefinitionException needsSettings) {
      return false;
    }
  }

  @SuppressWarnings("unchecked") // Spring has converted each element to the list's own type
  private Object store(List<@Nullable Object> all) {
    if (original != null && Undo.areIdentical(all, old)) {
      return original;
    }
    boolean isInPlace = original != null && !place.isInRecord();
    Class<?> type = original == null ? place.type().toClass() : original.getClass();
    if (type.isArray()) {
      Object array =
          original != null && isInPlace && all.size() == old.size()
              ? edit.undo().remember(original)
              : Array.newInstance(type.getComponentType(), all.size());
      for (int i = 0; i < all.size(); i++) {
        if (all.get(i) != null || !type.getComponentType().isPrimitive()) {
          Array.set(array, i, all.get(i));
        }
      }
      return array;
    }
    Collection<@Nullable Object> target =
        original == null
            ? org.springframework.core.CollectionFactory.createCollection(type, 0)
            : isInPlace
                ? (Collection<@Nullable Object>) edit.undo().remember(original)
                : org.springframework.core.CollectionFactory.createApproximateCollection(
                    original, 0);
    Undo.refill(target, all);
    return target;
  }

  /** An index may have read an element while it had the values of a form that was then refused. */
  void readElementsAgain() {
    try {
      if (guarded != null) {
        guarded.revalidate();
      }
    } catch (RuntimeException thrown) {
      // A rule may have been broken before the form came.
      if (BrokenRule.behind(thrown) == null) {
        throw thrown;
      }
    }
  }
}
