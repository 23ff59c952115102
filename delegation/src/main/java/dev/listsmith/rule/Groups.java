package dev.listsmith.rule;

import dev.listsmith.query.message.Excerpt;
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

  /**
   * For each element that enters, and then for each that leaves, its group in a list; null if it is
   * in none. Elements of one group get the same object.
   */
  @Nullable Members[] of(Object[] entering, Object[] leaving, List<Object> list) {
    int count = entering.length + leaving.length;
    if (holders == null) {
      Members[] all = new Members[count];
      Arrays.fill(all, Members.all(list));
      return all;
    }
    @Nullable Object[] keys = new Object[count];
    for (int i = 0; i < entering.length; i++) {
      keys[i] = holders.key().of(entering[i]);
    }
    for (int i = 0; i < leaving.length; i++) {
      try {
        keys[entering.length + i] = holders.key().of(leaving[i]);
      } catch (RuntimeException unreadable) {
        // It is in no group, or else it could never be removed.
      }
    }
    return holders.membersOf(keys, list);
  }

  /** A sentence that names the group of an element. */
  String describe(Object member) {
    StringJoiner values = new StringJoiner(" and ", " The group has ", ".");
    per.forEach(
        path -> values.add(path + " " + Excerpt.of(Objects.requireNonNull(path.value(member)))));
    return values.toString();
  }
}
