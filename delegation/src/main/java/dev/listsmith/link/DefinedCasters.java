package dev.listsmith.link;

import dev.listsmith.declare.Visibility;
import dev.listsmith.generate.CasterEmitter;
import dev.listsmith.generate.Casters;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Defines a caster beside each class that the package of a declared type cannot see. */
final class DefinedCasters implements Casters {
  private final Class<?> type;

  DefinedCasters(Class<?> type) {
    this.type = type;
  }

  @Override
  public @Nullable Class<?> to(Class<?> target) {
    if (Visibility.whyInvisible(target, type) == null) {
      return null;
    }
    Class<?> member = target;
    StringBuilder suffix = new StringBuilder("$ListsmithCaster");
    for (; member.isArray(); member = member.getComponentType()) {
      suffix.append("Array");
    }
    String name = member.getName() + suffix;
    DefinedCasters.class.getModule().addReads(member.getModule());
    try {
      MethodHandles.Lookup beside = MethodHandles.privateLookupIn(member, MethodHandles.lookup());
      try {
        return beside.defineClass(CasterEmitter.emit(name, target));
      } catch (LinkageError alreadyDefined) {
        return beside.findClass(name);
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot cast to " + target.getName() + " in " + type.getName(), e);
    }
  }
}
