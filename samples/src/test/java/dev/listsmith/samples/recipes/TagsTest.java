package dev.listsmith.samples.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.BeforeAdd;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A recipe of the docs, tried by more routes than its page shows. */
class TagsTest {
  @Unique
  @SortedBy
  interface Tags extends Collection<String> {
    @BeforeAdd
    static String tidy(String tag) {
      return tag.strip().toLowerCase(Locale.ROOT);
    }

    @Invariant("a tag is one word")
    static boolean isWord(String tag) {
      return tag.matches("\\S+");
    }

    @OnClash
    static String ignore(String held, String entering) {
      return held;
    }

    void setAll(String... tags);

    static Tags of(String... tags) {
      return DelegatingCollection.copyOf(Tags.class, List.of(tags));
    }
  }

  @Test
  void itAnswersAsASortedSetDoes() {
    Tags tags = Tags.of();
    Set<String> plain = new TreeSet<>();
    Random random = new Random(1);
    for (int step = 0; step < 500; step++) {
      String tag = "t" + random.nextInt(40);
      if (random.nextInt(3) == 0) {
        assertThat(tags.remove(tag)).isEqualTo(plain.remove(tag));
      } else {
        assertThat(tags.add(" " + tag.toUpperCase(Locale.ROOT))).isEqualTo(plain.add(tag));
      }
      assertThat(tags).containsExactlyElementsOf(plain);
    }
  }

  @Test
  void setAllIsTidiedAndSettledOrRefusedWhole() {
    Tags tags = Tags.of("old");
    tags.setAll("B", "a", "b ");

    assertThatThrownBy(() -> tags.setAll("c", " ")).hasMessageContaining("a tag is one word");
    assertThat(tags).isEqualTo(Tags.of("b", "a")).hasSameHashCodeAs(Tags.of("a", "b"));
  }
}
