package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Values that are not quite what their class or their text suggests. */
class UnusualValuesTest {
  record Paper(Path file, CharSequence title, BigDecimal price) {}

  @Indexed("price")
  interface Papers extends DelegatingCollection<Paper, Papers> {
    default Papers findByExactPrice(BigDecimal price) {
      return filter(paper -> paper.price().toString().equals(price.toString()));
    }
  }

  private final Paper nested = new Paper(Path.of("a", "b"), "Oak", new BigDecimal("12.50"));
  private final Paper plain =
      new Paper(Path.of("a"), CharBuffer.wrap("Ash"), new BigDecimal("100"));
  private final Papers papers = DelegatingCollection.copyOf(Papers.class, List.of(nested, plain));

  @Test
  void aBodyGetsADecimalWithTheScaleThatWasWritten() {
    assertThat(papers.call("findByExactPrice", "12.50")).isEqualTo(List.of(nested));
    assertThat(papers.call("findByExactPrice", 100)).isEqualTo(List.of(plain));
  }

  @Test
  void oneIterableValueIsNotTakenForTheListOfAnIn() {
    assertThat(papers.call("findAllByFileIn", nested.file())).isEqualTo(List.of(nested));
    assertThat(papers.call("findAllByFileIn", List.of(plain.file()))).isEqualTo(List.of(plain));
  }

  @Test
  void textOfSeveralClassesHasOneOrder() {
    assertThat(papers.call("minOfTitle")).isEqualTo(Optional.of(plain.title()));
    assertThat(papers.call("maxOfTitle")).isEqualTo(Optional.of("Oak"));
  }

  @Test
  void aQueryWithAPredicateIsExplainedAsTheScanThatItIs() {
    Predicate<Object> any = title -> true;

    assertThat(papers.explain("findAllByPriceAndTitle", 100, "Ash")).startsWith("hash index");
    assertThat(papers.explain("findAllByPriceAndTitle", 100, any)).isEqualTo("scan of 2 elements");
  }
}
