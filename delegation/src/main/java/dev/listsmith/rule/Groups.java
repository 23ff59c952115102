package dev.listsmith.rule;

import dev.listsmith.change.FormerKeys;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.Holders;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Members;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code per} of a rule divides a list into.
 *
 * @param holders null if there are no paths, so that the whole list is one group
 */
public record Groups(List<Path> per, @Nullable Holders holders) {
  public static final Groups ONE = new Groups(List.of(), null);

  public static Groups read(String[] per, RuleSite site) {
    List<Path> paths = per.length == 0 ? List.of() : site.paths(per);
    return paths.isEmpty() ? ONE : new Groups(paths, Holders.of(paths, false, site.indexedPaths()));
  }

  Groups direct() {
    return holders == null ? this : new Groups(per, holders.direct());
  }

  /**
   * For each element that enters, and then for each that leaves, its group in the outcome; null if
   * it is in none. Elements of one group get the same object.
   */
  @Nullable Members[] of(Object[] entering, Object[] leaving, Outcome outcome) {
    List<Object> list = outcome.elements();
    int count = entering.length + leaving.length;
    if (holders == null) {
      Members[] all = new Members[count];
      Arrays.fill(all, Members.all(list));
      return all;
    }
    FormerKeys former = outcome.patch().cause().formerKeys();
    try {
      if (count == 1 && former == null) {
        return new Members[] {
          entering.length == 1
              ? holders.membersLike(entering[0], list)
              : leftBy(leaving[0], holders, list)
        };
      }
      @Nullable Object[] keys = new Object[count];
      for (int i = 0; i < entering.length; i++) {
        keys[i] = holders.key().of(entering[i]);
      }
      for (int i = 0; i < leaving.length; i++) {
        keys[entering.length + i] = FormerKeys.ofLeaving(leaving[i], holders.key(), former);
      }
      return holders.membersOf(keys, list);
    } catch (Mismatch unreadable) {
      throw new QueryException("per " + RuleSite.inWords(per) + ": " + unreadable.reason());
    }
  }

  private static @Nullable Members leftBy(Object leaving, Holders holders, List<Object> list) {
    try {
      return holders.membersLike(leaving, list);
    } catch (RuntimeException unreadable) {
      if (FormerKeys.ofLeaving(leaving, holders.key(), null) != null) {
        throw unreadable; // it was another element's key
      }
      return null;
    }
  }

  /** A sentence that names the group of an element. */
  String describe(Object member) {
    StringJoiner values = new StringJoiner(" and ", " The group has ", ".");
    per.forEach(
        path -> values.add(path + " " + Excerpt.of(Objects.requireNonNull(path.value(member)))));
    return values.toString();
  }
}
