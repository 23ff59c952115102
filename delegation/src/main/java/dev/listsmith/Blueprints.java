package dev.listsmith;

import dev.listsmith.declare.Fault;
import dev.listsmith.declare.Faults;
import dev.listsmith.declare.Place;
import dev.listsmith.link.Access;
import dev.listsmith.link.LinkedType;
import dev.listsmith.link.OverlookedRules;
import dev.listsmith.link.TypeCache;
import dev.listsmith.list.Blueprint;
import dev.listsmith.query.jit.BoundedCache;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.rule.UniqueKey;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins one declared type and a factory's settings into a blueprint, or into one exception with
 * every fault.
 *
 * <p>An entity's getter builds its factory anew at each call, so this must be cheap. All that is
 * costly depends only on the type and the {@linkplain Settings#shareable shareable} settings, and
 * is kept as a {@link BlueprintTemplate}. Each factory then only fills in its own objects.
 */
final class Blueprints {
  private static final TypeCache<Blueprints> BY_TYPE = new TypeCache<>(Blueprints::new);
  private static final int MOST_TEMPLATES = 256;

  final Class<?> type;
  final @Nullable Class<?> element;
  private final BoundedCache<Settings, BlueprintTemplate> templates =
      new BoundedCache<>(MOST_TEMPLATES);

  /**
   * The template for factories with no shareable setting. That is the commonest case, so it is kept
   * outside the cache to spare a look-up.
   */
  private volatile @Nullable BlueprintTemplate usual;

  private Blueprints(Class<?> type, @Nullable Class<?> element) {
    this.type = type;
    this.element = element;
  }

  static Blueprints of(Class<?> type, @Nullable Class<?> element) {
    return BY_TYPE.get(type, element);
  }

  Blueprint with(Settings settings) {
    Settings key = settings.shareable();
    BlueprintTemplate known = key.isEmpty() ? usual : templates.get(key);
    try {
      return (known != null ? known : check(settings, /* stored= */ false)).filledWith(settings);
    } catch (Mismatch inOwnSettings) {
      // This says all that is wrong, and where.
      return check(settings, /* stored= */ false).filledWith(settings);
    }
  }

  /**
   * The blueprint of a collection that is read from a stream. Release 1.0 stored collections of
   * types that are now refused, for a rule that cannot run. Those open without that rule.
   */
  Blueprint forStored(Settings settings) {
    try {
      return with(settings);
    } catch (DefinitionException refused) {
      return check(settings, /* stored= */ true).filledWith(settings);
    }
  }

  /** Checks the type and every setting, and keeps the template if there is no fault. */
  private BlueprintTemplate check(Settings settings, boolean stored) {
    Faults faults = new Faults();
    for (Settings access : settings.of(Settings.Kind.ACCESS_WITH)) {
      faults.attempt(
          access.kind().place(), () -> Access.open((MethodHandles.Lookup) access.first()));
    }
    LinkedType linked =
        LinkedType.of(type, settings.options(element), new ViolationMessages(type), faults);
    if (linked == null) {
      throw refusal(faults);
    }
    List<UniqueKey> keys = FactoryRules.keysIn(settings, linked, faults);
    try {
      var unused = linked.checked().declaration().constructors().taking(settings.arguments());
    } catch (Mismatch noConstructor) {
      faults.add(Place.of(type), noConstructor);
    }
    List<Fault> found = faults.toList();
    for (Fault fault : found) {
      if (!stored || !OverlookedRules.include(fault, type)) {
        throw refusal(faults);
      }
    }
    Settings key = settings.shareable();
    BlueprintTemplate template = new BlueprintTemplate(this, linked, keys, key);
    if (!found.isEmpty()) {
      return template; // not kept, so that a factory still refuses the type
    } else if (key.isEmpty()) {
      usual = template;
    } else {
      templates.put(key, template);
    }
    return template;
  }

  private DefinitionException refusal(Faults faults) {
    StringBuilder message = new StringBuilder(type.getSimpleName() + " cannot be implemented:");
    faults.toList().forEach(fault -> message.append("\n  ").append(fault.message()));
    return new DefinitionException(message.toString());
  }
}
