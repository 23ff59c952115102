package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import dev.listsmith.bridge.GuardedCollection;
import org.jspecify.annotations.Nullable;

/** Names a collection by its declared type: the generated class means nothing to another JVM. */
final class TypeIds {
  private TypeIds() {}

  static @Nullable String of(
      Object value,
      GuardedCollection inside,
      @Nullable TypeIdResolver resolver,
      SerializerProvider context) {
    if (resolver == null) {
      return null;
    }
    Class<?> declared = inside.declaredType();
    return switch (resolver.getMechanism()) {
      case CLASS -> resolver.idFromValueAndType(value, declared) + argument(inside, context);
      case CUSTOM -> resolver.idFromValueAndType(value, declared);
      // Given a value, Jackson's other resolvers would go by its class.
      default -> resolver.idFromValueAndType(null, declared);
    };
  }

  /** Without it, a generic collection in a field of type Object would read back full of maps. */
  private static String argument(GuardedCollection inside, SerializerProvider context) {
    Class<?> element = inside.elementClass();
    if (inside.declaredType().getTypeParameters().length != 1 || element == Object.class) {
      return "";
    }
    JavaType marked =
        context.getTypeFactory().constructParametricType(inside.declaredType(), Void.class);
    return Types.elementOf(marked).hasRawClass(Void.class) ? "<" + element.getName() + ">" : "";
  }
}
