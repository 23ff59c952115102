package dev.listsmith.samples.mapstruct;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;

@Mapper
interface OrderMapper {
  record Line(String sku, int quantity) {}

  @Unique("sku")
  interface Lines extends DelegatingCollection<Line, Lines> {}

  record Order(Lines lines) {}

  record LineDto(String sku, String quantity) {}

  record OrderDto(List<LineDto> lines) {}

  OrderDto toDto(Order order);

  Order toOrder(OrderDto dto);

  /** MapStruct writes this one, and the next hands its list over as one load. */
  List<Line> toList(List<LineDto> dtos);

  default @Nullable Lines toLines(@Nullable List<LineDto> dtos) {
    return dtos == null ? null : DelegatingCollection.copyOf(Lines.class, toList(dtos));
  }
}
