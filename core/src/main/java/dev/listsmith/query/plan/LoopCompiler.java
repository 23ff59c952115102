package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.runtime.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;

/** Composes a filter, its accessors and its matchers' own methods into a loop of its own. */
final class LoopCompiler {
  private static final MethodType TEST =
      MethodType.methodType(boolean.class, Object.class, Matcher[].class);
  private static final MethodHandle YES = constant(true);
  private static final MethodHandle NO = constant(false);

  private LoopCompiler() {}

  /** A loop for matchers of exactly these classes. */
  static ScanLoop compile(Node filter, Matcher[] samples) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    // A wrapped list's owner may have left a null in it. The JIT gets this test for free.
    MethodHandle isNull = Handles.find(lookup, Objects.class, "isNull", Object.class);
    MethodHandle tree =
        Handles.find(lookup, Node.class, "test", Object.class, Matcher[].class).bindTo(filter);
    return (ScanLoop)
        Handles.copyOf(
            LoopTemplate.class,
            lookup,
            MethodHandles.guardWithTest(isNull, tree, test(filter, samples)));
  }

  private static MethodHandle test(Node node, Matcher[] samples) {
    if (node instanceof Node.Leaf leaf) {
      MethodHandle test = leaf(leaf, samples[leaf.slot()].getClass());
      return leaf.clause().negated() ? MethodHandles.guardWithTest(test, NO, YES) : test;
    }
    Node.Branch branch = (Node.Branch) node;
    MethodHandle rest = null;
    for (int i = branch.parts().size() - 1; i >= 0; i--) {
      MethodHandle part = test(branch.parts().get(i), samples);
      rest =
          rest == null
              ? part
              : MethodHandles.guardWithTest(
                  part, branch.all() ? rest : YES, branch.all() ? NO : rest);
    }
    return rest != null ? rest : constant(branch.all());
  }

  private static MethodHandle leaf(Node.Leaf leaf, Class<?> matcherClass) {
    MethodHandle value = leaf.path().handle();
    Class<?> type = value.type().returnType();
    MethodHandle test;
    if (type.isPrimitive() && Matcher.OfWhole.class.isAssignableFrom(matcherClass)) {
      test = Handles.find(MethodHandles.lookup(), Matcher.OfWhole.class, "testWhole", long.class);
    } else if (type.isPrimitive() && Matcher.OfDouble.class.isAssignableFrom(matcherClass)) {
      test =
          Handles.find(MethodHandles.lookup(), Matcher.OfDouble.class, "testDouble", double.class);
    } else {
      test = Handles.find(MethodHandles.lookup(), Matcher.class, "test", Object.class);
    }
    // The cast to the matcher's own class is what lets the JIT inline its test.
    test = test.asType(MethodType.methodType(boolean.class, matcherClass, type));
    MethodHandle matcher =
        MethodHandles.insertArguments(
                MethodHandles.arrayElementGetter(Matcher[].class), 1, leaf.slot())
            .asType(MethodType.methodType(matcherClass, Matcher[].class));
    return MethodHandles.permuteArguments(
        MethodHandles.filterArguments(test, 0, matcher, value), TEST, 1, 0);
  }

  private static MethodHandle constant(boolean answer) {
    return MethodHandles.dropArguments(
        MethodHandles.constant(boolean.class, answer), 0, TEST.parameterList());
  }
}
