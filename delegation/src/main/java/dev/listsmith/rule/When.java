package dev.listsmith.rule;

import dev.listsmith.query.QueryException;
import dev.listsmith.query.plan.ColumnReader;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which elements a rule concerns.
 *
 * @param flag null if it concerns all
 */
public record When(@Nullable ColumnReader flag) {
  static final When ALWAYS = new When(null);

  static When read(String dotted, RuleSite site) {
    List<Path> found = dotted.isEmpty() ? List.of() : site.paths(dotted);
    if (found.isEmpty()) {
      return ALWAYS;
    }
    Path path = found.get(0);
    if (path.type().boxed() != Boolean.class && path.type().raw() != Object.class) {
      site.fault(
          "when needs a boolean, but "
              + path
              + " is of type "
              + path.type()
              + ". Give the element a boolean accessor, and name that.");
    }
    return new When(ColumnReader.shared(path));
  }

  When direct() {
    return flag == null ? this : new When(flag.direct());
  }

  boolean holdsFor(Object element) {
    if (flag == null) {
      return true;
    }
    Object value = flag.read(element);
    if (value == null || value instanceof Boolean) {
      return value instanceof Boolean set && set;
    }
    throw new QueryException(
        "when needs a boolean, but " + flag.path() + " holds " + Values.describe(value) + ".");
  }

  /**
   * The paths of a key, and then this one. An element that is ignored then has the key of no other.
   */
  List<Path> after(List<Path> key) {
    List<Path> all = new ArrayList<>(key);
    if (flag != null) {
      all.add(flag.path());
    }
    return all;
  }
}
