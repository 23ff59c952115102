package dev.listsmith.json;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectMapper.DefaultTyping;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.guava.GuavaModule;
import dev.listsmith.CollectionFactory;
import dev.listsmith.jackson2.ListsmithModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

final class Jackson2 implements Json {
  private interface Call<T> {
    T on(JsonMapper mapper) throws IOException;
  }

  private final Consumer<JsonMapper.Builder> settings;

  Jackson2() {
    this(builder -> {});
  }

  private Jackson2(Consumer<JsonMapper.Builder> settings) {
    this.settings = settings;
  }

  private Json and(Consumer<JsonMapper.Builder> more) {
    return new Jackson2(settings.andThen(more));
  }

  private <T> T call(Call<T> call) {
    JsonMapper.Builder builder = JsonMapper.builder();
    settings.accept(builder);
    try {
      return call.on(builder.build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Json bare() {
    return new Jackson2();
  }

  @Override
  public Json withListsmith() {
    return and(
        builder ->
            ObjectMapper.findModules().stream()
                .filter(ListsmithModule.class::isInstance)
                .forEach(builder::addModule));
  }

  @Override
  public Json withGuava() {
    return and(builder -> builder.addModule(new GuavaModule()));
  }

  @Override
  public Json withFactories(CollectionFactory<?, ?>... factories) {
    ListsmithModule module = new ListsmithModule();
    for (CollectionFactory<?, ?> factory : factories) {
      module = module.withFactory(factory);
    }
    ListsmithModule complete = module;
    return and(builder -> builder.addModule(complete));
  }

  @Override
  public Json with(String feature, boolean enabled) {
    return Arrays.stream(MapperFeature.values()).anyMatch(each -> each.name().equals(feature))
        ? and(builder -> builder.configure(MapperFeature.valueOf(feature), enabled))
        : and(builder -> builder.configure(DeserializationFeature.valueOf(feature), enabled));
  }

  @Override
  public Json withDefaultTyping(Typing typing) {
    return and(
        builder ->
            builder.activateDefaultTyping(
                BasicPolymorphicTypeValidator.builder()
                    .allowIfSubType("dev.listsmith.")
                    .allowIfSubType("java.util.")
                    .build(),
                DefaultTyping.valueOf(typing.name())));
  }

  @Override
  public <T> Json withDeserializer(Class<T> type, Supplier<T> result) {
    JsonDeserializer<T> deserializer =
        new JsonDeserializer<>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
            in.skipChildren();
            return result.get();
          }
        };
    return and(
        builder -> builder.addModule(new SimpleModule().addDeserializer(type, deserializer)));
  }

  @Override
  public <T> Json withSerializer(Class<T> type, Function<T, String> text) {
    JsonSerializer<T> serializer =
        new JsonSerializer<>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider context)
              throws IOException {
            out.writeString(text.apply(value));
          }
        };
    return and(builder -> builder.addModule(new SimpleModule().addSerializer(type, serializer)));
  }

  @Override
  public <T> Json withMapping(Class<T> type, Class<? extends T> implementation) {
    return and(
        builder ->
            builder.addModule(new SimpleModule().addAbstractTypeMapping(type, implementation)));
  }

  @Override
  public String write(Object value) {
    return call(mapper -> mapper.writeValueAsString(value)).replace('"', '\'');
  }

  @Override
  public String writeAs(Type type, Object value) {
    return call(mapper -> mapper.writerFor(mapper.constructType(type)).writeValueAsString(value))
        .replace('"', '\'');
  }

  @Override
  public <T> T read(String json, Class<T> type) {
    return type.cast(read(json, (Type) type));
  }

  @Override
  public Object read(String json, Type type) {
    return call(mapper -> mapper.readValue(json.replace('\'', '"'), mapper.constructType(type)));
  }

  @Override
  public <T> T update(T target, String json) {
    return call(mapper -> mapper.readerForUpdating(target).readValue(json.replace('\'', '"')));
  }

  @Override
  public Failure failureOf(Runnable reading) {
    JsonMappingException error = (JsonMappingException) catchThrowable(reading::run).getCause();
    String path =
        error.getPath().stream()
            .map(
                step ->
                    step.getIndex() < 0 ? "." + step.getFieldName() : "[" + step.getIndex() + "]")
            .collect(joining())
            .replaceFirst("^\\.", "");
    return new Failure(
        error.getClass().getSimpleName(), path, error.getOriginalMessage(), error.getCause());
  }

  @Override
  public String toString() {
    return "Jackson 2";
  }
}
