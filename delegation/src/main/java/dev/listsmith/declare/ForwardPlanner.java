package dev.listsmith.declare;

import dev.listsmith.Forward;
import dev.listsmith.generate.MethodBody;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Suggestion;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.name.SaveName;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.name.Verb;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans the methods that have a {@code @Forward}, or that leave their work to a handler. */
final class ForwardPlanner {
  private final TypeRef type;
  private final Forwards forwards;

  /** Is added to. A method's place here is the number of its handler. */
  private final List<HandledMethod> handled;

  ForwardPlanner(TypeRef type, Forwards forwards, List<HandledMethod> handled) {
    this.type = type;
    this.forwards = forwards;
    this.handled = handled;
  }

  MethodBody annotated(Method method, Forward forward) {
    if (!forward.to().isEmpty()) {
      return toDelegate(method, forward);
    }
    String name =
        forward.value().isEmpty() ? KotlinCollections.listNameOf(method) : forward.value();
    if (forward.onCopy()) {
      return new MethodBody.OnCopy(changeOfCopy(method, name));
    }
    MethodBody onList = forwards.toList(method, name, true);
    if (onList != null) {
      return onList;
    } else if (!mayMeanMore(method, name)) {
      throw forwards.noneOnList(method, name);
    }
    boolean fluent = namesChange(name) && returnsOwnType(method);
    String target = forward.value().isEmpty() ? null : name;
    return toHandler(
        new HandledMethod.ByName(method, target, fluent, whyNotOnList(method, name)), fluent);
  }

  /** For a method with no annotation, which is none of the list's. */
  MethodBody byOwnName(Method method, String name) {
    // A delete that returns the declared type gives what it removed, so only this one can be
    // chained.
    boolean fluent = ContentsMethod.named(name) == ContentsMethod.SET_ALL && returnsOwnType(method);
    return toHandler(
        new HandledMethod.ByName(method, null, fluent, whyNotOnList(method, name)), fluent);
  }

  MethodBody toHandler(HandledMethod method, boolean fluent) {
    handled.add(method);
    return new MethodBody.CallHandler(handled.size() - 1, fluent);
  }

  private MethodBody toDelegate(Method method, Forward forward) {
    if (forward.onCopy()) {
      throw new Mismatch(
          "onCopy copies the list, and cannot copy "
              + Words.quote(forward.to())
              + ". Remove \"to\" or \"onCopy\".");
    }
    String name = forward.value().isEmpty() ? KotlinMethod.nameOf(method) : forward.value();
    AccessibleObject delegate = forwards.delegate(forward.to());
    MethodBody body = forwards.toDelegate(method, name, delegate, handled.size());
    handled.add(new HandledMethod.ToDelegate(method, delegate));
    return body;
  }

  private MethodBody changeOfCopy(Method method, String name) {
    Set<String> ofList = ListMethods.namesOfChanges();
    if (!ofList.contains(name) && !namesChange(name)) {
      throw new Mismatch(
          "onCopy needs a target that changes the list, and "
              + Words.quote(name)
              + " is none. Name one, such as add or a delete, or remove \"onCopy\".",
          Suggestion.of(name, Words.near(name, ofList)));
    } else if (!returnsOwnType(method)) {
      throw new Mismatch(
          "cannot return "
              + Signatures.returnOf(method, type)
              + ", since onCopy gives the copy. Declare "
              + type.raw().getSimpleName()
              + ".");
    }
    if (forwards.toList(method, name, true) instanceof MethodBody.CallList call) {
      return new MethodBody.CallList(call.target(), /* fluent= */ false);
    } else if (!namesChange(name)) {
      throw forwards.noneOnList(method, name);
    }
    return toHandler(
        new HandledMethod.ByName(method, name, /* dropsResult= */ true, whyNotOnList(method, name)),
        /* fluent= */ false);
  }

  /**
   * Whether some element type could give a meaning to a target that the list lacks. If none could,
   * even a generic type is told of it by the compiler.
   */
  private boolean mayMeanMore(Method method, String target) {
    String name = Spelling.camelCase(target);
    Verb verb = Verb.of(name);
    Class<?> returned = Signatures.returnOf(method, type).raw();
    boolean projectionOrSubtype =
        method.getParameterCount() == 0
            && (returned.isArray()
                || Stream.of(Iterable.class, Stream.class, Optional.class)
                    .anyMatch(holder -> holder.isAssignableFrom(returned))
                || Words.loose(name).equals(Words.loose(returned.getSimpleName())));
    return projectionOrSubtype
        || (verb != null && !verb.changes())
        || Stream.of("By", "Of", "deleteAll").anyMatch(name::contains)
        || SaveName.of(name) != null
        || ContentsMethod.named(name) != null;
  }

  /** Whether a name that is no list method's would change the list, if it makes sense at all. */
  private static boolean namesChange(String name) {
    Verb verb = Verb.of(Spelling.camelCase(name));
    return (verb != null && verb.changes())
        || SaveName.of(name) != null
        || ContentsMethod.named(name) == ContentsMethod.SET_ALL;
  }

  private boolean returnsOwnType(Method method) {
    return ForwardCheck.standsFor(Signatures.returnOf(method, type), type);
  }

  private @Nullable Mismatch whyNotOnList(Method method, String name) {
    return ListMethods.named(name).isEmpty() ? null : forwards.noneOnList(method, name);
  }
}
