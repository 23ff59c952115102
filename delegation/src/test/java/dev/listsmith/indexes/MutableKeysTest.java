package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An element is free to change its key once it leaves, so no index holds such a key. A hashed one
 * holds its hash, and a range is scanned.
 */
class MutableKeysTest {
  static final class Grade implements Comparable<Grade> {
    private int level;

    Grade(int level) {
      this.level = level;
    }

    @Override
    public int compareTo(Grade other) {
      return Integer.compare(level, other.level);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Grade grade && grade.level == level;
    }

    @Override
    public int hashCode() {
      return level;
    }
  }

  final class Pupil {
    private Grade grade;

    Pupil(int level) {
      grade = new Grade(level);
    }

    public Grade getGrade() {
      reads++;
      return grade;
    }
  }

  private int reads;
  private final List<Pupil> all = IntStream.of(1, 1, 1, 2, 0).mapToObj(Pupil::new).toList();
  private final QueryableList<Pupil> pupils =
      QueryableList.factory(Pupil.class).index("grade").copyOf(all);

  private Object inGrade(int level, boolean sorted) {
    return sorted
        ? pupils.call("findAllByGradeBetween", new Grade(level), new Grade(level))
        : pupils.call("findAllByGrade", new Grade(level));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRowsThatStayAreFound(boolean sorted) {
    inGrade(1, sorted);
    for (int left = 0; left < 2; left++) {
      pupils.remove(0).grade.level = 7;
      reads = 0;

      assertThat(inGrade(1, sorted)).isEqualTo(all.subList(left + 1, 3));
      if (!sorted) {
        assertThat(reads).as("only what was found is read").isEqualTo(2 - left);
      }
    }
  }

  @Test
  void aRowLeavesWithOneRead() {
    inGrade(1, false);
    reads = 0;
    pupils.remove(1);

    assertThat(inGrade(1, false)).isEqualTo(List.of(all.get(0), all.get(2)));
    assertThat(reads).isEqualTo(1 + 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRowThatWasMutatedInPlaceHidesNoOtherAndIsFoundOnceItIsSet(boolean sorted) {
    inGrade(1, sorted);
    all.get(1).grade = new Grade(2);
    pupils.remove(0).grade.level = 7;

    assertThat(inGrade(1, sorted)).isEqualTo(List.of(all.get(2)));
    pupils.set(0, all.get(1));
    assertThat(inGrade(2, sorted)).isEqualTo(List.of(all.get(1), all.get(3)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRowThatLostOrChangedItsKeyLeavesNoTraceUnderTheOldOne(boolean sorted) {
    for (Grade changed : Arrays.asList(null, new Grade(1), new Grade(9))) {
      inGrade(0, sorted);
      pupils.getLast().grade = changed;
      pupils.removeLast();

      assertThat(inGrade(0, sorted)).isEqualTo(List.of());
      assertThat(pupils.explain("findAllByGrade", new Grade(0)))
          .endsWith(" 0 candidates, each tested");
      pupils.add(new Pupil(0));
    }
  }
}
