package dev.listsmith.link;

import dev.listsmith.declare.CheckedType;
import dev.listsmith.declare.Checker;
import dev.listsmith.declare.Declaration;
import dev.listsmith.declare.DeclaredQueries;
import dev.listsmith.declare.FactoryOptions;
import dev.listsmith.declare.Fault;
import dev.listsmith.declare.Faults;
import dev.listsmith.declare.Place;
import dev.listsmith.list.Blueprint;
import dev.listsmith.list.Handler;
import dev.listsmith.query.finder.Calls;
import dev.listsmith.query.jit.BoundedCache;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.rule.RuleRunner;
import dev.listsmith.rule.Violations;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked type with the handlers and rules that run it. Factories that differ only in their own
 * rules, listeners and constructor arguments share one.
 *
 * <p>Linking repeats no check. The only faults that it adds are those of access: a package that is
 * not open, or a loader that does not see Listsmith.
 *
 * @param runner the type's own rules, for every factory that adds none
 */
public record LinkedType(
    CheckedType checked,
    Blueprint.Queries queries,
    List<Handler> handlers,
    LinkedRules rules,
    RuleRunner runner) {
  private static final int MOST_PER_TYPE = 256;
  private static final TypeCache<BoundedCache<List<?>, LinkedType>> KNOWN =
      new TypeCache<>((type, element) -> new BoundedCache<>(MOST_PER_TYPE));

  /**
   * Checks and links a type, and adds its faults to the given ones.
   *
   * @return null if the type is unfit, or its package is out of reach
   */
  public static @Nullable LinkedType of(
      Class<?> type, FactoryOptions options, Violations violations, Faults faults) {
    List<?> detail = Arrays.asList(options.lenient(), options.indexed(), options.queryable());
    BoundedCache<List<?>, LinkedType> byDetail = KNOWN.get(type, options.element());
    LinkedType known = byDetail.get(detail);
    if (known != null) {
      return known;
    }
    Faults own = new Faults();
    LinkedType linked = link(type, options, violations, own);
    List<Fault> found = own.toList();
    faults.addAll(found);
    // One with a fault is not kept, since its package may be opened before the next try.
    return linked != null && found.isEmpty() ? byDetail.put(detail, linked) : linked;
  }

  private static @Nullable LinkedType link(
      Class<?> type, FactoryOptions options, Violations violations, Faults faults) {
    Fault unfit = Checker.whyUnfit(type);
    if (unfit != null) {
      faults.addAll(List.of(unfit));
      return null;
    }
    Declaration declaration = Declaration.of(type);
    try {
      Access.beside(type);
    } catch (Mismatch outOfReach) {
      faults.add(Place.of(type), outOfReach);
      // Reading on would only repeat this fault for each property and each rule.
      faults.addAll(declaration.faults());
      return null;
    }
    CheckedType checked = new CheckedType(declaration, options);
    faults.addAll(checked.faults());
    DeclaredQueries declared = checked.queries();
    Calls calls =
        new Calls(
            declared.catalog(),
            declared.lookups(),
            declared.byName(),
            ReflectedMethod.allOf(declaration.groups()));
    LinkedRules rules = new LinkedRules(checked, violations, faults);
    return new LinkedType(
        checked,
        new Blueprint.Queries(declared.catalog(), declared.lookups(), calls),
        Handlers.of(checked, faults),
        rules,
        RuleRunner.ofType(rules.with(List.of())));
  }
}
