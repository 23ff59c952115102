package dev.listsmith.samples.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.PersistenceConfiguration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The way that needs no module: map a plain list, and wrap it in a getter. */
class WrappingGetterTest {
  @Entity(name = "Volume")
  static class Volume {
    @Id public String title;
    @ManyToOne Shelf shelf;

    Volume() {}

    Volume(String title) {
      this.title = title;
    }
  }

  interface Volumes extends DelegatingCollection<Volume, Volumes> {
    @Invariant("a volume has a title")
    static boolean hasTitle(Volume volume) {
      return !volume.title.isBlank();
    }

    int deleteByTitle(String title);
  }

  @Entity(name = "Shelf")
  static class Shelf {
    @Id long id;

    @OneToMany(mappedBy = "shelf", cascade = CascadeType.ALL, orphanRemoval = true)
    List<Volume> volumes = new ArrayList<>();

    Volumes volumes() {
      return DelegatingCollection.factory(Volumes.class)
          .afterChange(change -> change.added().forEach(volume -> volume.shelf = this))
          .wrapLazily(() -> volumes);
    }
  }

  private static EntityManagerFactory database;

  @BeforeAll
  static void open() {
    database =
        new PersistenceConfiguration("shelves")
            .managedClass(Shelf.class)
            .managedClass(Volume.class)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:shelves")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .createEntityManagerFactory();
  }

  @AfterAll
  static void close() {
    database.close();
  }

  /** The view is taken before Hibernate swaps the list, and follows it. */
  @BeforeEach
  void shelveTwo() {
    database.getSchemaManager().truncate();
    Shelf shelf = new Shelf();
    Volumes volumes = shelf.volumes();
    volumes.add(new Volume("Amber"));
    database.runInTransaction(
        db -> {
          db.persist(shelf);
          volumes.add(new Volume("Birch"));
        });
  }

  @Test
  void anAppendUnderElementRulesLoadsNoRow() {
    change(
        shelf -> {
          shelf.volumes().add(new Volume("Cedar"));
          shelf.volumes().addAll(List.of(new Volume("Dawn")));
          assertThat(Hibernate.isInitialized(shelf.volumes)).isFalse();
        });

    assertThat(rows()).containsExactly("Amber", "Birch", "Cedar", "Dawn");
  }

  @Test
  void aRemovalDeletesTheOrphanAndARefusalWritesNothing() {
    change(
        shelf -> {
          shelf.volumes().deleteByTitle("Amber");
          assertThatThrownBy(() -> shelf.volumes().set(0, new Volume(" ")))
              .isInstanceOf(InvariantViolationException.class);
        });

    assertThat(rows()).containsExactly("Birch");
  }

  @Test
  void itEqualsAListAlthoughHibernatesBagComparesByIdentity() {
    change(
        shelf -> {
          List<Volume> copy = new ArrayList<>(shelf.volumes());

          assertThat(shelf.volumes.equals(copy)).isFalse();
          assertThat(shelf.volumes()).isEqualTo(copy).hasSameHashCodeAs(copy);
        });
  }

  private static void change(Consumer<Shelf> work) {
    database.runInTransaction(db -> work.accept(db.find(Shelf.class, 0L)));
  }

  private static List<String> rows() {
    return database.callInTransaction(
        db ->
            db.createQuery("select title from Volume order by title", String.class)
                .getResultList());
  }
}
