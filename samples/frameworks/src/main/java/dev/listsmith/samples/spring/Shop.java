package dev.listsmith.samples.spring;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.annotation.Bean;

/** Boot finds Listsmith by itself. A bean is needed only to add a factory. */
@SpringBootApplication(exclude = DataSourceAutoConfiguration.class)
public class Shop {
  protected Shop() {}

  public static void main(String[] arguments) {
    SpringApplication.run(Shop.class, arguments);
  }

  @Bean
  CollectionFactory<OrderLines.Line, OrderLines> quantityLimit(
      @Value("${shop.largest-quantity}") int largest) {
    return DelegatingCollection.factory(OrderLines.class)
        .require(line -> line.quantity() <= largest, "a quantity is at most " + largest);
  }
}
