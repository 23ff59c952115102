package dev.listsmith;

import dev.listsmith.generate.ClassVariant;
import dev.listsmith.guard.Blueprint;
import dev.listsmith.guard.GuardedList;
import dev.listsmith.link.GeneratedClasses;
import dev.listsmith.query.runtime.Invoker;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the instances of a declared type for one factory. */
final class Instances implements Blueprint.InstanceMaker {
  private final Class<?> type;
  private final GeneratedClasses classes;
  private final Constructor<?> constructor;
  private final @Nullable Class<?> element;
  private final Settings settings;
  private final @Nullable Object[] arguments;
  private final boolean locking;
  private final Invoker randomAccess;

  Instances(
      Class<?> type, Constructor<?> constructor, @Nullable Class<?> element, Settings settings) {
    this.type = type;
    this.classes = GeneratedClasses.of(type);
    this.constructor = constructor;
    this.element = element;
    this.settings = settings;
    this.arguments = settings.arguments();
    this.locking = settings.has(Settings.Kind.THREAD_SAFE);
    this.randomAccess = classes.maker(ClassVariant.of(true, locking), constructor);
  }

  @Override
  public Object around(GuardedList list) {
    boolean usual = list.isRandomAccess() || !List.class.isAssignableFrom(type);
    return Objects.requireNonNull(
        (usual ? randomAccess : classes.maker(ClassVariant.of(false, locking), constructor))
            .invoke(list, arguments));
  }

  @Override
  public Object serialForm(GuardedList list) {
    return new SerialForm(type, element, settings, list);
  }
}
