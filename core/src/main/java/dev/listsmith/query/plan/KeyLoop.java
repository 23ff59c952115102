package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.runtime.Copies;
import dev.listsmith.query.runtime.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares one element's key with those of others. A busy key gets a {@linkplain Copies copy}. */
final class KeyLoop implements KeyScan.SoleMatch {
  private static final KeyScan.@Nullable Form OWN =
      Copies.constantOf(MethodHandles.lookup(), KeyScan.Form.class);

  private final KeyScan.Form given;

  KeyLoop(KeyScan.Form given) {
    this.given = given;
  }

  /** For a copy. */
  KeyLoop() {
    this(Objects.requireNonNull(OWN));
  }

  private KeyScan.Form form() {
    return OWN != null ? OWN : given;
  }

  @Override
  public int find(Object element, Object[] elements, int size) {
    MethodHandle getter = form().getter();
    if (getter == null) {
      Matcher[] sieves = form().scan().sievesFor(element);
      return sieves == null ? KeyScan.NONE : find(sieves, elements, size);
    }
    Object value = read(getter, element);
    return value == null ? KeyScan.NONE : find(new Matcher[] {sieveFor(value)}, elements, size);
  }

  private int find(Matcher[] sieves, Object[] elements, int size) {
    int found = KeyScan.NONE;
    for (int position = 0; position < size; position++) {
      if (form().test().test(elements[position], sieves)) {
        if (found != KeyScan.NONE) {
          return KeyScan.SEVERAL;
        }
        found = position;
      }
    }
    return found;
  }

  private static @Nullable Object read(MethodHandle getter, Object element) {
    try {
      return (Object) getter.invokeExact(element);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  /** Here the JIT sees only one kind of sieve, and so need not allocate it. */
  private Matcher sieveFor(Object value) {
    Class<?> type = form().firstType();
    if (type == Integer.class || type == Long.class) {
      return Sieves.ofWhole(((Number) value).longValue());
    }
    return value instanceof String text
        ? Sieves.ofText(text, form().ignoreCase())
        : Sieves.of(value, type, form().ignoreCase());
  }
}
