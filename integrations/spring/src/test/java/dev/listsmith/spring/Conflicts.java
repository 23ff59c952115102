package dev.listsmith.spring;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.OnViolation;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.spring.Types.Item;
import dev.listsmith.spring.Types.Line;
import dev.listsmith.spring.Types.Lines;
import dev.listsmith.spring.Types.Shelf;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Routes whose own code breaks a rule, and routes for springdoc to describe. */
@RestController
class Conflicts {
  @SuppressWarnings("serial")
  @ResponseStatus(HttpStatus.GONE)
  static class Gone extends RuntimeException {}

  @Unique("sku")
  interface Cart extends DelegatingCollection<Line, Cart> {
    @OnViolation
    static RuntimeException refuse(InvariantViolationException broken) {
      return broken.toString().contains("old")
          ? new Gone()
          : new ArithmeticException(broken.getMessage());
    }
  }

  record Declared(Lines lines, Shelf shelf, Map<String, QueryableList<Line>> byName) {}

  record Listed(List<Line> lines, List<Item> shelf, Map<String, List<Line>> byName) {}

  @PostMapping("/json/twice")
  Cart twice(@RequestBody Cart cart) {
    cart.add(cart.get(0));
    return cart;
  }

  @PostMapping("/json/odd")
  void odd() {
    DelegatingCollection.copyOf(Odd.class, List.of(2));
  }

  interface Odd extends Iterable<Integer> {
    @Invariant("a number is odd")
    static boolean isOdd(Integer number) {
      return number % 2 != 0;
    }

    @OnViolation
    static RuntimeException refuse(InvariantViolationException broken) {
      return new NumberFormatException();
    }
  }

  @ExceptionHandler
  @ResponseStatus(HttpStatus.NOT_ACCEPTABLE)
  void named(NumberFormatException refused) {}

  @ExceptionHandler
  ResponseEntity<String> anyOther(RuntimeException failure) {
    if (failure instanceof Gone gone) {
      throw gone;
    }
    return ResponseEntity.status(HttpStatus.SERVICE_UNAVAILABLE).build();
  }

  @PostMapping("/json/declared")
  Lines declared(@RequestBody Declared body) {
    return body.lines;
  }

  @PostMapping("/json/listed")
  List<Line> listed(@RequestBody Listed body) {
    return body.lines;
  }
}
