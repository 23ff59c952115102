package dev.listsmith.query.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.query.message.CaseFolding;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FoldedTextTest {
  /** With the Kelvin sign, the dotted and dotless i, two cases of a pair, and each half of one. */
  private static final List<String> LETTERS =
      List.of(
          "k",
          "K",
          "\u212A",
          "i",
          "\u0130",
          "\u0131",
          "@",
          "`",
          "\uD801\uDC00",
          "\uD801\uDC28",
          "\uD801",
          "\uDC28");

  private final Random random = new Random(5);

  private String text(int mostLetters) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(mostLetters + 1); left > 0; left--) {
      text.append(LETTERS.get(random.nextInt(LETTERS.size())));
    }
    return text.toString();
  }

  @Test
  void itAnswersAsIfBothTextsHadBeenFolded() {
    for (int trial = 0; trial < 20_000; trial++) {
      String part = text(2);
      String whole = text(5);
      FoldedText sought = FoldedText.of(part);
      String foldedPart = CaseFolding.fold(part);
      String folded = CaseFolding.fold(whole);

      assertThat(List.of(sought.starts(whole), sought.ends(whole), sought.isIn(whole)))
          .as("%s in %s", part, whole)
          .containsExactly(
              folded.startsWith(foldedPart),
              folded.endsWith(foldedPart),
              folded.contains(foldedPart));
    }
  }
}
