package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.NullValueProvider;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.NullsConstantProvider;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.util.AccessPattern;
import java.io.IOException;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Notes the context in which a null is read. Jackson 2 passes none when it sets a value that was
 * merged, or that came before its bean's creator ran.
 */
final class NullWatcher implements NullValueProvider {
  private static final ThreadLocal<WeakReference<DeserializationContext>> LATEST =
      new ThreadLocal<>();

  private final NullValueProvider nulls;

  private NullWatcher(NullValueProvider nulls) {
    this.nulls = nulls;
  }

  /** Jackson knows the skipper by identity, so that one is left as it is. */
  static SettableBeanProperty on(SettableBeanProperty field) {
    NullValueProvider nulls = field.getNullValueProvider();
    return nulls instanceof NullWatcher || NullsConstantProvider.isSkipper(nulls)
        ? field
        : field.withNullProvider(new NullWatcher(nulls));
  }

  /** For a container, which can drop a collection with no null, by lacking its key. */
  static JsonDeserializer<?> on(JsonDeserializer<?> container) {
    return container instanceof Watching ? container : new Watching(container);
  }

  @SuppressWarnings("serial") // it lives in a mapper's caches, which are not serialized
  private static final class Watching extends DelegatingDeserializer {
    Watching(JsonDeserializer<?> usual) {
      super(usual);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
      return new Watching(usual);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      LATEST.set(new WeakReference<>(context));
      return super.deserialize(parser, context);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context)
        throws JsonMappingException {
      LATEST.set(new WeakReference<>(context));
      return super.getNullValue(context);
    }
  }

  /** The read in which this thread last met a null or a container, if that is still going on. */
  static @Nullable DeserializationContext context() {
    WeakReference<DeserializationContext> latest = LATEST.get();
    DeserializationContext context = latest == null ? null : latest.get();
    JsonParser parser = context == null ? null : context.getParser();
    return parser == null || parser.isClosed() ? null : context;
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
    LATEST.set(new WeakReference<>(context));
    return nulls.getNullValue(context);
  }

  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context)
      throws JsonMappingException {
    return nulls.getAbsentValue(context);
  }

  @Override
  public AccessPattern getNullAccessPattern() {
    return AccessPattern.DYNAMIC;
  }
}
