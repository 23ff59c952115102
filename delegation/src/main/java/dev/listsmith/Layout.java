package dev.listsmith;

import dev.listsmith.generate.Body;
import dev.listsmith.generate.Stub;
import dev.listsmith.guard.HiddenMethods;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.TypeRef;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each method of a declared type means, as far as that can be told without its element's
 * properties.
 */
final class Layout {
  /** A method that a handler serves. Its place in the list is the handler's. */
  sealed interface Slot {
    Method method();

    /**
     * A finder, an aggregate, a projection or a look-up by type.
     *
     * @param otherwise what to say instead if it is none, and has the name of a method of the list
     */
    record Query(Method method, @Nullable Mismatch otherwise) implements Slot {}

    record Key(Method method, Lookup lookup) implements Slot {}

    /** Reads the field or accessor that a method forwards to. */
    record Holder(Method method, AccessibleObject holder) implements Slot {}
  }

  private static final Map<List<Method>, List<Stub>> COMMON_STUBS = new ConcurrentHashMap<>();

  final List<MethodGroup> members;
  final List<Stub> stubs = new ArrayList<>();
  final List<Slot> slots = new ArrayList<>();
  final Faults faults = new Faults();
  final HiddenMethods hiddenMethods;

  private final TypeRef type;
  private final Forwards forwards;
  private final Subclassing subclassing;
  private int cells;

  Layout(Class<?> declared) {
    type = TypeRef.of(declared);
    subclassing = new Subclassing(declared);
    forwards = new Forwards(type, Objects.requireNonNull(type.content()));
    hiddenMethods =
        new HiddenMethods(declared, !Collection.class.isAssignableFrom(declared), hiddenNames());
    members = Overriding.groupsOf(type);
    members.forEach(this::layOrRecall);
    addExtras();
  }

  private Set<String> hiddenNames() {
    Set<String> hidden = new HashSet<>();
    for (Forwarding forwarding : Annotations.on(type.raw(), Forwarding.class)) {
      Set<String> names = ListMethods.hideable();
      Stream.of(forwarding.only(), forwarding.except())
          .flatMap(Arrays::stream)
          .filter(name -> !names.contains(name))
          .forEach(
              name ->
                  faults.add(
                      "@Forwarding",
                      Words.quote(name)
                          + " is no method of List that can be hidden."
                          + Words.suggest(name, names)));
      hidden.addAll(List.of(forwarding.except()));
      if (forwarding.only().length > 0) {
        names.removeAll(List.of(forwarding.only()));
        hidden.addAll(names);
      }
    }
    return hidden;
  }

  /** Most methods are the library's alone, and mean the same in every type that hides none. */
  private void layOrRecall(MethodGroup member) {
    boolean common =
        hiddenMethods.names().isEmpty() && member.isLibraryOnly() && member.namesakes().isEmpty();
    List<Stub> known = common ? COMMON_STUBS.get(member.declarations()) : null;
    if (known != null) {
      stubs.addAll(known);
      return;
    }
    int first = stubs.size();
    lay(member);
    if (common && stubs.size() > first && stubs.get(first).body() instanceof Body.OnList) {
      COMMON_STUBS.put(member.declarations(), List.copyOf(stubs.subList(first, stubs.size())));
    }
  }

  private void lay(MethodGroup member) {
    Method written = member.body();
    Method method = written != null ? written : member.strictest(type);
    try {
      Body body = written != null ? inherited(member, written) : meaning(member, method);
      if (body != null) {
        int access =
            member.declarations().stream().anyMatch(each -> Modifier.isPublic(each.getModifiers()))
                ? Modifier.PUBLIC
                : method.getModifiers() & Modifier.PROTECTED;
        int varargs = method.isVarArgs() ? Modifier.TRANSIENT : 0; // the bit that marks varargs
        stubs.add(
            new Stub(
                access | varargs,
                method.getName(),
                MethodGroup.erasure(method),
                body,
                cellFor(member, method)));
        addBridges(member, method, access);
      }
    } catch (Mismatch mismatch) {
      faults.add(method, mismatch.reason());
    }
  }

  /** Null for a body that cannot be overridden. */
  private @Nullable Body inherited(MethodGroup member, Method method) {
    if (method.isAnnotationPresent(Forward.class) || method.isAnnotationPresent(Lookup.class)) {
      throw new Mismatch(
          "it has a body, so @Forward and @Lookup have no effect. Remove the body or the annotation.");
    }
    String obstacle = subclassing.whyNotWrap(member, method);
    if (obstacle != null && member.annotation(Cached.class) != null) {
      throw new Mismatch(obstacle);
    }
    return obstacle != null ? null : subclassing.callOf(member, method);
  }

