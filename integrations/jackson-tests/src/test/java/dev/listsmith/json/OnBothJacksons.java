package dev.listsmith.json;

import java.util.List;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each test of a subclass once for each Jackson. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.listsmith.json.OnBothJacksons#mappers")
abstract class OnBothJacksons {
  @Parameter Json json;

  static List<Json> mappers() {
    return List.of(new Jackson2().withListsmith(), new Jackson3().withListsmith());
  }
}
