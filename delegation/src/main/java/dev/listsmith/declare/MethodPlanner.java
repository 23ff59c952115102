package dev.listsmith.declare;

import dev.listsmith.Cached;
import dev.listsmith.Forward;
import dev.listsmith.Lookup;
import dev.listsmith.generate.GeneratedMethod;
import dev.listsmith.generate.LibraryMethod;
import dev.listsmith.generate.MethodBody;
import dev.listsmith.list.HiddenMethods;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.TypeRef;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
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
 * Decides what the generated class does for each method of a declared type.
 *
 * <p>A method with a body of the user's keeps it, wrapped in a cache or a lock if need be. A
 * bodiless method is the first of these that fits: what its {@code @Forward} or {@code @Lookup}
 * says; the method of the list that has its name and takes its parameters; a query. Whether a query
 * makes sense depends on the element type, so here it only gets the number of a handler, and {@link
 * DeclaredQueries} reads it later.
 */
final class MethodPlanner {
  private static final Map<List<Method>, List<GeneratedMethod>> COMMON_PLANS =
      new ConcurrentHashMap<>();

  final List<GeneratedMethod> generated = new ArrayList<>();
  final List<HandledMethod> handled = new ArrayList<>();

  private final TypeRef type;
  private final List<MethodGroup> groups;
  private final HiddenMethods hiddenMethods;
  private final Forwards forwards;
  private final ForwardPlanner forwardPlanner;
  private final Subclassing subclassing;
  private final Faults faults;
  private int cachedMethods;

  MethodPlanner(List<MethodGroup> groups, HiddenMethods hiddenMethods, Faults faults) {
    this.type = TypeRef.of(hiddenMethods.type());
    this.groups = groups;
    this.hiddenMethods = hiddenMethods;
    this.forwards = new Forwards(type, Objects.requireNonNull(type.content()));
    this.forwardPlanner = new ForwardPlanner(type, forwards, handled);
    this.subclassing = new Subclassing(type.raw());
    this.faults = faults;
    for (MethodGroup group : groups) {
      planOrRecall(group);
    }
    // Groovy and Java serialization look for these two by name. No interface declares them.
    addUnlessInherited(Modifier.PUBLIC, "methodMissing", LibraryMethod.METHOD_MISSING);
    if (Serializable.class.isAssignableFrom(type.raw())) {
      addUnlessInherited(Modifier.PRIVATE, "writeReplace", LibraryMethod.SERIAL_FORM);
    }
  }

  /**
   * Most methods are the library's alone. They mean the same in every type that hides none, so they
   * are planned once.
   */
  private void planOrRecall(MethodGroup group) {
    boolean common =
        hiddenMethods.names().isEmpty() && group.isLibraryOnly() && group.namesakes().isEmpty();
    List<GeneratedMethod> known = common ? COMMON_PLANS.get(group.declarations()) : null;
    if (known != null) {
      generated.addAll(known);
      return;
    }
    int first = generated.size();
    plan(group);
    if (common
        && generated.size() > first
        && generated.get(first).body() instanceof MethodBody.CallList) {
      COMMON_PLANS.put(
          group.declarations(), List.copyOf(generated.subList(first, generated.size())));
    }
  }

  private void plan(MethodGroup group) {
    Method written = group.body();
    Method method = written != null ? written : group.strictest(type);
    try {
      MethodBody body = written != null ? inherited(group, written) : meaning(group, method);
      if (body != null) {
        int access =
            group.isPublic() ? Modifier.PUBLIC : method.getModifiers() & Modifier.PROTECTED;
        int varargs = method.isVarArgs() ? Modifier.TRANSIENT : 0; // the bit that marks varargs
        add(
            method,
            new GeneratedMethod(
                access | varargs,
                method.getName(),
                Signatures.erasure(method),
                body,
                cacheIndexOf(group, method),
                GeneratedMethod.parameterNamesOf(method)));
        addBridges(group, method, access);
      }
    } catch (Mismatch mismatch) {
      faults.add(Place.of(method), mismatch);
    }
  }

