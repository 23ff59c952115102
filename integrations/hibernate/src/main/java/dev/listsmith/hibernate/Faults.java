package dev.listsmith.hibernate;

import java.util.Set;
import java.util.TreeSet;
import org.hibernate.MappingException;

/** The mappings that cannot work, gathered for one message. */
final class Faults {
  private final Set<String> found = new TreeSet<>();

  void add(Class<?> owner, String property, String problem) {
    found.add(owner.getSimpleName() + "." + property + ": " + problem.replace("\n", "\n    "));
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw new MappingException(
          "Listsmith cannot map these properties:\n  " + String.join("\n  ", found));
    }
  }
}
