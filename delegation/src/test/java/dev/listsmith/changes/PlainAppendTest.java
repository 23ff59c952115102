package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.listsmith.BeforeAdd;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.jit.Warming;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An append under only hooks and element rules takes a short path, which must be as safe. */
class PlainAppendTest {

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

  private static Words oneWord(Warming.Mode mode) {
    Words words =
        DelegatingCollection.factory(Words.class)
            .require(word -> word.length() < 9, "a word is short")
            .create();
    Busy.in(mode, () -> words.add("word"));
    return words;
  }

  @ParameterizedTest
  @EnumSource(names = {"NEVER", "ALWAYS"})
  void everyHookAndRuleRunsHoweverBusyTheFactoryIs(Warming.Mode mode) {
    Words words = oneWord(mode);
    assertThatThrownBy(() -> words.add(" ")).hasMessageContaining("a word has letters");
    assertThatThrownBy(() -> words.add("overlonger")).hasMessageContaining("a word is short");
    assertThatThrownBy(() -> words.add(null)).isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> words.add("sneak")).isInstanceOf(IllegalStateException.class);
    assertThat(words.add(" last ")).isTrue();
    assertThat(words.skip(1)).containsExactly("last");
  }

  @Test
  void itAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int appends = 6_000;
    Words words = oneWord(Warming.Mode.ALWAYS);
    Collections.nCopies(2 * appends, "word").forEach(words::add);
    words.subList(appends, words.size()).clear(); // leaves enough for it to keep the room
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < appends; i++) {
      words.add("word");
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / appends).isZero();
  }

  @Test
  void noReadOnlyResultTakesIt() {
    Words readOnly = oneWord(Warming.Mode.NEVER).readOnly();
    for (Words result : List.of(readOnly.plus(List.of("more")), readOnly.limit(1))) {
      assertThatThrownBy(() -> result.add("word"))
          .isInstanceOf(UnsupportedOperationException.class);
    }
  }
}
