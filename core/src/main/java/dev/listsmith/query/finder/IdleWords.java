package dev.listsmith.query.finder;

import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.name.Subject;
import dev.listsmith.query.name.Tail;
import dev.listsmith.query.name.Verb;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import java.util.List;

/** Refuses each word of a finder's name that would have no effect, or that contradicts another. */
final class IdleWords {
  private IdleWords() {}

  static void refuse(Subject subject, Tail tail, Signature signature, ResultKind resultKind) {
    Verb verb = subject.verb();
    boolean limited = subject.top() != Subject.NO_LIMIT;
    boolean sorted = !tail.order().isEmpty() || signature.takesSorts();
    if (subject.last()) {
      refuseIf(
          verb.changes() || verb == Verb.COUNT || verb == Verb.EXISTS || verb == Verb.STREAM,
          "Last is for a finder that gives one element, which "
              + verb.word()
              + " does not. Remove the word.");
      refuseIf(
          subject.plural(), "Last asks for one result, but the noun is a plural. Remove the noun.");
      refuseIf(
          !resultKind.isSingle(),
          "Last asks for one result, but it returns many. Return an Optional.");
    }
    refuseIf(
        subject.top() == 0,
        "First and Top need a number from 1 to " + (Subject.NO_LIMIT - 1) + ".");
    refuseIf(
        subject.one() && limited,
        "One refuses a second match, but First and Top ignore it. Keep one of them.");
    refuseIf(subject.one() && sorted, "an order has no effect with One. Use First.");
    refuseIf(
        repeatsAKey(tail.order()), "a second sort by the same property has no effect. Remove it.");
    if (verb == Verb.COUNT || verb == Verb.EXISTS) {
      refuseIf(
          subject.one() || limited,
          "One, First and Top have no effect on " + verb.word() + ". Remove the word.");
      refuseIf(sorted, "an order has no effect on " + verb.word() + ". Remove it.");
      refuseIf(
          (subject.all() || subject.distinct()) && verb == Verb.EXISTS,
          "All and Distinct have no effect on exists. Remove the word.");
    } else if (verb.changes()) {
      String change = verb == Verb.UPDATE ? "update" : "delete";
      refuseIf(
          verb == Verb.UPDATE && tail.alternatives().isEmpty(),
          "an update needs a condition. To replace every element, use replaceAll.");
      refuseIf(
          tail.alternatives().isEmpty() && !signature.name().equals("deleteAll"),
          "a delete needs a condition. To remove everything, name it deleteAll.");
      refuseIf(
          subject.distinct(),
          "Distinct has no meaning for "
              + (verb == Verb.UPDATE ? "an " : "a ")
              + change
              + ". Remove it.");
      refuseIf(
          sorted && !limited && resultKind != ResultKind.MANY,
          "an order has no effect on this " + change + ". Remove it, or add First.");
    } else if (resultKind.isSingle()) {
      refuseIf(
          subject.all() || (limited && subject.top() > 1),
          "the name asks for many results, but it returns one. Return a collection.");
      refuseIf(
          subject.distinct() && !subject.one(), "Distinct has no effect on one result. Remove it.");
    } else {
      refuseIf(
          subject.one() && verb == Verb.STREAM,
          "One asks for one result, but stream gives many. Remove the word.");
      refuseIf(subject.one(), "One asks for one result, but it returns many. Return an Optional.");
    }
  }

  /** A key that heeds case can still break the ties of one that ignores it. */
  private static boolean repeatsAKey(List<SortKey> order) {
    for (int i = 1; i < order.size(); i++) {
      SortKey key = order.get(i);
      for (SortKey earlier : order.subList(0, i)) {
        if (earlier.path().equals(key.path()) && (key.ignoreCase() || !earlier.ignoreCase())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Refuses a place for nulls where there can be none. */
  static void refuseNullsOfPrimitives(List<SortKey> order, Schema schema) {
    for (SortKey key : order) {
      if (key.nulls() != SortKey.Nulls.LEAST && !key.path().contains(".")) {
        Path path = schema.path(key.path());
        refuseIf(
            path.type().raw().isPrimitive(),
            "NullsFirst and NullsLast have no effect on "
                + path
                + ", which is never null. Remove the word.");
      }
    }
  }

  private static void refuseIf(boolean idle, String reason) {
    if (idle) {
      throw new Mismatch(reason);
    }
  }
}
