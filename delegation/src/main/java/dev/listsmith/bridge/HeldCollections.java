package dev.listsmith.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The collections of ours inside a <em>container</em>: a {@code Map}, an {@code AtomicReference},
 * an {@code Optional}, or several of those within one another. Each is known by the keys that lead
 * to it, so that what later takes its place can be made by the same factory.
 */
public final class HeldCollections {
  /** Gives what is to stand in the place of one of a container's innermost values. */
  private interface Visitor {
    Object visit(List<@Nullable Object> keys, Iterable<?> value);
  }

  private final Map<List<@Nullable Object>, Object> byKeys = new HashMap<>();
  private final int depth;

  /** The depth is how many containers lie around each collection. */
  public HeldCollections(int depth) {
    this.depth = depth;
  }

  /** Adds those that a container holds now. */
  public void note(@Nullable Object container) {
    walk(
        container,
        (keys, value) -> {
          if (GuardedCollection.of(value) != null) {
            byKeys.put(keys, value);
          }
          return value;
        });
  }

  public boolean isEmpty() {
    return byKeys.isEmpty();
  }

  /** Whether a noted collection has left the container, and nothing has taken its place. */
  public boolean isAnyMissingFrom(@Nullable Object container) {
    HeldCollections present = new HeldCollections(depth);
    present.note(container);
    return !present.byKeys.keySet().containsAll(byKeys.keySet());
  }

  /**
   * Has the factory of each noted collection make anew what has replaced it, which throws if that
   * breaks a rule. Gives the container, or a new one in place of an {@code Optional}.
   */
  @SuppressWarnings("ReferenceEquality") // an equal collection may have other rules
  public @Nullable Object keepRulesIn(@Nullable Object container) {
    return walk(
        container,
        (keys, value) -> {
          Object noted = byKeys.get(keys);
          GuardedCollection old = GuardedCollection.of(noted);
          return old == null || noted == value || DeclaredTypes.isOtherKind(value, old)
              ? value
              : old.another(value);
        });
  }

  /** Puts each noted collection back where another has replaced it. Gives the container. */
  public @Nullable Object putBackInto(@Nullable Object container) {
    return walk(container, (keys, value) -> byKeys.getOrDefault(keys, value));
  }

  private @Nullable Object walk(@Nullable Object container, Visitor visitor) {
    return walk(container, List.of(), visitor);
  }

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // a place gets only a type that it has held
  private @Nullable Object walk(
      @Nullable Object value, List<@Nullable Object> keys, Visitor visitor) {
    if (keys.size() == depth) {
      return value instanceof Iterable<?> collection ? visitor.visit(keys, collection) : value;
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : new ArrayList<>(map.entrySet())) {
        Object held = entry.getValue();
        Object kept = walk(held, plus(keys, entry.getKey()), visitor);
        if (kept != held) {
          ((Map<@Nullable Object, @Nullable Object>) map).put(entry.getKey(), kept);
        }
      }
    } else if (value instanceof AtomicReference<?> reference) {
      Object held = reference.get();
      Object kept = walk(held, plus(keys, null), visitor);
      if (kept != held) {
        ((AtomicReference<@Nullable Object>) reference).set(kept);
      }
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      Object kept = walk(optional.get(), plus(keys, null), visitor);
      return kept == optional.get() ? value : Optional.ofNullable(kept);
    }
    return value;
  }

  private static List<@Nullable Object> plus(List<@Nullable Object> keys, @Nullable Object key) {
    List<@Nullable Object> longer = new ArrayList<>(keys);
    longer.add(key);
    return longer;
  }
}
