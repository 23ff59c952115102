package dev.listsmith.samples.spring;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OrderRoutes {
  /** Lines that are null or missing would meet no rule, so they are read as empty. */
  record Order(@JsonSetter(nulls = Nulls.AS_EMPTY) OrderLines lines) {}

  record Receipt(OrderLines lines, long items) {}

  /** It is called only with lines that have passed every rule. */
  @PostMapping("/orders")
  Receipt place(@RequestBody Order order) {
    return new Receipt(order.lines(), order.lines().sumOfQuantity());
  }
}
