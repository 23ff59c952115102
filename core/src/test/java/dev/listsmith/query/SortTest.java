package dev.listsmith.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortTest {
  @Test
  void itIsAValueOfPathAndDirection() {
    Sort sort = Sort.desc("author.name");

    assertThat(sort.path()).isEqualTo("author.name");
    assertThat(sort.isDescending()).isTrue();
    assertThat(Sort.asc("year").isDescending()).isFalse();
    assertThat(sort)
        .hasToString("author.name Desc")
        .isEqualTo(Sort.desc("author.name"))
        .hasSameHashCodeAs(Sort.desc("author.name"))
        .isNotEqualTo(Sort.asc("author.name"))
        .isNotEqualTo(Sort.desc("year"))
        .doesNotHaveSameHashCodeAs(Sort.desc("year"));
  }

  @Test
  void aPathHasAtMost8StepsAnd512Characters() {
    assertThat(Sort.asc("a.b.c.d.e.f.g.h").path()).hasSize(15);
    assertThat(Sort.asc("a".repeat(512)).path()).hasSize(512);
    assertThatThrownBy(() -> Sort.asc("a.b.c.d.e.f.g.h.i"))
        .isExactlyInstanceOf(QueryException.class)
        .hasMessage("a.b.c.d.e.f.g.h.i: a path has at most 8 steps, found 9.");
    assertThatThrownBy(() -> Sort.asc("a".repeat(513)))
        .hasMessage("a".repeat(100) + "...: a path has at most 512 characters, found 513.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "a.", ".a", "a..b"})
  void noStepIsEmpty(String path) {
    assertThatThrownBy(() -> Sort.asc(path))
        .isExactlyInstanceOf(QueryException.class)
        .hasMessage(
            (path.isEmpty() ? "\"\"" : path) + ": the path \"" + path + "\" has an empty step.");
  }
}
