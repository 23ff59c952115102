package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertRefused;
import static net.bytebuddy.matcher.ElementMatchers.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.MethodDelegation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.AdditionalAnswers;
import org.mockito.MockMakers;

/** Proxies whose target is out of reach. Hibernate's are tested with the framework samples. */
public class GeneratedSubclassesTest {
  private static final String USE_A_GETTER =
      " cannot be read from a generated subclass, which may be a proxy with empty fields."
          + " Instead, use a getter that is public and not final.";

  public static class Track {
    public final String title;

    public Track(String title) {
      this.title = title;
    }

    public String getName() {
      return title;
    }

    public final String getLabel() {
      return title;
    }
  }

  interface Tracks extends DelegatingCollection<Track, Tracks> {
    Track findByTitle(String title);

    int deleteByTitleNot(String title);
  }

  static Stream<Track> proxies() throws ReflectiveOperationException {
    Track real = new Track("One");
    return Stream.of(
        new ByteBuddy()
            .subclass(Track.class)
            .method(named("getName"))
            .intercept(
                MethodDelegation.withDefaultConfiguration().filter(named("getName")).to(real))
            .make()
            .load(Track.class.getClassLoader())
            .getLoaded()
            .getConstructor(String.class)
            .newInstance(""),
        mock(
            Track.class,
            withSettings()
                .mockMaker(MockMakers.SUBCLASS)
                .defaultAnswer(AdditionalAnswers.delegatesTo(real))));
  }

  @ParameterizedTest
  @MethodSource("proxies")
  void aFieldOrAFinalGetterIsRefusedAndNothingIsDeleted(Track proxy) {
    Tracks tracks =
        DelegatingCollection.factory(Tracks.class).copyOf(List.of(new Track("Two"), proxy));
    String field = "Track.title" + USE_A_GETTER;

    assertRefused(() -> tracks.deleteByTitleNot("One"), "deleteByTitleNot: " + field);
    assertRefused(() -> tracks.findByTitle("One"), "findByTitle: " + field);
    assertRefused(() -> tracks.call("titles"), "titles: " + field);
    assertRefused(() -> tracks.orderBy(Sort.asc("title")), "orderBy [title Asc]: " + field);
    assertRefused(() -> Condition.eq("title", "One").test(proxy), "title Equals: " + field);
    assertRefused(() -> tracks.call("labels"), "labels: Track.getLabel()" + USE_A_GETTER);
    assertRefused(
        () -> DelegatingCollection.factory(Tracks.class).unique("title").copyOf(List.of(proxy)),
        "unique title: " + field);
    assertThat(tracks.call("names")).isEqualTo(List.of("Two", "One"));
    assertThat(Condition.eq("name", "One").test(proxy)).isTrue();
  }

  @ParameterizedTest
  @MethodSource("proxies")
  void anIndexDoesNotHideAProxyThatEntersLater(Track proxy) {
    QueryableList<Track> tracks =
        QueryableList.factory(Track.class)
            .copyOf(IntStream.range(0, 100).mapToObj(i -> new Track("t" + i)).toList());
    for (int i = 0; i < 300; i++) {
      assertThat(tracks.call("countByTitle", "t7")).isEqualTo(1L);
    }
    assertThat(tracks.explain("countByTitle", "t7")).startsWith("hash index");

    tracks.add(proxy);

    assertRefused(
        () -> tracks.call("countByTitle", "One"), "countByTitle: Track.title" + USE_A_GETTER);
  }

  @ParameterizedTest
  @MethodSource("proxies")
  void aMessageNamesTheUsersClassAndNoPlumbing(Track proxy) {
    assertRefused(
        () -> Condition.isNull("mockitoInterceptor").test(proxy),
        "mockitoInterceptor Null: Track has no property \"mockitoInterceptor\"."
            + " Choose from label, name, title.");
  }

  @Test
  void aSubclassWrittenByHandKeepsItsInheritedFields() {
    Track live =
        new Track("One") {
          @Override
          public String getName() {
            return "live";
          }
        };
    Tracks tracks =
        DelegatingCollection.factory(Tracks.class).copyOf(List.of(live, new Track("Two")));

    assertThat(tracks.deleteByTitleNot("One")).isEqualTo(1);
    assertThat(tracks.call("labels")).isEqualTo(List.of("One"));
  }
}
