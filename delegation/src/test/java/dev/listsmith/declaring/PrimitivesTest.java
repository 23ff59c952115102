package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Cached;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimitivesTest {
  record Sample(boolean z, byte b, short s, char c, int i, long j, float f, double d) {}

  private static final Sample SAMPLE = new Sample(true, (byte) 1, (short) 2, 'c', 4, 5L, 6f, 7d);

  static final class Echo {
    boolean same(boolean value) {
      return value;
    }

    byte same(byte value) {
      return value;
    }

    short same(short value) {
      return value;
    }

    char same(char value) {
      return value;
    }

    int same(int value) {
      return value;
    }

    long same(long value) {
      return value;
    }

    float same(float value) {
      return value;
    }

    double same(double value) {
      return value;
    }

    String wide(int i, long j, float f, double d) {
      return i + " " + j + " " + f + " " + d;
    }
  }

  abstract static class Samples implements Iterable<Sample> {
    final Echo echo = new Echo();

    abstract long countByZAndBAndSAndCAndIAndJAndFAndD(
        boolean z, byte b, short s, char c, int i, long j, float f, double d);

    abstract boolean existsByJ(long j);

    abstract boolean existsByI(int i);

    abstract int countByC(char c);

    abstract double sumOfD();

    @Forward(to = "echo")
    abstract boolean same(boolean value);

    @Forward(to = "echo")
    abstract byte same(byte value);

    @Forward(to = "echo")
    abstract short same(short value);

    @Forward(to = "echo")
    abstract char same(char value);

    @Forward(to = "echo")
    abstract int same(int value);

    @Forward(to = "echo")
    abstract long same(long value);

    @Forward(to = "echo")
    abstract float same(float value);

    @Forward(to = "echo")
    abstract double same(double value);

    @Forward(to = "echo")
    abstract String wide(char i, char j, char f, char d);

    @Forward(to = "echo")
    abstract String wide(byte i, int j, long f, long d);

    @Forward(to = "echo")
    abstract String wide(Short i, Integer j, Long f, float d);

    @Forward(value = "same", to = "echo")
    abstract Samples ignore(double value);

    @Forward(value = "same", to = "echo")
    abstract void ignore(long value);

    @Forward(value = "same", to = "echo")
    abstract Object boxed(float value);

    @Forward("size")
    abstract double count();

    String own(long j, double d, byte b) {
      return j + " " + d + " " + b;
    }

    @Cached
    boolean z() {
      return SAMPLE.z();
    }

    @Cached
    byte b() {
      return SAMPLE.b();
    }

    @Cached
    short s() {
      return SAMPLE.s();
    }

    @Cached
    char c() {
      return SAMPLE.c();
    }

    @Cached
    int i() {
      return SAMPLE.i();
    }

    @Cached
    long j() {
      return SAMPLE.j();
    }

    @Cached
    float f() {
      return SAMPLE.f();
    }

    @Cached
    double d() {
      return SAMPLE.d();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFinderTakesAndGivesEveryWidth(boolean threadSafe) {
    Samples samples = samples(threadSafe);
    assertThat(
            samples.countByZAndBAndSAndCAndIAndJAndFAndD(
                true, (byte) 1, (short) 2, 'c', 4, 5L, 6f, 7d))
        .isEqualTo(1);
    assertThat(List.of(samples.existsByJ(5), samples.existsByJ(6))).containsExactly(true, false);
    assertThat(List.of(samples.existsByI(4), samples.existsByI(5))).containsExactly(true, false);
    assertThat(samples.countByC('c')).isEqualTo(1);
    assertThat(samples.sumOfD()).isEqualTo(7.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aForwardPassesEveryWidthBothWays(boolean threadSafe) {
    Samples to = samples(threadSafe);
    assertThat(
            new Sample(
                to.same(true),
                to.same((byte) 1),
                to.same((short) 2),
                to.same('c'),
                to.same(4),
                to.same(5L),
                to.same(6f),
                to.same(7d)))
        .isEqualTo(SAMPLE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aForwardWidensBoxesAndDropsAsJavaWould(boolean threadSafe) {
    Samples samples = samples(threadSafe);
    assertThat(samples.wide('a', 'b', 'c', 'd')).isEqualTo("97 98 99.0 100.0");
    assertThat(samples.wide((byte) 1, 2, 3L, 4L)).isEqualTo("1 2 3.0 4.0");
    assertThat(samples.wide(Short.valueOf((short) 1), 2, 3L, 4.5f)).isEqualTo("1 2 3.0 4.5");
    samples.ignore(1L);
    assertThat(samples.ignore(1.0)).isSameAs(samples);
    assertThat(samples.boxed(1.5f)).isEqualTo(1.5f);
    assertThat(samples.count()).isEqualTo(1.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWrappedBodyKeepsEveryWidth(boolean threadSafe) {
    Samples of = samples(threadSafe);
    assertThat(of.own(1L, 2.0, (byte) 3)).isEqualTo("1 2.0 3");
    assertThat(new Sample(of.z(), of.b(), of.s(), of.c(), of.i(), of.j(), of.f(), of.d()))
        .isEqualTo(SAMPLE);
  }

  interface Numbers extends Iterable<Integer> {
    @Invariant
    static boolean isPositive(int number) {
      return number > 0;
    }

    void add(int number);

    long get(int index);

    int remove(int index);

    boolean remove(Integer number);
  }

  @Test
  void boxedElementsMayBeDeclaredAsPrimitives() {
    Numbers numbers = DelegatingCollection.copyOf(Numbers.class, List.of(2, 1, 7));
    numbers.add(9);
    assertThat(numbers.remove(2)).isEqualTo(7);
    assertThat(numbers.remove(Integer.valueOf(2))).isTrue();
    assertThat(numbers.get(1)).isEqualTo(9L);
    assertThatThrownBy(() -> numbers.add(0)).isInstanceOf(InvariantViolationException.class);
  }

  private static Samples samples(boolean threadSafe) {
    CollectionFactory<Sample, Samples> factory = factory(Samples.class);
    return (threadSafe ? factory.threadSafe() : factory).copyOf(List.of(SAMPLE));
  }
}
