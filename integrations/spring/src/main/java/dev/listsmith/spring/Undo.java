package dev.listsmith.spring;

import dev.listsmith.bridge.GuardedCollection;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The way back from what a refused form did to objects that were there before it. */
final class Undo {
  interface Attempt {
    void run() throws Exception;
  }

  private final Deque<Runnable> steps = new ArrayDeque<>();

  void add(Runnable step) {
    steps.push(step);
  }

  /** For a setter, which may refuse its old value, such as null. The fields are put back anyway. */
  void addIfPossible(Attempt step) {
    add(
        () -> {
          try {
            step.run();
          } catch (Exception refused) {
            // rememberFields has the old value
          }
        });
  }

  void rememberFields(Object bean) {
    ReflectionUtils.doWithFields(
        bean.getClass(),
        field -> {
          Object value = field.get(bean);
          addIfPossible(() -> field.set(bean, value));
        },
        field -> ReflectionUtils.COPYABLE_FIELDS.matches(field) && field.trySetAccessible());
  }

  /** Notes the contents of a collection, a map or an array. It gives back its argument. */
  @SuppressWarnings("unchecked") // each gets only what it held
  Object remember(Object container) {
    GuardedCollection guarded = GuardedCollection.of(container);
    if (guarded != null) {
      List<Object> old = guarded.snapshot();
      add(
          () -> {
            if (!areIdentical(guarded.snapshot(), old)) {
              guarded.replace(old);
            }
          });
    } else if (container instanceof Collection<?> collection) {
      List<@Nullable Object> old = new ArrayList<>(collection);
      add(() -> refill((Collection<@Nullable Object>) collection, old));
    } else if (container instanceof Map<?, ?> map) {
      Map<Object, Object> old = new LinkedHashMap<>(map);
      add(
          () -> {
            if (!areIdentical(new ArrayList<>(map.values()), new ArrayList<>(old.values()))
                || !map.keySet().equals(old.keySet())) {
              map.clear();
              ((Map<Object, Object>) map).putAll(old);
            }
          });
    } else if (container.getClass().isArray()) {
      int length = Array.getLength(container);
      Object old = Array.newInstance(container.getClass().getComponentType(), length);
      System.arraycopy(container, 0, old, 0, length);
      add(() -> System.arraycopy(old, 0, container, 0, length));
    }
    return container;
  }

  /** It touches only the places of a list that differ, since an ORM may be watching. */
  @SuppressWarnings("ReferenceEquality")
  static void refill(Collection<@Nullable Object> target, List<@Nullable Object> elements) {
    if (target instanceof List<@Nullable Object> list) {
      for (int i = 0; i < elements.size(); i++) {
        if (i == list.size()) {
          list.add(elements.get(i));
        } else if (list.get(i) != elements.get(i)) {
          list.set(i, elements.get(i));
        }
      }
      while (list.size() > elements.size()) {
        list.remove(list.size() - 1);
      }
    } else if (!areIdentical(new ArrayList<>(target), elements)) {
      target.clear();
      target.addAll(elements);
    }
  }

  static boolean areIdentical(List<?> a, List<?> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> Draft.isSame(a.get(i), b.get(i)));
  }

  void forget() {
    steps.clear();
  }

  /** Whether there was anything to undo. */
  boolean run() {
    boolean any = !steps.isEmpty();
    while (!steps.isEmpty()) {
      try {
        steps.pop().run();
      } catch (RuntimeException refused) {
        run(); // the other steps still matter
        throw refused;
      }
    }
    return any;
  }
}
