package dev.listsmith.json;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.CollectionFactory;
import dev.listsmith.jackson3.ListsmithModule;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.datatype.guava.GuavaModule;

final class Jackson3 implements Json {
  private final Consumer<JsonMapper.Builder> settings;

  Jackson3() {
    this(builder -> {});
  }

  private Jackson3(Consumer<JsonMapper.Builder> settings) {
    this.settings = settings;
  }

  private Json and(Consumer<JsonMapper.Builder> more) {
    return new Jackson3(settings.andThen(more));
  }

  private <T> T call(Function<JsonMapper, T> call) {
    JsonMapper.Builder builder = JsonMapper.builder();
    settings.accept(builder);
    return call.apply(builder.build());
  }

  @Override
  public Json bare() {
    return new Jackson3();
  }

  @Override
  public Json withListsmith() {
    return and(
        builder ->
            MapperBuilder.findModules().stream()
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
    ValueDeserializer<T> deserializer =
        new ValueDeserializer<>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext context) {
            in.skipChildren();
            return result.get();
          }
        };
    return and(
        builder -> builder.addModule(new SimpleModule().addDeserializer(type, deserializer)));
  }

  @Override
  public <T> Json withSerializer(Class<T> type, Function<T, String> text) {
    ValueSerializer<T> serializer =
        new ValueSerializer<>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializationContext context) {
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
    DatabindException error = (DatabindException) catchThrowable(reading::run);
    String path =
        error.getPath().stream()
            .map(
                step ->
                    step.getIndex() < 0
                        ? "." + step.getPropertyName()
                        : "[" + step.getIndex() + "]")
            .collect(joining())
            .replaceFirst("^\\.", "");
    return new Failure(
        error.getClass().getSimpleName(), path, error.getOriginalMessage(), error.getCause());
  }

  @Override
  public String toString() {
    return "Jackson 3";
  }
}
