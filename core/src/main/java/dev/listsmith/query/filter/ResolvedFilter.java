package dev.listsmith.query.filter;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A filter whose properties exist and suit their operators. */
public final class ResolvedFilter {
  private final List<Node.Leaf> leaves = new ArrayList<>();
  private final Node root;
  private int arity;
  private DeclaredArguments declared = DeclaredArguments.NONE;

  /** Made at the first call, so that declaring a query only checks it. */
  private volatile @Nullable List<DirectBinding.One> direct;

  public ResolvedFilter(Filter filter, Schema schema) {
    this.root = resolve(filter, schema);
  }

  public Node root() {
    return root;
  }

  public List<Node.Leaf> leaves() {
    return leaves;
  }

  public int arity() {
    return arity;
  }

  /** Notes the parameters of the method whose filter this is, before its first call. */
  void declare(List<TypeRef> parameters) {
    declared = new DeclaredArguments(parameters);
  }

  /** Checks and converts the arguments of one call. */
  public Matcher[] bind(@Nullable Object[] arguments) {
    List<DirectBinding.One> bindings = direct();
    Matcher[] matchers = new Matcher[leaves.size()];
    for (int i = 0; i < matchers.length; i++) {
      if (!bindings.get(i).bind(arguments, matchers)) {
        Node.Leaf leaf = leaves.get(i);
        matchers[i] = declared.guard(leaf, convert(leaf, arguments));
      }
    }
    return matchers;
  }

  /** The part of {@link #bind} that converts nothing, for a busy query to hold as a constant. */
  public DirectBinding directBinding() {
    return DirectBinding.of(direct());
  }

  private List<DirectBinding.One> direct() {
    List<DirectBinding.One> known = direct;
    if (known == null) {
      known = new ArrayList<>();
      for (Node.Leaf leaf : leaves) {
        Filter.Clause clause = leaf.clause();
        Meaning.Binder binder = clause.operator().binder(leaf.path().type(), clause.ignoreCase());
        known.add(new DirectBinding.One(binder, leaf.slot(), leaf.firstArgument(), clause.arity()));
      }
      direct = known;
    }
    return known;
  }

  /** The same for one condition. */
  public DirectBinding.One directBinding(int slot) {
    return direct().get(slot);
  }

  private Matcher convert(Node.Leaf leaf, @Nullable Object[] arguments) {
    Filter.Clause clause = leaf.clause();
    TypeRef type = leaf.path().type();
    if (type.raw() != Object.class) {
      try {
        return clause
            .operator()
            .matcher(new Operands(clause, type, arguments, leaf.firstArgument()));
      } catch (Mismatch unfit) {
        if (!declared.cover(leaf, arguments)) {
          throw unfit;
        }
      }
    }
    return new OpenMatcher(clause, arguments, leaf.firstArgument());
  }

  /** Whether the arguments hold the user's code, which might change what is being searched. */
  public static boolean runsUserCode(@Nullable Object[] arguments) {
    for (Object argument : arguments) {
      if (Optionals.unwrap(argument) instanceof Predicate<?>) {
        return true;
      }
    }
    return false;
  }

  /** False if {@link #checkForAnyType} is certain to pass the arguments. */
  public static boolean mayFitNoType(Operator operator, @Nullable Object[] arguments) {
    if (operator == Operator.EQUALS || arguments.length == 0) {
      return false;
    }
    return operator == Operator.MATCHES
        || operator == Operator.LIKE
        || Optionals.unwrap(arguments[0]) == null
        || Optionals.unwrap(arguments[arguments.length - 1]) == null;
  }

  /** Refuses the arguments that no type of element could make right, such as a null bound. */
  public static void checkForAnyType(Filter.Clause clause, @Nullable Object[] arguments) {
    clause.operator().matcher(new Operands(clause, TypeRef.OBJECT, arguments, 0));
  }

  /** Whether {@code IgnoreCase} would make a difference to an operator on a type. */
  public static boolean hasCase(Operator operator, TypeRef type) {
    TypeRef compared =
        operator.comparesMembersOf(type.raw()) ? Objects.requireNonNull(type.content()) : type;
    return operator.arity() > 0
        && (compared.raw() == Object.class || PropertyKind.TEXT.includes(compared.raw()));
  }

  private Node resolve(Filter filter, Schema schema) {
    if (filter instanceof Filter.Junction junction) {
      List<Node> parts = new ArrayList<>();
      for (Filter part : junction.parts()) {
        parts.add(resolve(part, schema));
      }
      return new Node.Branch(junction.all(), parts);
    }
    Filter.Clause clause = (Filter.Clause) filter;
    Path path =
        schema.conditionPath(clause.path()).preferring(clause.operator().domain()::includes);
    Operator operator = clause.operator();
    TypeRef type = path.type();
    if (type.raw() != Object.class && !operator.domain().includes(type.boxed())) {
      throw new Mismatch(
          operator.spelling()
              + " needs "
              + operator.domain().description
              + ", but "
              + path
              + " is of type "
              + type
              + "."
              + OperatorHints.forMap(clause, type));
    }
    if (clause.ignoreCase() && !hasCase(operator, type)) {
      throw new Mismatch(
          "IgnoreCase has no effect on "
              + path
              + " "
              + operator.spelling()
              + ", which compares no text. Remove it.");
    }
    Node.Leaf leaf = new Node.Leaf(clause, path, leaves.size(), arity);
    leaves.add(leaf);
    arity += operator.arity();
    return leaf;
  }
}
