package dev.listsmith.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.CollectionFactory;
import dev.listsmith.QueryableList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactoriesTest {
  @Test
  void theLatestFactoryThatCanHoldTheElementIsFound() {
    CollectionFactory<?, ?> numbers = QueryableList.factory(Number.class);
    CollectionFactory<?, ?> integers = QueryableList.factory(Integer.class);

    Factories both = Factories.NONE.with(numbers).with(integers);

    assertThat(both.find(QueryableList.class, Integer.class)).isSameAs(integers);
    assertThat(both.find(QueryableList.class, Long.class)).isSameAs(numbers);
    assertThat(both.find(QueryableList.class, Object.class)).isNull();
    assertThat(both.find(List.class, Integer.class)).isNull();
    assertThat(both.isEmpty()).isFalse();
    assertThat(Factories.NONE.isEmpty()).isTrue();
  }
}
