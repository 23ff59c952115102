package dev.listsmith.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A condition on its own, with no collection. */
class ConditionTest {
  record Book(String title, int year, List<Integer> ratings) {}

  record Film(String year) {}

  private static final Book BOOK = new Book("Amber", 2005, List.of(3, 5));
  private static final Condition YES = Condition.eq("year", 2005);
  private static final Condition NO = Condition.isNull("title");

  private static void assertRefused(ThrowingCallable attempt, String message) {
    assertThatThrownBy(attempt).isExactlyInstanceOf(QueryException.class).hasMessage(message);
  }

  @Test
  void eachFactoryStandsForItsOperator() {
    assertThat(
            Stream.of(
                    Condition.eq("a", 1),
                    Condition.ne("a", 1),
                    Condition.lt("a", 1),
                    Condition.lte("a", 1),
                    Condition.gt("a", 1),
                    Condition.gte("a", 1),
                    Condition.before("a", 1),
                    Condition.after("a", 1),
                    Condition.between("a", 1, 2),
                    Condition.in("a", List.of(1)),
                    Condition.notIn("a", List.of(1)),
                    Condition.isNull("a"),
                    Condition.isNotNull("a"),
                    Condition.isTrue("a"),
                    Condition.isFalse("a"),
                    Condition.isEmpty("a"),
                    Condition.like("a", "x"),
                    Condition.startingWith("a", "x"),
                    Condition.endingWith("a", "x"),
                    Condition.containing("a", "x").ignoringCase(),
                    Condition.matches("a", "x"),
                    Condition.matches("a", Pattern.compile("y")))
                .map(Condition::toString))
        .containsExactly(
            "a Equals [1]",
            "a Not Equals [1]",
            "a LessThan [1]",
            "a LessThanEqual [1]",
            "a GreaterThan [1]",
            "a GreaterThanEqual [1]",
            "a LessThan [1]",
            "a GreaterThan [1]",
            "a Between [1, 2]",
            "a In [[1]]",
            "a Not In [[1]]",
            "a Null",
            "a Not Null",
            "a True",
            "a False",
            "a Empty",
            "a Like [x]",
            "a StartingWith [x]",
            "a EndingWith [x]",
            "a Containing IgnoreCase [x]",
            "a Matches [x]",
            "a Matches [y]");
  }

  @Test
  void andOrAndNegateGiveConditions() {
    List<Condition> hold =
        List.of(
            YES.and(YES),
            NO.or(YES),
            NO.negate(),
            Condition.not(YES.and(NO)),
            Condition.allOf(),
            Condition.anyOf(NO, YES));
    List<Condition> fail =
        List.of(
            YES.and(NO),
            NO.or(NO),
            YES.negate(),
            Condition.not(NO.or(YES)),
            Condition.anyOf(),
            Condition.allOf(YES, NO));

    assertThat(hold).allMatch(condition -> condition.test(BOOK));
    assertThat(fail).noneMatch(condition -> condition.test(BOOK));
    assertThat(YES.and(NO.or(YES)).negate())
        .hasToString("(year Not Equals or (title Not Null and year Not Equals)) [2005, 2005]");
  }

  @Test
  void oneConditionServesAnyClass() {
    Condition recent = Condition.gte("year", "2005");

    assertThat(
            Stream.of(BOOK, new Film("1999"), Map.of("year", 2010L), new Book("", 300, null))
                .filter(recent))
        .containsExactly(BOOK, Map.of("year", 2010L));
  }

  @Test
  void argumentsAreJudgedByThePropertyNotByEachOther() {
    assertThat(Condition.containing("ratings", 5).test(BOOK)).isTrue();
    assertThat(Condition.containing("ratings", "3").test(BOOK)).isTrue();
    assertThat(Condition.containing("ratings", 4).test(BOOK)).isFalse();
    assertThat(Condition.between("year", "999", 2005).test(BOOK)).isTrue();
  }

  @Test
  void inCopiesItsValues() {
    List<Integer> years = new ArrayList<>(List.of(2005));
    Condition condition = Condition.in("year", years);

    years.clear();

    assertThat(condition.test(BOOK)).isTrue();
  }

  @Test
  void conditionsThatSayTheSameAreEqual() {
    assertThat(YES.and(NO).and(YES))
        .isEqualTo(Condition.allOf(YES, NO, YES))
        .hasSameHashCodeAs(Condition.allOf(YES, NO, YES));
    assertThat(YES.negate().negate()).isEqualTo(YES);
    assertThat(YES)
        .isNotEqualTo(Condition.eq("year", 1))
        .isNotEqualTo(Condition.lt("year", 2005))
        .doesNotHaveSameHashCodeAs(NO);
  }

  @Test
  void whatNoElementCouldMakeRightIsRefusedAtOnce() {
    assertRefused(
        () -> Condition.lt("year", null),
        "year LessThan: LessThan needs an argument for year, found null.");
    assertRefused(
        () -> Condition.between("year", 1, null),
        "year Between: Between needs an argument for year, found null.");
    assertRefused(
        () -> Condition.containing("a", null),
        "a Containing: Containing needs an argument for a, found null.");
    assertRefused(
        () -> Condition.in("a", null),
        "a In: In needs a collection or an array for a, found null.");
    assertRefused(
        () -> Condition.matches("a", "["),
        "a Matches: \"[\" is not a regular expression: Unclosed character class.");
    assertRefused(
        () -> Condition.like("a", "x\\"),
        "a Like: the Like pattern \"x\\\" ends in a backslash. Write two for a backslash itself.");
  }

  @Test
  void whatDoesNotFitAnElementIsRefusedWhenItIsTested() {
    assertRefused(
        () -> Condition.eq("titel", "x").test(BOOK),
        "titel Equals: Book has no property \"titel\". Did you mean \"title\"?");
    assertRefused(
        () -> YES.ignoringCase().test(BOOK),
        "year Equals IgnoreCase: IgnoreCase has no effect on year Equals, which compares no text. Remove it.");
  }

  @Test
  void ignoringCaseAppliesToOneComparison() {
    String reason =
        ": ignoringCase() applies to one comparison of text. Call it on each such part.";

    assertThat(Condition.ne("title", "AMBER").ignoringCase().test(BOOK)).isFalse();
    assertRefused(NO::ignoringCase, "title Null" + reason);
    assertRefused(NO.or(NO)::ignoringCase, "(title Null or title Null)" + reason);
  }

  @Test
  void conditionsNestAtMost64Levels() {
    Condition deep = YES;
    for (int level = 0; level < 64; level++) {
      deep = Condition.allOf(deep, YES);
    }
    Condition deepest = deep;

    assertThat(deepest.test(BOOK)).isTrue();
    assertRefused(() -> Condition.allOf(deepest), "Conditions nest at most 64 levels deep.");
    assertRefused(() -> deepest.or(NO), "Conditions nest at most 64 levels deep.");
  }

  @Test
  void aChainDoesNotNest() {
    Condition chain = NO;
    for (int link = 0; link < 100; link++) {
      chain = chain.or(NO);
    }

    assertThat(chain.or(YES).test(BOOK)).isTrue();
  }

  @Test
  void aConditionHasAtMostTenThousandParts() {
    Condition largest = Condition.anyOf(Collections.nCopies(10_000, NO));

    assertThat(largest.test(BOOK)).isFalse();
    assertRefused(
        () -> largest.or(NO),
        "A condition has at most 10000 parts. To test many values, use in(path, values).");
  }
}
