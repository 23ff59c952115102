package dev.listsmith.guard;

import dev.listsmith.patch.Effect;
import dev.listsmith.patch.Patch;
import dev.listsmith.query.runtime.Warming;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.Checks;
import dev.listsmith.rule.RuleRunner;
import dev.listsmith.rule.UniqueKey;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Gate} for one element of a whole owned list, which is what most changes are. It takes
 * the same steps and asks the same rules, but makes no patch: a position and an element say enough.
 *
 * <p>Rules that are busy get a {@linkplain Warming copy} of this class, in which they are
 * constants.
 */
final class ShortGate extends SingleChanges {
  private static final @Nullable RuleRunner OWN =
      Warming.constantOf(MethodHandles.lookup(), RuleRunner.class);
  private static final @Nullable Checks OWN_CHECKS = OWN == null ? null : OWN.direct();
  private static final boolean ALLOWS_ALL = OWN != null && OWN.allowed().includeAll();
  private static final boolean NO_CHANGE_RULES = OWN != null && !OWN.hasChangeRules();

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
    owned.beginFreeChange();
    try {
      insert(owned, owned.length(), admit(owned, element), null);
    } finally {
      owned.endFreeChange();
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
    owned.beginFreeChange();
    try {
      insert(owned, index, admit(owned, element), null);
    } finally {
      owned.endFreeChange();
    }
  }

  @Override
  public Object set(GuardedList list, int index, @Nullable Object element) {
    if (!(list instanceof OwnedList owned && owned.isFree())) {
      return super.set(list, index, element);
    }
    Objects.checkIndex(index, owned.length());
    require(Effect.REPLACE);
    owned.beginFreeChange();
    try {
      return replace(owned, index, admit(owned, element), null);
    } finally {
      owned.endFreeChange();
    }
  }

  @Override
  public Object remove(GuardedList list, int index) {
    if (!(list instanceof OwnedList owned && owned.isFree())) {
      return super.remove(list, index);
    }
    Object leaving = owned.elementAt(index);
    require(Effect.REMOVE);
    owned.beginFreeChange();
    try {
      owned.table().delete(index);
      judge(owned, index, null, leaving);
    } finally {
      owned.endFreeChange();
    }
    owned.countChange(/* structural= */ true);
    return leaving;
  }

  @Override
  Object save(GuardedList list, UniqueKey key, @Nullable Object element) {
    if (!(list instanceof OwnedList owned && owned.isFree())) {
      return super.save(list, key, element);
    }
    owned.beginFreeChange();
    try {
      Object entering = admit(owned, element);
      UniqueKey.Save place = key.placeFor(entering, owned);
      require(place.holder() == null ? Effect.APPEND : Effect.REPLACE);
      if (place.holder() == null) {
        insert(owned, owned.length(), entering, key);
      } else {
        replace(owned, place.at(), entering, key);
      }
      return entering;
    } finally {
      owned.endFreeChange();
    }
  }

  private Object admit(OwnedList list, @Nullable Object element) {
    Checks checks = OWN_CHECKS != null ? OWN_CHECKS : runner.checksFor(1);
    return checks.admit(list.instance(), element, Patch.NO_POSITION);
  }

  private void insert(OwnedList list, int index, Object entering, @Nullable UniqueKey kept) {
    if (hasChangeRules()) {
      checks().checkEntry(list, index, index, entering, kept);
    }
    Table table = list.table();
    if (index == table.size()) {
      table.append(entering);
    } else {
      table.insert(index, entering);
    }
    judge(list, index, entering, null);
    list.countChange(/* structural= */ true);
  }

  private Object replace(OwnedList list, int index, Object entering, @Nullable UniqueKey kept) {
    if (hasChangeRules()) {
      checks().checkEntry(list, index, index + 1, entering, kept);
    }
    Object leaving = list.elementAt(index);
    list.table().replace(index, entering);
    judge(list, index, entering, leaving);
    list.countChange(/* structural= */ false);
    return leaving;
  }

  private void require(Effect effect) {
    if (!ALLOWS_ALL) {
      runner.allowed().require(effect);
    }
  }

  private boolean hasChangeRules() {
    return !NO_CHANGE_RULES && runner.hasChangeRules();
  }

  private Checks checks() {
    return OWN_CHECKS != null ? OWN_CHECKS : runner.checksFor(0);
  }

  /** Lets the rules read the changed list. If one refuses, what was there is put back. */
  private void judge(OwnedList list, int index, @Nullable Object entered, @Nullable Object left) {
    if (!hasChangeRules()) {
      return;
    }
    list.setOnTrial(true);
    try {
      checks().checkOutcome(list, entered != null ? entered : left);
    } catch (Throwable refusal) {
      list.table()
          .splice(
              index,
              entered == null ? index : index + 1,
              left == null ? Patch.NOTHING : new Object[] {left});
      throw refusal;
    } finally {
      list.setOnTrial(false);
    }
  }
}
