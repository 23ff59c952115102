package dev.listsmith.jackson3;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.SettableBeanProperty;

/**
 * A creator's parameter whose key comes when the bean already exists: in an update, or a second
 * time. Jackson then goes round the creator, to the field or setter of the same name, so that one
 * is guarded like any other. This is a subclass because Jackson knows a parameter by its class.
 */
final class GuardedParameter extends CreatorProperty {
  private final SettableBeanProperty afterCreation;

  private GuardedParameter(CreatorProperty parameter) {
    super(parameter, parameter.getFullName());
    CurrentValue current =
        _fallbackSetter == null ? null : CurrentValue.behind(_fallbackSetter, null);
    afterCreation = current == null ? parameter : new GuardedProperty(parameter, current);
  }

  /** Gives the parameter itself where there is nothing to guard. */
  static SettableBeanProperty of(SettableBeanProperty parameter) {
    if (parameter.getClass() != CreatorProperty.class) {
      return parameter;
    }
    GuardedParameter guarded = new GuardedParameter((CreatorProperty) parameter);
    return guarded.afterCreation instanceof GuardedProperty ? guarded : parameter;
  }

  @Override
  public SettableBeanProperty withName(PropertyName name) {
    return of(super.withName(name));
  }

  @Override
  public SettableBeanProperty withValueDeserializer(ValueDeserializer<?> deserializer) {
    return of(super.withValueDeserializer(deserializer));
  }

  @Override
  public SettableBeanProperty withNullProvider(NullValueProvider nulls) {
    return of(super.withNullProvider(nulls));
  }

  @Override
  public void fixAccess(DeserializationConfig config) {
    afterCreation.fixAccess(config);
  }

  @Override
  public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean) {
    afterCreation.deserializeAndSet(parser, context, bean);
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) {
    return afterCreation.deserializeSetAndReturn(parser, context, bean);
  }

  /** Whoever calls this names the property in the path. */
  @Override
  public void set(DeserializationContext context, Object bean, @Nullable Object value) {
    afterCreation.setAndReturn(context, bean, value);
  }

  @Override
  public Object setAndReturn(DeserializationContext context, Object bean, @Nullable Object value) {
    return afterCreation.setAndReturn(context, bean, value);
  }
}
