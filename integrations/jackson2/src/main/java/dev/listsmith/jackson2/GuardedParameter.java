package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.NullValueProvider;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A creator's parameter whose key comes when the bean already exists: in an update, or a second
 * time. Jackson then goes round the creator, to the field or setter of the same name, so that one
 * is guarded like any other. This is a subclass because Jackson knows a parameter by its class.
 */
@SuppressWarnings("serial") // it lives in a mapper's caches, which are not serialized
final class GuardedParameter extends CreatorProperty {
  private final SettableBeanProperty afterCreation;

  private GuardedParameter(CreatorProperty parameter) {
    super(watched(parameter), parameter.getFullName());
    CurrentValue current =
        _fallbackSetter == null ? null : CurrentValue.behind(_fallbackSetter, null);
    afterCreation = current == null ? parameter : new GuardedProperty(parameter, current);
  }

  /** To merge or to manage references, Jackson reads the value itself and only then sets it. */
  private static CreatorProperty watched(CreatorProperty parameter) {
    boolean isSetLater = Reading.isMerged(parameter) || parameter.getManagedReferenceName() != null;
    return isSetLater && parameter.hasValueDeserializer()
        ? (CreatorProperty) NullWatcher.on(parameter)
        : parameter;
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
  public SettableBeanProperty withValueDeserializer(JsonDeserializer<?> deserializer) {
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
  public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean)
      throws IOException {
    afterCreation.deserializeAndSet(parser, context, bean);
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) throws IOException {
    return afterCreation.deserializeSetAndReturn(parser, context, bean);
  }

  /** Whoever calls this names the property in the path. */
  @Override
  public void set(Object bean, @Nullable Object value) throws IOException {
    afterCreation.setAndReturn(bean, value);
  }

  @Override
  public Object setAndReturn(Object bean, @Nullable Object value) throws IOException {
    return afterCreation.setAndReturn(bean, value);
  }
}
