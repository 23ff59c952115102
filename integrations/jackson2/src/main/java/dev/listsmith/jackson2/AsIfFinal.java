package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper.DefaultTypeResolverBuilder;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.TypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import dev.listsmith.bridge.DeclaredTypes;
import org.jspecify.annotations.Nullable;

/**
 * Has default typing treat a generated class as it treats a final one. The class is open only so
 * that Spring can advise it, and a root value should not gain a type id by that.
 */
final class AsIfFinal extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable TypeResolverBuilder<?> findTypeResolver(
      MapperConfig<?> config, AnnotatedClass annotated, JavaType base) {
    return getsNoId(annotated.getRawType(), config)
        ? StdTypeResolverBuilder.noTypeInfoBuilder()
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
