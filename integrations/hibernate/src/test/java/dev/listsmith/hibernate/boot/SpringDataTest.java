package dev.listsmith.hibernate.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.hibernate.boot.Album.Track;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.function.Function;
import org.hibernate.Hibernate;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.transaction.support.TransactionTemplate;

class SpringDataTest {
  @EnableAutoConfiguration
  static class Music {}

  private static ConfigurableApplicationContext app;
  private static Albums albums;

  private Album saved;

  @BeforeAll
  static void start() {
    app =
        new SpringApplicationBuilder(Music.class)
            .properties(
                "spring.main.banner-mode=off",
                "spring.jpa.properties.hibernate.generate_statistics=true")
            .run();
    albums = app.getBean(Albums.class);
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @BeforeEach
  void saveOne() {
    albums.deleteAll();
    Album album = new Album();
    album.tracks.addAll(List.of(new Track("One"), new Track("Two")));
    album.tags.add("jazz");
    album.plain.add("jazz");
    saved = albums.save(album);
  }

  @Test
  void derivedQueriesReachTheElements() {
    assertThat(albums.findByTracksTitle("Two")).hasSize(1);
    assertThat(albums.findByTagsContaining("jazz")).hasSize(1);
    assertThat(albums.findByTagsContaining("ja")).isEmpty();
    assertThat(albums.findByTracksIsEmpty()).isEmpty();
  }

  @Test
  void whatAGraphFetchedCanBeChangedOutsideATransactionAndSaved() {
    Album album = albums.getWithTracksById(saved.id);
    assertThat(Hibernate.isInitialized(album.tags)).isFalse();
    assertThatThrownBy(() -> album.tracks.add(new Track("Two")))
        .isInstanceOf(InvariantViolationException.class);

    album.tracks.deleteByTitle("One");
    album.tracks.add(new Track("Three"));
    albums.save(album);

    assertThat(albums.getWithTracksById(saved.id).tracks.titles())
        .containsExactlyInAnyOrder("Two", "Three");
    assertThat(albums.findByTracksTitle("One")).isEmpty();
  }

  @Test
  void aChangeCostsAsManyStatementsAsOnAList() {
    assertThat(statementsToAddTo(album -> album.tags))
        .isEqualTo(statementsToAddTo(album -> album.plain));
    assertThat(albums.findByTagsContaining("live"))
        .singleElement()
        .matches(album -> album.version == 2);
  }

  private long statementsToAddTo(Function<Album, List<String>> field) {
    Statistics counts =
        app.getBean(EntityManagerFactory.class).unwrap(SessionFactory.class).getStatistics();
    counts.clear();
    app.getBean(TransactionTemplate.class)
        .executeWithoutResult(
            status -> field.apply(albums.findById(saved.id).orElseThrow()).add("live"));
    return counts.getPrepareStatementCount();
  }
}
