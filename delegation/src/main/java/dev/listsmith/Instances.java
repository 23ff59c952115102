package dev.listsmith;

import dev.listsmith.link.Instantiator;
import dev.listsmith.list.Blueprint;
import dev.listsmith.list.GuardedList;
import org.jspecify.annotations.Nullable;

/** Makes the instances of a declared type for one factory. */
final class Instances implements Blueprint.InstanceMaker {
  private final Blueprints source;
  private final Settings settings;
  private final Instantiator instantiator;
  private final @Nullable Object[] arguments;
  private final boolean mayBeRandomAccess;

  Instances(
      Blueprints source,
      Settings settings,
      Instantiator instantiator,
      @Nullable Object[] arguments,
      boolean mayBeRandomAccess) {
    this.source = source;
    this.settings = settings;
    this.instantiator = instantiator;
    this.arguments = arguments;
    this.mayBeRandomAccess = mayBeRandomAccess;
  }

  @Override
  public Object around(GuardedList list) {
    return instantiator.around(list, arguments, mayBeRandomAccess && list.isRandomAccess());
  }

  @Override
  public Object serialForm(GuardedList list) {
    return new SerialForm(source.type, source.element, settings, list);
  }
}
