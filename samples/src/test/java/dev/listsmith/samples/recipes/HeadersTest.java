package dev.listsmith.samples.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A recipe of the docs, tried by more routes than its page shows. */
class HeadersTest {
  record Header(String name, String value) {}

  interface Headers extends Iterable<Header> {
    @Invariant("a header is one line")
    static boolean isOneLine(Header header) {
      return (header.name() + header.value()).matches("[^\r\n]*");
    }

    Headers add(Header header);

    void edit(Consumer<? super List<Header>> changes);

    List<String> values();

    @Forward("findByNameIgnoreCase")
    Headers named(String name);

    @Forward("findLastByNameIgnoreCase")
    Optional<Header> latest(String name);

    @Forward("deleteByNameIgnoreCase")
    Headers drop(String name);

    default void put(Header header) {
      edit(
          draft -> {
            draft.removeIf(old -> old.name().equalsIgnoreCase(header.name()));
            draft.add(header);
          });
    }
  }

  private final Headers headers =
      DelegatingCollection.create(Headers.class)
          .add(new Header("Vary", "a"))
          .add(new Header("Host", "shop"))
          .add(new Header("VARY", "b"));

  @Test
  void namesRepeatAndTheirCaseDoesNotCount() {
    assertThat(headers.named("vary").values()).containsExactly("a", "b");
    assertThat(headers.latest("vary")).contains(new Header("VARY", "b"));
    assertThat(headers.latest("Age")).isEmpty();
    assertThat(headers.drop("vary")).isSameAs(headers).containsExactly(new Header("Host", "shop"));
  }

  @Test
  void putReplacesAllOfANameOrNone() {
    assertThatThrownBy(() -> headers.put(new Header("vary", "c\nHost: other")))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(headers.values()).containsExactly("a", "shop", "b");

    headers.put(new Header("vary", "c"));

    assertThat(headers.values()).containsExactly("shop", "c");
  }
}
