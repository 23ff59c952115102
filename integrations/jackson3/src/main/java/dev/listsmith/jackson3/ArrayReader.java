package dev.listsmith.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.GuardedCollection;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.deser.impl.NullsConstantProvider;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.LogicalType;

/**
 * Reads the elements of one array. Jackson's own reader will not do: it puts an element that is a
 * forward reference into its list only later, when the rules have already run.
 */
final class ArrayReader extends StdDeserializer<Batch> {
  private final JavaType type;
  private final JavaType element;
  private final @Nullable BeanProperty property;
  private final ValueDeserializer<?> elements;
  private final @Nullable TypeDeserializer elementTypes;
  private final NullValueProvider nulls;
  private final @Nullable Boolean acceptsSingle;

  ArrayReader(
      JavaType type,
      JavaType declaredElement,
      DeserializationContext context,
      @Nullable BeanProperty property) {
    super(type);
    this.type = type;
    this.property = property;
    element = annotated(declaredElement, context);
    ValueDeserializer<?> chosen =
        findConvertingContentDeserializer(
            context, property, (ValueDeserializer<?>) element.getValueHandler());
    elements =
        chosen == null
            ? context.findContextualValueDeserializer(element, property)
            : context.handleSecondaryContextualization(chosen, property, element);
    TypeDeserializer types = (TypeDeserializer) element.getTypeHandler();
    if (types == null) {
      types = context.findTypeDeserializer(element);
    }
    elementTypes = types == null ? null : types.forProperty(property);
    NullValueProvider asked = findContentNullProvider(context, property, elements);
    nulls = asked == null ? elements : asked;
    acceptsSingle =
        findFormatFeature(
            context, property, Collection.class, JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
  }

  /** Applies {@code contentAs} and {@code contentUsing}, as Jackson does only for a container. */
  private JavaType annotated(JavaType declared, DeserializationContext context) {
    AnnotatedMember member = property == null ? null : property.getMember();
    if (member == null || type.isContainerType() || !member.getType().equals(type)) {
      return declared;
    }
    AnnotationIntrospector annotations = context.getAnnotationIntrospector();
    return annotations
        .refineDeserializationType(
            context.getConfig(), member, CollectionLikeType.upgradeFrom(type, declared))
        .getContentType()
        .withValueHandler(
            context.deserializerInstance(
                member, annotations.findContentDeserializer(context.getConfig(), member)));
  }

  /** The class of a generic collection does not tell its element, but the collection does. */
  ArrayReader fitting(GuardedCollection collection, DeserializationContext context) {
    Class<?> held = collection.elementClass();
    boolean fits = held.isAssignableFrom(element.getRawClass()) || element.hasHandlers();
    if (fits && !Types.isGenerated(type)) {
      return this;
    }
    JavaType declared = context.constructType(collection.declaredType());
    return new ArrayReader(
        declared, fits ? element : context.constructType(held), context, property);
  }

  void appendTo(GuardedCollection collection, JsonParser parser, DeserializationContext context) {
    Batch batch = deserialize(parser, context);
    if (batch != null && !batch.elements().isEmpty()) {
      try {
        collection.append(batch.elements());
      } catch (RuntimeException refusal) {
        throw Refusals.of(
            refusal, batch, context.constructType(collection.declaredType()), context);
      }
    }
  }

  /** Null if the mapper reads this value, an empty string, as null. */
  @Override
  public @Nullable Batch deserialize(JsonParser parser, DeserializationContext context) {
    Batch batch = new Batch();
    if (parser.isExpectedStartArrayToken()) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readOne(batch, parser, context);
      }
    } else if (parser.hasToken(JsonToken.VALUE_STRING) && isCoerced(parser.getString(), context)) {
      return _deserializeFromString(parser, context);
    } else if (acceptsSingle != null
        ? acceptsSingle
        : context.isEnabled(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)) {
      readOne(batch, parser, context);
    } else if (parser.hasToken(JsonToken.VALUE_STRING) && parser.getString().isEmpty()) {
      return _deserializeFromString(parser, context);
    } else {
      return context.reportInputMismatch(
          type,
          "%s is read from an array, not from %s.",
          type.getRawClass().getSimpleName(),
          parser.currentToken());
    }
    return batch;
  }

  /** As for a list, text that stands for null or for no elements is not a single value. */
  private boolean isCoerced(String text, DeserializationContext context) {
    if (!_isBlank(text)) {
      return false;
    }
    CoercionAction action =
        text.isEmpty()
            ? context.findCoercionAction(
                logicalType(), handledType(), CoercionInputShape.EmptyString)
            : context.findCoercionFromBlankString(
                logicalType(), handledType(), CoercionAction.Fail);
    return action != CoercionAction.Fail;
  }

  private void readOne(Batch batch, JsonParser parser, DeserializationContext context) {
    try {
      Object value = parser.hasToken(JsonToken.VALUE_NULL) ? null : readValue(parser, context);
      if (value == null && NullsConstantProvider.isSkipper(nulls)) {
        batch.skip();
        return;
      }
      value = value != null ? value : nulls.getNullValue(context);
      batch.add(
          value != null
              ? value
              : context.reportInputMismatch(
                  type, "%s holds no nulls.", type.getRawClass().getSimpleName()));
    } catch (RuntimeException failure) {
      throw Refusals.at(batch.nextIndex(), failure, type, context);
    }
  }

  private @Nullable Object readValue(JsonParser parser, DeserializationContext context) {
    try {
      return elementTypes == null
          ? elements.deserialize(parser, context)
          : elements.deserializeWithType(parser, context, elementTypes);
    } catch (UnresolvedForwardReference reference) {
      return context.reportInputMismatch(
          type,
          "%s cannot check the object with id %s, which has not been read yet. Put that object first.",
          type.getRawClass().getSimpleName(),
          reference.getUnresolvedId());
    }
  }

  @Override
  public Batch getEmptyValue(DeserializationContext context) {
    return new Batch();
  }

  @Override
  public SettableBeanProperty findBackReference(String name) {
    return elements.findBackReference(name);
  }

  @Override
  public LogicalType logicalType() {
    return LogicalType.Collection;
  }
}
