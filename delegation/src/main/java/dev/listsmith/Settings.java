package dev.listsmith;

import dev.listsmith.declare.FactoryOptions;
import dev.listsmith.declare.Place;
import dev.listsmith.query.name.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a factory was told, in order. It is immutable, and it is what a serialized collection keeps
 * of its factory.
 */
record Settings(List<Setting> all) {
  static final Settings NONE = new Settings(List.of());

  /** The names of these are part of the serialized form. */
  enum Kind {
    REQUIRE,
    BEFORE_ADD,
    AFTER_CHANGE,
    UNIQUE,
    INDEX,
    QUERYABLE,
    LENIENT,
    THREAD_SAFE,
    ARGUMENTS,
    ACCESS_WITH;

    /** The name of the factory's method. */
    String method() {
      return Spelling.camelCase(name().toLowerCase(Locale.ROOT));
    }

    Place place() {
      return Place.ofSetting(method());
    }
  }

  /** One call of a factory's method, with its arguments. */
  record Setting(Kind kind, List<? extends @Nullable Object> values) {
    Object first() {
      return Objects.requireNonNull(values.get(0));
    }

    List<String> paths() {
      return values.stream().map(String::valueOf).toList();
    }
  }

  Settings with(Kind kind, List<? extends @Nullable Object> values) {
    List<Setting> more = new ArrayList<>(all);
    more.add(new Setting(kind, values));
    return new Settings(more);
  }

  List<Setting> of(Kind kind) {
    List<Setting> found = new ArrayList<>();
    for (Setting setting : all) {
      if (setting.kind() == kind) {
        found.add(setting);
      }
    }
    return found;
  }

  boolean has(Kind kind) {
    return !of(kind).isEmpty();
  }

  private List<String> paths(Kind kind) {
    List<String> paths = new ArrayList<>();
    of(kind).forEach(setting -> paths.addAll(setting.paths()));
    return paths;
  }

  /** The part of these settings that the checker needs. */
  FactoryOptions options(@Nullable Class<?> element) {
    return new FactoryOptions(
        element,
        has(Kind.LENIENT),
        paths(Kind.INDEX),
        has(Kind.QUERYABLE) ? paths(Kind.QUERYABLE) : null);
  }

  /** The constructor's arguments, as they were last given. */
  @Nullable Object[] arguments() {
    List<Setting> given = of(Kind.ARGUMENTS);
    return given.isEmpty() ? new Object[0] : given.get(given.size() - 1).values().toArray();
  }
}
