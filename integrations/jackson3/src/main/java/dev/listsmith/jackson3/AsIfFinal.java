package dev.listsmith.jackson3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.listsmith.bridge.DeclaredTypes;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.jsontype.impl.DefaultTypeResolverBuilder;

/**
 * Has default typing treat a generated class as it treats a final one. The class is open only so
 * that Spring can advise it, and a root value should not gain a type id by that.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE) // the answer that it gives
final class AsIfFinal extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  @Override
  public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
      MapperConfig<?> config, Annotated annotated) {
    return annotated instanceof AnnotatedClass && getsNoId(annotated.getRawType(), config)
        ? JsonTypeInfo.Value.from(AsIfFinal.class.getAnnotation(JsonTypeInfo.class))
        : null;
  }

  private static boolean getsNoId(Class<?> type, MapperConfig<?> config) {
    // Any final class will do for the question, such as this one.
    return DeclaredTypes.isGenerated(type)
        && config.getDefaultTyper(config.constructType(type))
            instanceof DefaultTypeResolverBuilder typing
        && !typing.useForType(config.constructType(AsIfFinal.class));
  }
}
