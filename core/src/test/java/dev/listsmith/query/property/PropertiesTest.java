package dev.listsmith.query.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.query.reflect.TypeRef;
import java.io.File;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesTest {
  /** Public, so that its other members are not on offer. */
  public static class Sample {
    public static int computed;
    public final int field = 1;
    final int hidden = 2;
    private final int fluent = 3;

    public int fluent() {
      return fluent;
    }

    public int computed() {
      return secret();
    }

    public int getBean() {
      return 4;
    }

    public int getURL() {
      return 5;
    }

    public boolean isOpen() {
      return true;
    }

    public Boolean getShut() {
      return false;
    }

    public int isNumber() {
      return 6;
    }

    public int getaway() {
      return 7;
    }

    public int getAndAdd() {
      return 8;
    }

    public int getOrCreate() {
      return 9;
    }

    public Class<?> getKind() {
      return Sample.class;
    }

    public int getWith(int argument) {
      return argument;
    }

    public void getNothing() {}

    public static int getStatic() {
      return 10;
    }

    int getInternal() {
      return hidden;
    }

    private int secret() {
      return 11;
    }
  }

  private static Schema text(Class<?> type) {
    return Schema.forText(TypeRef.of(type), false);
  }

  private static Schema code(Class<?> type) {
    return Schema.forCode(TypeRef.of(type), false);
  }

  @Test
  void textReachesGettersPublicFieldsAndAccessorsNamedLikeAField() {
    assertThat(text(Sample.class).names())
        .containsExactlyInAnyOrder(
            "field", "fluent", "bean", "URL", "open", "isOpen", "shut", "isShut");
  }

  @Test
  void codeReachesTheOtherAccessorsToo() {
    List<String> more = new ArrayList<>(code(Sample.class).names());
    more.removeAll(text(Sample.class).names());

    assertThat(more)
        .containsExactlyInAnyOrder(
            "computed", "isNumber", "getaway", "andAdd", "orCreate", "kind", "internal");
  }

  @Test
  void ofTheJdkTextReachesOnlyGettersThatDoNoInputOrOutput() {
    assertThat(text(File.class).names()).contains("name").doesNotContain("canonicalPath");
    assertThat(text(DayOfWeek.class).names()).containsExactlyInAnyOrder("value", "name", "ordinal");
    assertThat(text(Deque.class).names()).containsExactlyInAnyOrder("empty", "isEmpty");
    assertThat(code(Deque.class).names())
        .contains("size", "first", "last")
        .doesNotContain("pop", "poll");
  }

  @ParameterizedTest
  @ValueSource(
      classes = {Class.class, ClassLoader.class, Thread.class, Module.class, Runtime.class})
  void theJvmsOwnObjectsHaveNoProperties(Class<?> type) {
    assertThat(code(type).names()).isEmpty();
  }

  record Switch(boolean isOn, boolean lit) {}

  @Test
  void bothNamesOfABooleanAreOneProperty() {
    assertThat(text(Switch.class).path("on")).hasToString("isOn");
    assertThat(text(Switch.class).path("isLit")).hasToString("lit");
    assertThat(text(Switch.class).path("on").mayBeFixed()).isTrue();
  }

  @SuppressWarnings("ArrayRecordComponent") // a generic array is a type to resolve
  record Box<T>(T content, T[] spares, Optional<? extends T> maybe) {}

  record Point(int x, Optional<LocalDate> day, Period gap, ZoneId zone) {}

  record Loop(Loop next) {}

  record Line(Point from, Point to) {}

  /** Unlike {@link Sample}, it has no constructor through which a framework could make one. */
  static class Pair {
    public final int field;

    Pair(int field) {
      this.field = field;
    }
  }

  record Crate(
      Box<Point> box,
      Box<List<String>> lists,
      Line line,
      Loop loop,
      Sample sample,
      Pair pair,
      OptionalLong count,
      OptionalDouble size) {}

  @ParameterizedTest
  @CsvSource({
    "box.content, Point, true",
    "box.content.day, LocalDate, true",
    "box.maybe.x, int, true",
    "box.spares, Point[], false",
    "lists.content, List<String>, false",
    "line, Line, true",
    "loop, Loop, false",
    "sample.field, int, false",
    "pair.field, int, true",
    "sample.fluent, int, false",
    "sample, Sample, false",
    "count, Long, true",
    "size, Double, true"
  })
  void aPathKnowsItsTypeAndWhetherItsValueCanChange(String dotted, String type, boolean immutable) {
    Path path = text(Crate.class).path(dotted);

    assertThat(path.type()).hasToString(type);
    assertThat(path.mayBeFixed()).isEqualTo(immutable);
  }

  @Test
  void aHandleReadsWhatThePathReads() throws Throwable {
    Path path = text(Crate.class).path("box.maybe.x");
    Point point = new Point(7, Optional.empty(), null, null);
    List<Object> read = new ArrayList<>();

    for (Box<Point> box :
        Arrays.<Box<Point>>asList(
            null,
            new Box<>(null, null, Optional.empty()),
            new Box<>(null, null, Optional.of(point)))) {
      Crate crate =
          new Crate(
              box, null, null, null, null, null, OptionalLong.empty(), OptionalDouble.empty());
      read.add(path.read(crate));
      read.add(path.handle().invoke(crate));
    }

    assertThat(read).containsExactly(null, null, null, null, 7, 7);
  }

  @Test
  void primitiveOptionalsReadAsTheirContent() {
    Crate full =
        new Crate(null, null, null, null, null, null, OptionalLong.of(1), OptionalDouble.of(2));
    Crate empty =
        new Crate(null, null, null, null, null, null, OptionalLong.empty(), OptionalDouble.empty());

    assertThat(Stream.of(full, empty).map(text(Crate.class).path("count")::read))
        .containsExactly(1L, null);
    assertThat(Stream.of(full, empty).map(text(Crate.class).path("size")::read))
        .containsExactly(2.0, null);
  }
}
