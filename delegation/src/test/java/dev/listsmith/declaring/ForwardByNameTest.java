package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ForwardByNameTest {
  record Header(String name, int size) {}

  static final Header HOST = new Header("Host", 1);
  static final Header DATE = new Header("Date", 2);
  static final Header VIA = new Header("Via", 3);

  @Unique("name")
  interface Headers extends DelegatingCollection<Header, Headers> {
    @Forward("findByNameIgnoreCase")
    Header header(String name);

    @Forward("findBySizeGreaterThan")
    Headers over(int size, Sort... sorts);

    @Forward("sum_of_size")
    long total();

    @Forward("names")
    Set<String> keys();

    @Forward("deleteByName")
    Headers drop(String name);

    @Forward("deleteByName")
    List<Header> take(String name);

    @Forward("deleteAll")
    int wipe();

    @Forward("save")
    Headers put(Header header);

    @Forward("saveAll")
    void putAll(Header... headers);

    @Forward("updateByName")
    Headers change(String name, UnaryOperator<Header> change);

    @Forward("setAll")
    Headers reset(Collection<Header> headers);

    @Forward("toList")
    List<Header> all();

    @Forward
    boolean existsByName(String name);

    default Header findByNameIgnoreCase(String name) {
      return VIA;
    }
  }

  private static void onEveryKind(Consumer<Headers> check) {
    Busy.coldAndThenBusy(
        () -> {
          List<Header> two = List.of(HOST, DATE);
          check.accept(DelegatingCollection.copyOf(Headers.class, two));
          check.accept(factory(Headers.class).threadSafe().copyOf(two));
          check.accept(factory(Headers.class).wrap(new ArrayList<>(two)));
          check.accept(DelegatingCollection.copyOf(Headers.class, two).subList(0, 2));
          check.accept(DelegatingCollection.copyOf(Headers.class, List.of(DATE, HOST)).reversed());
        });
  }

  @Test
  void aTargetIsReadAsABodilessMethodAndNeverRunsABody() {
    onEveryKind(
        headers -> {
          assertThat(headers.header("HOST")).isSameAs(HOST);
          assertThat(headers.header("none")).isNull();
          assertThat(headers.over(0, Sort.asc("name")))
              .isInstanceOf(Headers.class)
              .containsExactly(DATE, HOST);
          assertThat(headers.total()).isEqualTo(3);
          assertThat(headers.keys()).containsExactly("Host", "Date");
          assertThat(headers.all()).containsExactly(HOST, DATE);
          assertThat(headers.existsByName("Date")).isTrue();
        });
  }

  @Test
  void aChangeThatReturnsTheDeclaredTypeReturnsThis() {
    onEveryKind(
        headers -> {
          assertThat(headers.put(VIA).drop("Host")).isSameAs(headers).containsExactly(DATE, VIA);
          assertThat(headers.change("Via", old -> HOST))
              .isSameAs(headers)
              .containsExactly(DATE, HOST);
          assertThatThrownBy(() -> headers.change("Host", old -> DATE))
              .isInstanceOf(InvariantViolationException.class);
          assertThat(headers.take("Date")).containsExactly(DATE);
          assertThat(headers.reset(List.of(VIA))).isSameAs(headers).containsExactly(VIA);
          headers.putAll(HOST, VIA);
          assertThat(headers.wipe()).isEqualTo(2);
        });
  }

  @Test
  void aForwardDoesNotChangeWhatItsTargetGivesByName() {
    Headers headers = DelegatingCollection.copyOf(Headers.class, List.of(HOST));
    assertThat(headers.call("names")).isEqualTo(List.of("Host"));
    assertThat(headers.respondsTo("total")).isFalse();
  }

  interface Faulty extends Iterable<Header> {
    @Forward("findByNmae")
    Header a(String name);

    @Forward("findByName")
    Header b();

    @Forward("countByName")
    Faulty c(String name);

    @Forward("save")
    void d(Header header);

    @Forward("sized")
    int e();

    @Forward("fndByName")
    Header f(String name);

    @Forward("deleteByName")
    String g(String name);

    default int sized() {
      return 1;
    }
  }

  @Test
  void aTargetHasTheFaultsOfABodilessMethod() {
    assertRefused(
        Faulty.class,
        "a(String): Header has no property \"nmae\". Did you mean \"name\"?",
        "b(): Equals needs 1 argument for name, found 0.",
        "c(String): cannot return Faulty. Declare int or long.",
        "d(Header): save needs a key to find an element's place by. Put @Unique on the type; a factory's keys do not count.",
        "e(): the list has no method \"sized\". Did you mean \"size\"?",
        "f(String): the list has no method \"fndByName\". Did you mean \"findByName\"?",
        "g(String): cannot return String. Declare void, int, long, boolean, Faulty or List<Header>.");
  }
}
