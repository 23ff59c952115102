package dev.listsmith.samples.spring;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.jackson3.ListsmithModule;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Boot finds Listsmith's Jackson module by itself. A bean is needed only to add a factory. */
@SpringBootApplication
public class Shop {
  protected Shop() {}

  public static void main(String[] arguments) {
    SpringApplication.run(Shop.class, arguments);
  }

  @Bean
  ListsmithModule quantityLimit(@Value("${shop.largest-quantity}") int largest) {
    return new ListsmithModule()
        .withFactory(
            DelegatingCollection.factory(OrderLines.class)
                .require(line -> line.quantity() <= largest, "a quantity is at most " + largest));
  }
}
