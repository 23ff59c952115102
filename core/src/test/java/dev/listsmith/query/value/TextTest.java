package dev.listsmith.query.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.query.message.CaseFolding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "'', '', true",
    "'', a, false",
    "%, '', true",
    "_, '', false",
    "_, 😀, true",
    "__, 😀, false",
    "%_b, 😀😀b, true",
    "a.c, abc, false",
    "\\%, %, true",
    "\\%, a, false",
    "\\_, a, false",
    "\\\\, \\, true",
    "\\a, a, true"
  })
  void likeKnowsPercentUnderscoreAndBackslash(String pattern, String text, boolean matches) {
    assertThat(new LikePattern(pattern).matches(text)).isEqualTo(matches);
  }

  @Test
  void likeAgreesWithARegularExpressionOnEveryShortCase() {
    List<String> texts = upTo(5, "ab\n");
    for (String pattern : upTo(4, "ab%_")) {
      LikePattern like = new LikePattern(pattern);
      Pattern regex = Pattern.compile(pattern.replace("%", ".*").replace('_', '.'), Pattern.DOTALL);

      assertThat(texts.stream().filter(like::matches).toList())
          .as(pattern)
          .isEqualTo(texts.stream().filter(regex.asMatchPredicate()).toList());
    }
  }

  private static List<String> upTo(int length, String letters) {
    List<String> all = new ArrayList<>(List.of(""));
    for (int i = 0; all.get(i).length() < length; i++) {
      for (int letter = 0; letter < letters.length(); letter++) {
        all.add(all.get(i) + letters.charAt(letter));
      }
    }
    return all;
  }

  @Test
  void foldingAgreesWithEqualsIgnoreCaseEvenInTurkish() {
    List<String> texts =
        List.of("I", "i", "İ", "ı", "ß", "SS", "Σ", "ς", "σ", "É", "é", "e", "𐐀", "𐐨");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      for (String a : texts) {
        assertThat(
                texts.stream()
                    .filter(b -> CaseFolding.fold(a).equals(CaseFolding.fold(b)))
                    .toList())
            .isEqualTo(texts.stream().filter(a::equalsIgnoreCase).toList());
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theRangeOfAPrefixHoldsExactlyTheTextsThatStartWithIt() {
    List<String> texts = upTo(3, "ab" + Character.MAX_VALUE);
    for (String prefix : texts) {
      assertThat(texts.stream().filter(Range.startingWith(prefix)::contains).toList())
          .isEqualTo(texts.stream().filter(text -> text.startsWith(prefix)).toList());
    }
  }
}