  /** A method whose Kotlin values come unboxed hands its work to a private one that takes boxes. */
  private void add(Method method, GeneratedMethod planned) {
    KotlinMethod source = KotlinMethod.of(method);
    if (source == null
        || !source.unboxes()
        || planned.body() instanceof MethodBody.CallSuper
        || planned.body() instanceof MethodBody.CallStatic
        || (planned.body() instanceof MethodBody.CallDelegate call
            && KotlinMethod.of(call.target()) != null)) {
      generated.add(planned);
      return;
    }
    MethodType boxed = source.boxedType();
    Visibility.requireVisible(boxed.returnType(), type.raw());
    boxed.parameterList().forEach(parameter -> Visibility.requireVisible(parameter, type.raw()));
    String worker = planned.name() + "$boxed";
    generated.add(
        new GeneratedMethod(Modifier.PRIVATE, worker, boxed, planned.body(), planned.cacheIndex()));
    generated.add(
        new GeneratedMethod(
            planned.modifiers(),
            planned.name(),
            planned.type(),
            new MethodBody.Boxing(source, worker),
            GeneratedMethod.NOT_CACHED));
  }

  /** Calls the user's own body. Null if that cannot be overridden, and so is left as it is. */
  private @Nullable MethodBody inherited(MethodGroup group, Method method) {
    if (method.isAnnotationPresent(Forward.class) || method.isAnnotationPresent(Lookup.class)) {
      throw new Mismatch(
          "it has a body, so @Forward and @Lookup have no effect. Remove the body or the annotation.");
    }
    String obstacle = subclassing.whyNotWrap(group, method);
    // Beside a namesake, release 1.0 accepted the annotation. The body then runs at every call.
    if (obstacle != null && group.annotation(Cached.class) != null && group.namesakes().isEmpty()) {
      throw new Mismatch(obstacle);
    }
    return obstacle != null ? null : subclassing.callOf(group, method);
  }

  /**
   * What a bodiless method means. Null for a JDK method that the list lacks, which keeps the JDK's
   * body.
   */
  private @Nullable MethodBody meaning(MethodGroup group, Method method) {
    Forward forward = group.annotation(Forward.class);
    Lookup lookup = group.annotation(Lookup.class);
    String name = KotlinCollections.listNameOf(method);
    String obstacle = subclassing.whyNotImplement(group, method);
    if (forward != null && lookup != null) {
      throw new Mismatch("it has both @Forward and @Lookup. Keep one.");
    } else if (obstacle != null) {
      throw new Mismatch(obstacle);
    }
    Visibility.requireVisible(method.getReturnType(), type.raw());
    if (forward != null) {
      return forwardPlanner.annotated(method, forward);
    } else if (lookup != null) {
      return forwardPlanner.toHandler(
          new HandledMethod.ByLookup(method, lookup), /* fluent= */ false);
    }
    MethodBody onList = forwards.toList(method, name, false);
    if (onList != null) {
      return hiddenMethods.names().contains(name)
          ? new MethodBody.Refuse(hiddenMethods.notForwarded(name))
          : onList;
    } else if (group.isDoneByJdk()) {
      return null;
    }
    return forwardPlanner.byOwnName(method, name);
  }

  private int cacheIndexOf(MethodGroup group, Method method) {
    if (group.annotation(Cached.class) == null) {
      return GeneratedMethod.NOT_CACHED;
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
    Visibility.requireCastable(returned, type.raw());
    return cachedMethods++;
  }

  /** Each other erasure gets a bridge: the compiler wrote none for the methods of a later JDK. */
  private void addBridges(MethodGroup group, Method method, int access) {
    Set<MethodType> erasures = new HashSet<>(Set.of(Signatures.erasure(method)));
    for (Method other : group.declarations()) {
      if (erasures.add(Signatures.erasure(other)) && subclassing.writesBridge(other, method)) {
        generated.add(
            new GeneratedMethod(
                access,
                other.getName(),
                Signatures.erasure(other),
                new MethodBody.Bridge(Signatures.erasure(method)),
                GeneratedMethod.NOT_CACHED));
      }
    }
  }

  private void addUnlessInherited(int access, String name, LibraryMethod target) {
    Class<?>[] parameters = target.method().getParameterTypes();
    for (MethodGroup group : groups) {
      if (group.hasSignature(name, parameters)
          && Visibility.canOverride(group.strictest(type), type.raw())) {
        return;
      }
    }
    generated.add(
        new GeneratedMethod(
            access,
            name,
            Signatures.erasure(target.method()),
            new MethodBody.CallList(target.method(), /* fluent= */ false),
            GeneratedMethod.NOT_CACHED));
  }
}
