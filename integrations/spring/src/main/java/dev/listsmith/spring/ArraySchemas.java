package dev.listsmith.spring;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.listsmith.bridge.DeclaredTypes;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Has springdoc describe a declared type as it would a list. */
record ArraySchemas(FactoryBeans factories) implements ModelConverter {
  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType wanted, ModelConverterContext context, Iterator<ModelConverter> chain) {
    TypeFactory types = Json.mapper().getTypeFactory();
    JavaType type = wanted.getType() == null ? null : types.constructType(wanted.getType());
    if (type != null && DeclaredTypes.mayBeDeclared(type.getRawClass())) {
      JavaType element = type.findSuperType(Iterable.class).containedTypeOrUnknown(0);
      if (factories.claims(
          new Target(type.getRawClass(), ResolvableType.forClass(element.getRawClass())))) {
        wanted.setType(types.constructCollectionType(List.class, element));
      }
    }
    return chain.hasNext() ? chain.next().resolve(wanted, context, chain) : null;
  }
}
