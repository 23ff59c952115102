package dev.listsmith;

import dev.listsmith.guard.Effect;
import dev.listsmith.guard.Rule;
import dev.listsmith.guard.UniqueKey;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Mismatch;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The rules that a type's own annotations give. */
final class DeclaredRules {
  final List<BiFunction<@Nullable Object, @Nullable Object, @Nullable Object>> hooks =
      new ArrayList<>();
  final List<Rule> elementRules = new ArrayList<>();
  final List<Rule> wholeRules = new ArrayList<>();
  final List<UniqueKey> uniqueKeys = new ArrayList<>();
  final Set<Effect> allowed = EnumSet.allOf(Effect.class);

  private final TypeRef type;
  private final TypeRef element;
  private final List<MethodGroup> members;
  private final Faults faults;

  DeclaredRules(TypeRef type, List<MethodGroup> members, Binding binding) {
    this.type = type;
    this.element = binding.element;
    this.members = members;
    this.faults = binding.faults;
    read(BeforeAdd.class, (method, unused) -> addHook(method));
    read(Invariant.class, this::addRule);
    read(
        Cached.class,
        (method, unused) -> refuseUnlessOverridable(method, Annotations.CANNOT_CACHE));
    read(
        Forward.class,
        (method, unused) -> refuseUnlessOverridable(method, "@Forward is for an abstract method."));
    read(
        Lookup.class,
        (method, unused) -> refuseUnlessOverridable(method, "@Lookup is for an abstract method."));
    for (Unique unique : Annotations.on(type.raw(), Unique.class)) {
      List<Path> paths = binding.paths("@Unique", List.of(unique.value()), faults);
      if (unique.ignoreCase()
          && !paths.isEmpty()
          && paths.stream()
              .noneMatch(path -> Conversion.related(CharSequence.class, path.type().boxed()))) {
        faults.add(
            "@Unique",
            "ignoreCase has no effect, since no part of " + paths + " is text. Remove it.");
      }
      uniqueKeys.add(new UniqueKey(paths, unique.ignoreCase(), binding.indexes));
    }
    for (Allows allows : Annotations.on(type.raw(), Allows.class)) {
      allowed.retainAll(
          Arrays.stream(allows.value())
              .map(operation -> Effect.valueOf(operation.name()))
              .toList());
    }
  }

  private <A extends Annotation> void read(Class<A> kind, BiConsumer<Method, A> reader) {
    Annotations.onMethods(type.raw(), members, kind)
        .forEach(
            (method, annotation) -> {
              try {
                reader.accept(method, annotation);
              } catch (Mismatch mismatch) {
                faults.add(method, mismatch.reason());
              }
            });
  }

  private void addHook(Method method) {
    TypeRef returned = MethodGroup.returnOf(method, type);
    boolean converts = returned.raw() != void.class;
    if (!hasBody(method) || !takesElement(method) || (converts && !element.accepts(returned))) {
      throw new Mismatch(
          "a @BeforeAdd method has a body, takes one "
              + element
              + ", and returns "
              + element
              + " or void.");
    }
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> hook = Access.function(method);
    hooks.add(
        converts
            ? hook
            : (host, entering) -> {
              Object unused = hook.apply(host, entering);
              return entering;
            });
  }

  private void addRule(Method method, Invariant invariant) {
    boolean whole = method.getParameterCount() == 0;
    if (!hasBody(method)
        || (method.getReturnType() != boolean.class && method.getReturnType() != void.class)) {
      throw new Mismatch("an @Invariant has a body, and returns boolean, or is void and throws.");
    } else if (!whole && !takesElement(method)) {
      throw new Mismatch(
          "an @Invariant takes one " + element + ", or nothing to judge the whole collection.");
    } else if (whole && Modifier.isStatic(method.getModifiers())) {
      throw new Mismatch(
          "a static method cannot see the collection. Remove \"static\", or give it a "
              + element
              + " parameter.");
    }
    String text = invariant.value().isEmpty() ? method.getName() : invariant.value();
    boolean overlooked = OverlookedRules.include(method, type.raw(), members);
    (whole ? wholeRules : elementRules).add(new Rule(text, Access.function(method), overlooked));
  }

  private boolean takesElement(Method method) {
    return method.getParameterCount() == 1
        && MethodGroup.parametersOf(method, type).get(0).accepts(element);
  }

  private static boolean hasBody(Method method) {
    return !Modifier.isAbstract(method.getModifiers());
  }

  private static void refuseUnlessOverridable(Method method, String reason) {
    if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) != 0) {
      throw new Mismatch(reason);
    }
  }
}
