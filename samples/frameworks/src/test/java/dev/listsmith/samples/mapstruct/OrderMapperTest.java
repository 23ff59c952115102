package dev.listsmith.samples.mapstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.samples.mapstruct.OrderMapper.Line;
import dev.listsmith.samples.mapstruct.OrderMapper.LineDto;
import dev.listsmith.samples.mapstruct.OrderMapper.Order;
import dev.listsmith.samples.mapstruct.OrderMapper.OrderDto;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mapstruct.factory.Mappers;

class OrderMapperTest {
  private static final LineDto MUGS = new LineDto("mug", "2");

  private final OrderMapper mapper = Mappers.getMapper(OrderMapper.class);

  @Test
  void anOrderMapsThereAndBack() {
    Order order = mapper.toOrder(new OrderDto(List.of(MUGS)));

    assertThat(order.lines()).containsExactly(new Line("mug", 2));
    assertThat(mapper.toDto(order)).isEqualTo(new OrderDto(List.of(MUGS)));
    assertThat(mapper.toOrder(new OrderDto(null)).lines()).isNull();
  }

  @Test
  void theRulesApply() {
    assertThatThrownBy(() -> mapper.toOrder(new OrderDto(List.of(MUGS, MUGS))))
        .isInstanceOf(InvariantViolationException.class);
  }
}
