package dev.listsmith.json;

import dev.listsmith.CollectionFactory;
import java.lang.reflect.Type;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A real mapper of either Jackson, behind the few calls that the tests make. Each setting gives a
 * new one. JSON is written with single quotes, to spare the escapes.
 */
interface Json {
  /** How a mapper adds type ids by default. */
  enum Typing {
    OBJECT_AND_NON_CONCRETE,
    NON_FINAL
  }

  /**
   * What reading threw.
   *
   * @param kind the exception's simple name
   * @param path such as "books[1]"
   */
  record Failure(String kind, String path, String message, Throwable cause) {}

  /** A mapper with no module at all. */
  Json bare();

  /** Adds Listsmith's module as {@code ServiceLoader} finds it. */
  Json withListsmith();

  Json withGuava();

  Json withFactories(CollectionFactory<?, ?>... factories);

  /** Sets a MapperFeature or a DeserializationFeature. */
  Json with(String feature, boolean enabled);

  Json withDefaultTyping(Typing typing);

  <T> Json withDeserializer(Class<T> type, Supplier<T> result);

  <T> Json withSerializer(Class<T> type, Function<T, String> text);

  <T> Json withMapping(Class<T> type, Class<? extends T> implementation);

  String write(Object value);

  String writeAs(Type type, Object value);

  <T> T read(String json, Class<T> type);

  Object read(String json, Type type);

  <T> T update(T target, String json);

  Failure failureOf(Runnable reading);

  default Failure failureOf(String json, Type type) {
    return failureOf(() -> read(json, type));
  }
}
