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
 * What a factory was told: its latest setting, linked to all the earlier ones. So one more setting
 * copies nothing. It is immutable, and it is what a serialized collection keeps of its factory.
 */
final class Settings {
  /** The start of every chain. Its kind means nothing. */
  static final Settings NONE = new Settings();

  /** The names of these are part of the serialized form. */
  enum Kind {
    REQUIRE(false),
    REQUIRE_OF_CHANGE(false),
    BEFORE_ADD(false),
    AFTER_CHANGE(false),
    UNIQUE(true),
    INDEX(true),
    QUERYABLE(true),
    LENIENT(true),
    THREAD_SAFE(true),
    LOCK_WITH(false),
    ARGUMENTS(false),
    ACCESS_WITH(false);

    /** Whether its values are only paths, which can be compared and keep nothing else alive. */
    final boolean shareable;

    Kind(boolean shareable) {
      this.shareable = shareable;
    }

    /** The name of the factory's method. */
    String method() {
      return Spelling.camelCase(name().toLowerCase(Locale.ROOT));
    }

    Place place() {
      return Place.ofSetting(method());
    }
  }

  private final Settings earlier;
  private final int count;
  private final Settings shareable;
  private final Kind kind;
  private final List<? extends @Nullable Object> values;

  private Settings() {
    this.earlier = this;
    this.count = 0;
    this.shareable = this;
    this.kind = Kind.ARGUMENTS;
    this.values = List.of();
  }

  private Settings(Settings earlier, Kind kind, List<? extends @Nullable Object> values) {
    this.earlier = earlier;
    this.count = earlier.count + 1;
    this.kind = kind;
    this.values = values;
    if (!kind.shareable) {
      this.shareable = earlier.shareable;
    } else {
      this.shareable = earlier.areAllShareable() ? this : earlier.shareable.with(kind, values);
    }
  }

  Settings with(Kind kind, List<? extends @Nullable Object> values) {
    return new Settings(this, kind, values);
  }

  /** The factory's method that gave the latest setting. */
  Kind kind() {
    return kind;
  }

  /** The arguments of that call. */
  List<? extends @Nullable Object> values() {
    return values;
  }

  Object first() {
    return Objects.requireNonNull(values.get(0));
  }

  List<String> paths() {
    return values.stream().map(String::valueOf).toList();
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** These settings without the ones that hold the user's own objects, such as lambdas. */
  Settings shareable() {
    return shareable;
  }

  boolean areAllShareable() {
    return shareable.count == count;
  }

  /** Each link of the chain, in the order in which the settings were given. */
  Settings[] inOrder() {
    Settings[] all = new Settings[count];
    for (Settings link = this; !link.isEmpty(); link = link.earlier) {
      all[link.count - 1] = link;
    }
    return all;
  }

  List<Settings> of(Kind wanted) {
    List<Settings> found = new ArrayList<>();
    for (Settings setting : inOrder()) {
      if (setting.kind == wanted) {
        found.add(setting);
      }
    }
    return found;
  }

  boolean has(Kind wanted) {
    return !of(wanted).isEmpty();
  }

  /** The part of these settings that the checker needs. */
  FactoryOptions options(@Nullable Class<?> element) {
    return new FactoryOptions(
        element,
        has(Kind.LENIENT),
        allPaths(Kind.INDEX),
        has(Kind.QUERYABLE) ? allPaths(Kind.QUERYABLE) : null);
  }

  private List<String> allPaths(Kind wanted) {
    List<String> paths = new ArrayList<>();
    for (Settings setting : of(wanted)) {
      paths.addAll(setting.paths());
    }
    return paths;
  }

  /** The constructor's arguments, as they were last given. */
  @Nullable Object[] arguments() {
    List<Settings> given = of(Kind.ARGUMENTS);
    return given.isEmpty() ? new Object[0] : given.get(given.size() - 1).values.toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Settings that) || that.count != count) {
      return false;
    }
    for (Settings link = this; !link.isEmpty(); link = link.earlier, that = that.earlier) {
      if (link.kind != that.kind || !link.values.equals(that.values)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (Settings link = this; !link.isEmpty(); link = link.earlier) {
      hash = 31 * hash + link.kind.hashCode();
      for (int i = 0; i < link.values.size(); i++) {
        hash = 31 * hash + Objects.hashCode(link.values.get(i));
      }
    }
    return hash;
  }
}