  /** Null for a method of the JDK that is none of ours, and keeps its body. */
  private @Nullable Body meaning(MethodGroup member, Method method) {
    Forward forward = member.annotation(Forward.class);
    Lookup lookup = member.annotation(Lookup.class);
    String name = method.getName();
    String obstacle = subclassing.whyNotOverride(member, method);
    if (forward != null && lookup != null) {
      throw new Mismatch("it has both @Forward and @Lookup. Keep one.");
    } else if (obstacle != null) {
      throw new Mismatch(obstacle);
    }
    Access.requireVisible(method.getReturnType(), type.raw());
    if (forward != null) {
      return forwarded(member, method, forward);
    } else if (lookup != null) {
      return handled(new Slot.Key(method, lookup));
    }
    Body onList = forwards.toList(method, name, false);
    if (onList != null) {
      return hiddenMethods.names().contains(name)
          ? new Body.Refusal(hiddenMethods.notForwarded(name))
          : onList;
    } else if (member.isDoneByJdk()) {
      return null;
    }
    return handled(
        new Slot.Query(
            method, ListMethods.named(name).isEmpty() ? null : forwards.noneOnList(method, name)));
  }

  private Body forwarded(MethodGroup member, Method method, Forward forward) {
    String name = forward.value().isEmpty() ? method.getName() : forward.value();
    if (forward.to().isEmpty()) {
      Body body = forwards.toList(method, name, true);
      if (body == null) {
        throw forwards.noneOnList(method, name);
      }
      return body;
    }
    Method annotated = Objects.requireNonNull(member.annotatedWith(Forward.class));
    AccessibleObject holder = forwards.holder(forward.to(), annotated.getDeclaringClass(), members);
    Body body = forwards.toHolder(method, name, holder, slots.size());
    slots.add(new Slot.Holder(method, holder));
    return body;
  }

  private Body handled(Slot slot) {
    slots.add(slot);
    return new Body.Handled(slots.size() - 1);
  }

  private int cellFor(MethodGroup member, Method method) {
    if (member.annotation(Cached.class) == null) {
      return Stub.NOT_CACHED;
    }
    Class<?> returned = method.getReturnType();
    if (method.getParameterCount() > 0 || returned == void.class) {
      throw new Mismatch("a @Cached method takes no arguments and returns a value.");
    } else if (Stream.of(BaseStream.class, Iterator.class, Spliterator.class)
        .anyMatch(once -> once.isAssignableFrom(returned))) {
      throw new Mismatch(
          "its "
              + returned.getSimpleName()
              + " can be used only once, so it cannot be @Cached. Return a List.");
    }
    Access.requireVisible(returned, type.raw());
    return cells++;
  }

  /** Each other erasure gets a bridge: the compiler wrote none for the methods of a later JDK. */
  private void addBridges(MethodGroup member, Method method, int access) {
    Set<MethodType> erasures = new HashSet<>(Set.of(MethodGroup.erasure(method)));
    for (Method other : member.declarations()) {
      if (erasures.add(MethodGroup.erasure(other)) && subclassing.writesBridge(other, method)) {
        stubs.add(
            new Stub(
                access,
                other.getName(),
                MethodGroup.erasure(other),
                new Body.Bridge(MethodGroup.erasure(method)),
                Stub.NOT_CACHED));
      }
    }
  }

  private void addExtras() {
    addExtra(Modifier.PUBLIC, "methodMissing", "methodMissing", String.class, Object.class);
    if (Serializable.class.isAssignableFrom(type.raw())) {
      addExtra(Modifier.PRIVATE, "writeReplace", "serialForm");
    }
  }

  /** Unless the type inherits a method of that signature. */
  private void addExtra(int access, String name, String target, Class<?>... parameters) {
    if (members.stream()
        .filter(member -> member.hasSignature(name, parameters))
        .anyMatch(member -> Access.canOverride(member.strictest(type), type.raw()))) {
      return;
    }
    stubs.add(
        new Stub(
            access,
            name,
            MethodType.methodType(Object.class, parameters),
            new Body.OnList(ListMethods.extra(target), false),
            Stub.NOT_CACHED));
  }
}
