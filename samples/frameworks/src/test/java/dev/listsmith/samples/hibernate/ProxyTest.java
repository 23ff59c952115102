package dev.listsmith.samples.hibernate;

import static dev.listsmith.query.Condition.eq;
import static dev.listsmith.query.Condition.isNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.LookupBy;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.PersistenceConfiguration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.proxy.HibernateProxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;

/** Entities with public fields, in a list whose first element is a proxy. */
class ProxyTest {
  @Entity(name = "Track")
  static class Track {
    @Id @GeneratedValue public final Long id;

    @ManyToOne(fetch = FetchType.LAZY)
    public Album album;

    public String title;
    public int seconds;

    Track() {
      id = null;
    }

    Track(String title, int seconds) {
      this();
      this.title = title;
      this.seconds = seconds;
    }

    public final String getLabel() {
      return "#" + title;
    }
  }

  @Entity(name = "Cover")
  static class Cover extends Track {
    public String original = "Uno";

    Cover() {
      super("One", 100);
    }
  }

  @Entity(name = "Album")
  static class Album {
    @Id @GeneratedValue Long id;
    public String name;

    @OneToMany(mappedBy = "album", cascade = CascadeType.ALL, orphanRemoval = true)
    @OrderBy("title")
    public List<Track> tracks = new ArrayList<>();

    Tracks view() {
      return DelegatingCollection.factory(Tracks.class)
          .afterChange(change -> change.added().forEach(track -> track.album = this))
          .wrapLazily(() -> tracks);
    }
  }

  @Unique("title")
  @LookupBy("title")
  interface Tracks extends DelegatingCollection<Track, Tracks> {
    Tracks findByTitle(String title);

    int deleteByTitleNot(String title);

    long sumOfSeconds();

    List<String> titles();

    List<Cover> covers();
  }

  private static EntityManagerFactory database;

  private EntityManager db;
  private Track proxy;
  private Tracks tracks;

  @BeforeAll
  static void open() {
    database =
        new PersistenceConfiguration("proxies")
            .managedClass(Album.class)
            .managedClass(Track.class)
            .managedClass(Cover.class)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:proxies")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .createEntityManagerFactory();
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @BeforeEach
  void loadAnAlbumAfterReferringToItAndItsFirstTrack() {
    db = database.createEntityManager();
    db.getTransaction().begin();
    Album album = new Album();
    album.name = "Hits";
    album.view().addAll(List.of(new Cover(), new Track("Two", 20)));
    db.persist(album);
    db.flush();
    db.clear();
    proxy = db.getReference(Track.class, album.tracks.get(0).id);
    tracks = db.getReference(Album.class, album.id).view();
    assertThat(tracks.get(0)).isSameAs(proxy).isInstanceOf(HibernateProxy.class);
    assertThat(tracks.get(1).album).isInstanceOf(HibernateProxy.class);
  }

  @AfterEach
  void rollBack() {
    db.getTransaction().rollback();
    db.close();
  }

  @Test
  void everyRouteReadsTheEntitysField() {
    assertThat(tracks.findByTitle("One")).containsExactly(proxy);
    assertThat(tracks.where(eq("title", "One"))).containsExactly(proxy);
    assertThat(tracks.call("findByTitle", "One")).isNotNull();
    assertThat(tracks.call("One")).isSameAs(proxy);
    assertThat(eq("title", "One").test(proxy)).isTrue();
    assertThat(tracks.orderBy(Sort.asc("seconds")).titles()).containsExactly("Two", "One");
    assertThat(tracks.sumOfSeconds()).isEqualTo(120);
    assertThat(tracks.call("labels")).isEqualTo(List.of("#One", "#Two"));
  }

  @Test
  void aKeyClashesAndADeleteKeepsItsRow() {
    assertThatThrownBy(() -> tracks.add(new Track("One", 1)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(tracks.deleteByTitleNot("One")).isEqualTo(1);
    assertThat(db.createQuery("select title from Track", String.class).getResultList())
        .containsExactly("One");
  }

  @Test
  void aPathLeadsThroughAProxy() {
    assertThat(tracks.call("countByAlbumName", "Hits")).isEqualTo(2L);
    assertThat(tracks).allMatch(eq("album.name", "Hits"));
  }

  @Test
  void aBusyScanAndAnIndexAgree() {
    List<Track> many = Collections.nCopies(3000, proxy);
    QueryableList<Track> list = QueryableList.factory(Track.class).index("title").copyOf(many);

    for (int i = 0; i < 20; i++) {
      assertThat(list.call("countBySecondsAndAlbumName", 100, "Hits")).isEqualTo(3000L);
      assertThat(list.call("countByTitle", "One")).isEqualTo(3000L);
    }
  }

  @Test
  void aFinalIdThatIsSetLaterIsFound() {
    QueryableList<Track> fresh =
        QueryableList.factory(Track.class)
            .copyOf(Stream.generate(() -> new Track("New", 1)).limit(40).toList());
    for (int i = 0; i < 20; i++) {
      assertThat(fresh.call("countByIdNull")).isEqualTo(40L);
    }

    fresh.forEach(db::persist);

    assertThat(fresh.call("countByIdNull")).isEqualTo(0L);
  }

  @Test
  void theEntitysOwnClassCounts() {
    QueryableList<Track> lenient = QueryableList.factory(Track.class).lenient().copyOf(tracks);

    assertThat(tracks.covers()).extracting(cover -> cover.original).containsExactly("Uno");
    assertThat(tracks.ofType(Cover.class)).isEqualTo(tracks.covers());
    assertThat(eq("track", Cover.class).test(Map.of("track", proxy))).isTrue();
    assertThat(lenient.call("cover")).isEqualTo(Optional.of(tracks.covers().get(0)));
    assertThat(lenient.where(eq("original", "Uno"))).containsExactly(proxy);
    assertThat(lenient.call("originals")).isEqualTo(Arrays.asList("Uno", null));
    assertThat(eq("original", "Uno").test(proxy)).isTrue();
  }

  @Test
  void textDoesNotReachHibernate() {
    QueryableList<Track> lenient = QueryableList.factory(Track.class).lenient().copyOf(tracks);

    assertThat(lenient.call("countByHibernateLazyInitializerNotNull")).isEqualTo(0L);
    assertThat(lenient.call("countByAlbum_Tracks_SessionNotNull")).isEqualTo(0L);
    assertThat(lenient.call("countByAlbum_TracksNotEmpty")).isEqualTo(2L);
    assertThatThrownBy(() -> isNull("hibernateLazyInitializer").test(proxy))
        .isInstanceOf(QueryException.class);
  }

  @Test
  void springsProxyIsRefusedAndShowsNoPlumbing() {
    ProxyFactory spring = new ProxyFactory(new Track("One", 1));
    spring.setProxyTargetClass(true);
    Object advised = spring.getProxy();

    assertThatThrownBy(() -> eq("title", "One").test(advised))
        .isInstanceOf(QueryException.class)
        .hasMessageContaining("use a getter");
    assertThatThrownBy(() -> isNull("targetSource").test(advised))
        .hasMessage(
            "targetSource Null: Track has no property \"targetSource\"."
                + " Choose from label, id, album, title, seconds.");
  }
}
