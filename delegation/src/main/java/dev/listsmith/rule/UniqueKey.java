package dev.listsmith.rule;

import dev.listsmith.Unique;
import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.jit.OutOfLine;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.Holders;
import dev.listsmith.query.plan.SoughtKeys;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Conversion;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The properties that no two elements may share. The newcomers are first checked against each
 * other, and then against the rest of the list.
 */
public record UniqueKey(
    String text, List<Path> paths, boolean ignoreCase, When when, Holders holders)
    implements ListRule {
  /** The key that a factory adds. */
  public static UniqueKey of(List<Path> paths, Set<String> indexedPaths) {
    return of(
        "", paths.isEmpty() ? List.of(Path.ELEMENT) : paths, false, When.ALWAYS, indexedPaths);
  }

  private static UniqueKey of(
      String rule, List<Path> paths, boolean ignoreCase, When when, Set<String> indexedPaths) {
    String named = RuleSite.inWords(paths);
    String words =
        "unique " + (named.isEmpty() ? "elements" : named) + (ignoreCase ? ", ignoring case" : "");
    return new UniqueKey(
        rule.isEmpty() ? words : rule,
        paths,
        ignoreCase,
        when,
        Holders.of(when.after(paths), ignoreCase, indexedPaths));
  }

  static UniqueKey read(Unique unique, RuleSite site) {
    List<Path> paths =
        unique.value().length == 0 ? List.of(site.itself()) : site.paths(unique.value());
    if (unique.ignoreCase()
        && !paths.isEmpty()
        && paths.stream()
            .noneMatch(path -> Conversion.related(CharSequence.class, path.type().boxed()))) {
      String key =
          unique.value().length == 0
              ? "the element is no text"
              : "no part of " + paths + " is text";
      site.fault("ignoreCase has no effect, since " + key + ". Remove it.");
    }
    When when = When.read(unique.when(), site);
    return of(
        unique.rule(),
        paths.isEmpty() ? List.of(Path.ELEMENT) : paths,
        unique.ignoreCase(),
        when,
        site.indexedPaths());
  }

  /** Whether the other is this key again, as a subtype may repeat the annotation of its base. */
  public boolean repeats(UniqueKey other) {
    return ignoreCase == other.ignoreCase
        && paths.size() == other.paths.size()
        && when.after(paths).toString().equals(other.when.after(other.paths).toString());
  }

  /** Null if an element holds no key. */
  @Nullable Object keyOf(Object element) {
    return when.holdsFor(element) ? holders.key().of(element) : null;
  }

  /** Finds the holders of one element's key, and makes no key for the others. */
  void visitHolders(Object element, List<Object> list, Holders.Visitor visitor) {
    for (int at = -1; (at = nextHolder(element, list, at + 1, Holders.NONE)) != Holders.NONE; ) {
      visitor.visit(0, at, list.get(at));
    }
  }

  /** As {@link Holders#next}. */
  private int nextHolder(Object element, List<Object> list, int from, int except) {
    return when.holdsFor(element) ? holders.next(element, list, from, except) : Holders.NONE;
  }

  @Override
  public void check(Outcome outcome) {
    if (outcome.newcomers() == 0 || outcome.cause().keptRule() == holders.key()) {
      return;
    }
    try {
      // Only the usual case is in line, so that this stays small enough for the JIT to inline.
      if (outcome.newcomers() == 1) {
        checkOne(outcome, outcome.elements());
      } else {
        OutOfLine.run(() -> checkMany(outcome));
      }
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  private void checkOne(Outcome outcome, List<Object> elements) {
    int holder =
        nextHolder(outcome.firstNewcomer(), elements, 0, outcome.positionOfFirstNewcomer());
    if (holder != Holders.NONE) {
      throw refusal(outcome, 0, elements.get(holder));
    }
  }

  private void checkMany(Outcome outcome) {
    Patch patch = outcome.patch();
    SoughtKeys keys = new SoughtKeys(patch.newcomers());
    for (int nth = 0; nth < patch.newcomers(); nth++) {
      int earlier = keys.add(keyOf(patch.newcomer(nth)), nth);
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
    Blame blame = outcome.blameOn(nth, holder);
    return outcome.refusal(
        this,
        outcome.patch().cause().request() == Cause.Request.SET
            ? blame.saying(" To move elements, as Collections.swap does, do it inside edit(...).")
            : blame);
  }

  @Override
  public UniqueKey direct() {
    return new UniqueKey(text, paths, ignoreCase, when.direct(), holders.direct());
  }
}
