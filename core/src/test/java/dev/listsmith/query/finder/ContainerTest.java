package dev.listsmith.query.finder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContainerTest {
  interface Names extends List<String> {}

  private static final TypeRef NAME = TypeRef.of(String.class);

  /** A new container does not compile until it has a return type here. */
  private static TypeRef returnTypeOf(Container container) {
    return switch (container) {
      case LIST -> TypeRef.of(List.class, NAME);
      case SET -> TypeRef.of(Set.class, NAME);
      case STREAM -> TypeRef.of(Stream.class, NAME);
      case ARRAY -> TypeRef.of(String[].class);
      case SELF -> TypeRef.of(Names.class);
    };
  }

  @Test
  void noContainerIsHiddenByAnEarlierOne() {
    Schema schema = Schema.forCode(NAME, false);
    QueryContext context = new QueryContext(Names.class, schema, schema, Set.of(), null);
    for (Container container : Container.values()) {
      assertThat(Container.ofElements(returnTypeOf(container), context)).isEqualTo(container);
    }
  }

  @Test
  void allButTheDeclaredTypeHoldOtherValuesToo() {
    for (Container container : Container.values()) {
      TypeRef returned = returnTypeOf(container);
      if (container == Container.SELF) {
        assertThat(Container.ofValues(returned, NAME)).isNull();
      } else {
        assertThat(Container.ofValues(returned, NAME)).isEqualTo(container);
        assertThat(container.hold(List.of("a"), returned.raw(), null)).isInstanceOf(returned.raw());
      }
    }
  }
}
