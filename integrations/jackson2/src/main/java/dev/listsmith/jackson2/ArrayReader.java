package dev.listsmith.jackson2;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.NullValueProvider;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.deser.impl.NullsConstantProvider;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.GuardedCollection;
import java.io.IOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Reads the elements of one array. Jackson's own reader will not do: it puts an element that is a
 * forward reference into its list only later, when the rules have already run.
 */
@SuppressWarnings("serial") // it lives in a mapper's caches, which are not serialized
final class ArrayReader extends StdDeserializer<Batch> {
  private final JavaType type;
  private final JavaType element;
  private final @Nullable BeanProperty property;
  private final JsonDeserializer<?> elements;
  private final @Nullable TypeDeserializer elementTypes;
  private final NullValueProvider nulls;
  private final @Nullable Boolean acceptsSingle;

  ArrayReader(
      JavaType type,
      JavaType declaredElement,
      DeserializationContext context,
      @Nullable BeanProperty property)
      throws JsonMappingException {
    super(type);
    this.type = type;
    this.property = property;
    element = annotated(declaredElement, context);
    JsonDeserializer<?> chosen =
        findConvertingContentDeserializer(
            context, property, (JsonDeserializer<?>) element.getValueHandler());
    elements =
        chosen == null
            ? context.findContextualValueDeserializer(element, property)
            : context.handleSecondaryContextualization(chosen, property, element);
    TypeDeserializer types = (TypeDeserializer) element.getTypeHandler();
    if (types == null) {
      types = context.getFactory().findTypeDeserializer(context.getConfig(), element);
    }
    elementTypes = types == null ? null : types.forProperty(property);
    NullValueProvider asked = findContentNullProvider(context, property, elements);
    nulls = asked == null ? elements : asked;
    acceptsSingle =
        findFormatFeature(
            context, property, Collection.class, JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
  }

  /** Applies {@code contentAs} and {@code contentUsing}, as Jackson does only for a container. */
  private JavaType annotated(JavaType declared, DeserializationContext context)
      throws JsonMappingException {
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
            context.deserializerInstance(member, annotations.findContentDeserializer(member)));
  }

  /** The class of a generic collection does not tell its element, but the collection does. */
  ArrayReader fitting(GuardedCollection collection, DeserializationContext context)
      throws JsonMappingException {
    Class<?> held = collection.elementClass();
    boolean fits = held.isAssignableFrom(element.getRawClass()) || element.hasHandlers();
    if (fits && !Types.isGenerated(type)) {
      return this;
    }
    JavaType declared = context.constructType(collection.declaredType());
    return new ArrayReader(
        declared, fits ? element : context.constructType(held), context, property);
  }

  void appendTo(GuardedCollection collection, JsonParser parser, DeserializationContext context)
      throws IOException {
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
  public @Nullable Batch deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    Batch batch = new Batch();
    if (parser.isExpectedStartArrayToken()) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readOne(batch, parser, context);
      }
    } else if (parser.hasToken(JsonToken.VALUE_STRING) && isCoerced(parser.getText(), context)) {
      return _deserializeFromString(parser, context);
    } else if (acceptsSingle != null
        ? acceptsSingle
        : context.isEnabled(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)) {
      readOne(batch, parser, context);
    } else if (parser.hasToken(JsonToken.VALUE_STRING) && parser.getText().isEmpty()) {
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

  private void readOne(Batch batch, JsonParser parser, DeserializationContext context)
      throws IOException {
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
    } catch (IOException | RuntimeException failure) {
      throw Refusals.at(batch.nextIndex(), failure, type, context);
    }
  }

  private @Nullable Object readValue(JsonParser parser, DeserializationContext context)
      throws IOException {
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
