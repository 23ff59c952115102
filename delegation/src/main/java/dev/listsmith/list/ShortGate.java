package dev.listsmith.list;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Effect;
import dev.listsmith.change.Patch;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.rule.Checks;
import dev.listsmith.rule.Outcome;
import dev.listsmith.rule.RuleRunner;
import dev.listsmith.rule.Settling;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Gate} for one element of a whole owned list, which is what most changes are. It takes
 * the same steps, and decides nothing of its own. If no rule judges the outcome, it makes no patch.
 *
 * <p>Rules that are busy get a {@linkplain Warming copy} of this class, in which they are
 * constants.
 */
final class ShortGate extends SingleChanges {
  private static final @Nullable RuleRunner OWN =
      Warming.constantOf(MethodHandles.lookup(), RuleRunner.class);
  private static final @Nullable Checks OWN_CHECKS = OWN == null ? null : OWN.direct();
  private static final boolean ALLOWS_ALL = OWN != null && OWN.allowed().includeAll();
  private static final boolean NO_LIST_RULES = OWN != null && !OWN.hasListRules();

  private static final boolean NO_SETTLING = OWN != null && OWN.rules().settling() == null;

  private final RuleRunner runner;

  ShortGate(RuleRunner runner) {
    this.runner = runner;
  }

  /** For a copy. */
  ShortGate() {
    this(Objects.requireNonNull(OWN));
  }

  @Override
  public boolean add(GuardedList list, @Nullable Object element) {
    if (!(list instanceof OwnedList owned && owned.isFree())) {
      return super.add(list, element);
    }
    require(Effect.APPEND);
    owned.obstacles = RootList.CHANGING;
    try {
      Object entering = admit(owned, element);
      if (!hasListRules()) {
        owned.table().append(entering);
        owned.structuralChanges++;
      } else if (NO_SETTLING
          && owned.table().tryAppend(entering, checks(), new Outcome(owned, null, checks()))) {
        owned.structuralChanges++;
      } else {
        Patch proposal = Patch.insertion(owned.length(), new Object[] {entering}, Cause.SINGLE);
        Patch patch = NO_SETTLING ? proposal : Patches.settled(owned, proposal, Settling.Scope.ADD);
        if (patch.isEmpty()) {
          return false;
        }
        store(owned, patch);
      }
    } finally {
      owned.obstacles = 0;
    }
    return true;
  }

  @Override
  public void add(GuardedList list, int index, @Nullable Object element) {
    if (!(list instanceof OwnedList owned && owned.isFree())) {
      super.add(list, index, element);
      return;
    }
    ReadingMethods.requireGap(index, owned.length());
    require(index == owned.length() ? Effect.APPEND : Effect.INSERT);
    owned.obstacles = RootList.CHANGING;
    try {
      Object entering = admit(owned, element);
      if (hasListRules()) {
        store(owned, Patch.insertion(index, new Object[] {entering}, Cause.SINGLE));
      } else {
        owned.table().insert(index, entering);
        owned.structuralChanges++;
      }
    } finally {
      owned.obstacles = 0;
    }
  }

  @Override
  public Object set(GuardedList list, int index, @Nullable Object element) {
    if (!(list instanceof OwnedList owned && owned.isFree())) {
      return super.set(list, index, element);
    }
    Object leaving = owned.elementAt(index);
    require(Effect.REPLACE);
    owned.obstacles = RootList.CHANGING;
    try {
      Object entering = admit(owned, element);
      if (hasListRules()) {
        store(owned, Patch.replacement(index, leaving, entering));
      } else {
        owned.table().replace(index, entering);
        owned.otherChanges++;
      }
    } finally {
      owned.obstacles = 0;
    }
    return leaving;
  }

  @Override
  public Object remove(GuardedList list, int index) {
    if (!(list instanceof OwnedList owned && owned.isFree())) {
      return super.remove(list, index);
    }
    Object leaving = owned.elementAt(index);
    require(Effect.REMOVE);
    owned.obstacles = RootList.CHANGING;
    try {
      if (hasListRules()) {
        store(owned, Patch.removal(index, leaving));
      } else {
        owned.table().delete(index);
        owned.structuralChanges++;
      }
    } finally {
      owned.obstacles = 0;
    }
    return leaving;
  }

  private Object admit(OwnedList list, @Nullable Object element) {
    Checks checks = OWN_CHECKS != null ? OWN_CHECKS : runner.checksFor(1);
    return checks.admit(list.instance(), element, Patch.NO_POSITION);
  }

  private void require(Effect effect) {
    if (!ALLOWS_ALL) {
      runner.allowed().require(effect);
    }
  }

  private boolean hasListRules() {
    return !NO_LIST_RULES && runner.hasListRules();
  }

  private void store(OwnedList list, Patch patch) {
    list.store(patch, new Outcome(list, patch, checks()));
  }

  private Checks checks() {
    return OWN_CHECKS != null ? OWN_CHECKS : runner.checksFor(0);
  }
}
