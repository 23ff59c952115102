package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.listsmith.BeforeAdd;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An append under only hooks and element rules takes a short path, which must be as safe. */
class PlainAppendTest {
  private static final int BUSY = 6_000;

  interface Words extends DelegatingCollection<String, Words> {
    @BeforeAdd
    static String tidy(String word) {
      return word.strip();
    }

    @Invariant("a word has letters")
    default boolean hasLetters(String word) {
      return word.equals("sneak") ? add("in") : !word.isEmpty();
    }
  }

  private static Words after(int appends) {
    Words words =
        DelegatingCollection.factory(Words.class)
            .require(word -> word.length() < 9, "a word is short")
            .create();
    for (int i = 0; i < appends; i++) {
      words.add("word");
    }
    return words;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, BUSY})
  void everyHookAndRuleRunsHoweverBusyTheFactoryIs(int appends) {
    Words words = after(appends);
    assertThatThrownBy(() -> words.add(" ")).hasMessageContaining("a word has letters");
    assertThatThrownBy(() -> words.add("overlonger")).hasMessageContaining("a word is short");
    assertThatThrownBy(() -> words.add(null)).isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> words.add("sneak")).isInstanceOf(IllegalStateException.class);
    assertThat(words.add(" last ")).isTrue();
    assertThat(words.skip(appends)).containsExactly("last");
  }

  @Test
  void itAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Words words = after(2 * BUSY);
    words.subList(1, words.size()).clear(); // keeps the room
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < BUSY; i++) {
      words.add("word");
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / BUSY).isZero();
  }

  @Test
  void noReadOnlyResultTakesIt() {
    Words readOnly = after(1).readOnly();
    for (Words result : List.of(readOnly.plus(List.of("more")), readOnly.limit(1))) {
      assertThatThrownBy(() -> result.add("word"))
          .isInstanceOf(UnsupportedOperationException.class);
    }
  }
}
