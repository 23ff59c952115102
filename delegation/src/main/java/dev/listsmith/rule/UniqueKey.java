package dev.listsmith.rule;

import dev.listsmith.Unique;
import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.jit.OutOfLine;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.Holders;
import dev.listsmith.query.plan.SoughtKeys;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Conversion;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The properties that no two elements may share. The newcomers are first checked against each
 * other, and then against the rest of the list.
 */
public record UniqueKey(List<Path> paths, boolean ignoreCase, Holders holders) implements ListRule {
  public static UniqueKey of(List<Path> paths, boolean ignoreCase, Set<String> indexedPaths) {
    List<Path> parts = paths.isEmpty() ? List.of(Path.ELEMENT) : paths;
    return new UniqueKey(paths, ignoreCase, Holders.of(parts, ignoreCase, indexedPaths));
  }

  static UniqueKey read(Unique unique, RuleSite site) {
    List<Path> paths = site.paths(unique.value());
    if (unique.ignoreCase()
        && !paths.isEmpty()
        && paths.stream()
            .noneMatch(path -> Conversion.related(CharSequence.class, path.type().boxed()))) {
      site.fault("ignoreCase has no effect, since no part of " + paths + " is text. Remove it.");
    }
    return of(paths, unique.ignoreCase(), site.indexedPaths());
  }

  @Override
  public void check(Outcome outcome) {
    Patch patch = outcome.patch();
    if (patch.newcomers() == 0 || patch.cause().keptRule() == holders.key()) {
      return;
    }
    try {
      if (patch.newcomers() > 1) {
        OutOfLine.run(() -> checkMany(outcome));
        return;
      }
      int holder = holders.next(patch.newcomer(0), outcome.elements(), 0, patch.positionOf(0));
      if (holder != Holders.NONE) {
        throw refusal(outcome, 0, outcome.elements().get(holder));
      }
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  private void checkMany(Outcome outcome) {
    Patch patch = outcome.patch();
    SoughtKeys keys = new SoughtKeys(patch.newcomers());
    for (int nth = 0; nth < patch.newcomers(); nth++) {
      int earlier = keys.add(holders.key().of(patch.newcomer(nth)), nth);
      if (earlier != SoughtKeys.NONE) {
        throw refusal(outcome, nth, patch.newcomer(earlier));
      }
    }
    holders.announceTo(outcome.elements());
    FirstClash clash = new FirstClash(patch);
    if (patch.newcomers() < outcome.elements().size()) {
      holders.visit(keys, outcome.elements(), clash);
    }
    if (clash.holder != null) {
      throw refusal(outcome, clash.nth, clash.holder);
    }
  }

  /** Names the first clashing newcomer, wherever its holder stands. */
  private static final class FirstClash implements Holders.Visitor {
    private final Patch patch;
    int nth;
    @Nullable Object holder;

    FirstClash(Patch patch) {
      this.patch = patch;
    }

    @Override
    public void visit(int nth, int position, Object holder) {
      if ((this.holder == null || nth < this.nth) && !patch.hasNewcomerAt(position)) {
        this.nth = nth;
        this.holder = holder;
      }
    }
  }

  QueryException refusal(Mismatch unreadable) {
    return new QueryException(text() + ": " + unreadable.reason());
  }

  private RuntimeException refusal(Outcome outcome, int nth, Object holder) {
    String advice =
        outcome.patch().newcomer(nth) == holder
            ? " It is there already."
            : " It clashes with " + Excerpt.of(holder) + ".";
    if (outcome.patch().cause().request() == Cause.Request.SET) {
      advice += " To move elements, as Collections.swap does, do it inside edit(...).";
    }
    return outcome.refusal(this, nth, advice);
  }

  @Override
  public UniqueKey direct() {
    return new UniqueKey(paths, ignoreCase, holders.direct());
  }

  @Override
  public String text() {
    return "unique "
        + paths.stream().map(Path::toString).collect(Collectors.joining(" and "))
        + (ignoreCase ? ", ignoring case" : "");
  }
}
