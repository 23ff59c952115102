package dev.listsmith.query.jit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Member;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

public class WarmingInvokerTest {
  public static final class Sample {
    public static final String SHARED = "shared";
    public final boolean open = true;
    public final String text;

    public Sample(String text) {
      this.text = text;
    }

    public Sample(String text, long number, String... rest) {
      this(text + number + rest.length);
    }

    public static boolean isLong(String text) {
      return text.length() > 3;
    }

    public int count(Object... parts) {
      return parts.length;
    }

    @SuppressWarnings("DoNotCallSuggester") // called through an invoker
    public void raise(Throwable thrown) throws Throwable {
      throw thrown;
    }
  }

  private final Sample sample = new Sample("a");

  private static void inEachForm(Member member, Consumer<Invoker> check) {
    check.accept(new ReflectingInvoker(member));
    check.accept(new WarmingInvoker(new ReflectingInvoker(member).handle()));
    check.accept(new WarmingInvoker(member).direct());
  }

  @Test
  void itGetsAClassOfItsOwnOnlyOnceItIsBusy() throws Exception {
    WarmingInvoker invoker = new WarmingInvoker(Sample.class.getField("text"));
    Warming.Mode before = Warming.setMode(Warming.Mode.NEVER);
    try {
      assertThat(invoker.direct().invoke(sample, null)).isEqualTo("a");
      assertThat(invoker.own()).isNull();

      Warming.setMode(Warming.Mode.ALWAYS);
      assertThat(invoker.invoke(sample, null)).isEqualTo("a");
      assertThat(invoker.own().getClass().isHidden()).isTrue();
      assertThat(invoker.direct().direct()).isSameAs(invoker.own());
    } finally {
      Warming.setMode(before);
    }
  }

  @Test
  void aBooleanIsOneOfTheTwoConstants() throws Exception {
    inEachForm(
        Sample.class.getMethod("isLong", String.class),
        invoker -> assertThat(invoker.invoke(sample, "ab")).isSameAs(false));
    inEachForm(
        Sample.class.getField("open"),
        invoker -> assertThat(invoker.invoke(sample, null)).isSameAs(true));
  }

  @Test
  void aStaticFieldIgnoresTheInstance() throws Exception {
    inEachForm(
        Sample.class.getField("SHARED"),
        invoker -> assertThat(invoker.invoke(1, null)).isEqualTo("shared"));
  }

  @Test
  void anArrayIsOneArgument() throws Exception {
    inEachForm(
        Sample.class.getMethod("count", Object[].class),
        invoker -> assertThat(invoker.invoke(sample, new Object[3])).isEqualTo(3));
  }

  @Test
  void aConstructorTakesItsOtherArgumentsInAnArray() throws Exception {
    inEachForm(
        Sample.class.getConstructor(String.class),
        invoker -> assertThat(((Sample) invoker.invoke("b", new Object[0])).text).isEqualTo("b"));
    Object[] others = {7, new String[2]};
    inEachForm(
        Sample.class.getConstructor(String.class, long.class, String[].class),
        invoker -> assertThat(((Sample) invoker.invoke("b", others)).text).isEqualTo("b72"));
  }

  @Test
  void whatTheMemberThrowsComesOutAsItIs() throws Exception {
    for (Throwable thrown : new Throwable[] {new IOException(), new IllegalArgumentException()}) {
      inEachForm(
          Sample.class.getMethod("raise", Throwable.class),
          invoker -> assertThatThrownBy(() -> invoker.invoke(sample, thrown)).isSameAs(thrown));
    }
  }

  @Test
  void anInstanceOfAnotherClassFailsAsACast() throws Exception {
    inEachForm(
        Sample.class.getField("text"),
        invoker ->
            assertThatThrownBy(() -> invoker.invoke(1, null))
                .isInstanceOf(ClassCastException.class));
  }
}
