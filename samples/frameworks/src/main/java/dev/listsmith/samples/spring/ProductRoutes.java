package dev.listsmith.samples.spring;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.Sort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ProductRoutes {
  record Product(String sku, String category, int price, @JsonIgnore int cost) {}

  interface Products extends DelegatingCollection<Product, Products> {}

  /** Without the allow-list, a stranger could learn each cost by searching and sorting on it. */
  private final Products catalogue =
      DelegatingCollection.factory(Products.class)
          .queryable("sku", "category", "price")
          .copyOf(
              List.of(
                  new Product("kettle", "kitchen", 30, 18),
                  new Product("lamp", "study", 45, 20),
                  new Product("mug", "kitchen", 8, 2),
                  new Product("pan", "kitchen", 45, 31)))
          .readOnly();

  /** For example, {@code /products?category=kitchen&sort=-price}. */
  @GetMapping("/products")
  Products search(
      @RequestParam Map<String, String> parameters,
      @RequestParam(defaultValue = "sku") List<String> sort) {
    Map<String, String> expected = new HashMap<>(parameters);
    expected.remove("sort");
    return catalogue
        .where(expected)
        .orderBy(sort.stream().map(ProductRoutes::sortKey).toArray(Sort[]::new));
  }

  private static Sort sortKey(String text) {
    return text.startsWith("-") ? Sort.desc(text.substring(1)) : Sort.asc(text);
  }
}
