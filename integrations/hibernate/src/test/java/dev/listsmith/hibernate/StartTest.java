package dev.listsmith.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import dev.listsmith.hibernate.Diary.Limited;
import dev.listsmith.hibernate.Diary.Tags;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.AbstractList;
import java.util.List;
import org.hibernate.MappingException;
import org.junit.jupiter.api.Test;

class StartTest {
  interface Misspelt extends DelegatingCollection<Diary.Line, Misspelt> {
    Misspelt findBySkew(String sku);
  }

  @Embeddable
  record Label(@ElementCollection(targetClass = String.class) Tags tags) {}

  @Entity(name = "Faulty")
  static class Faulty {
    @Id long id;
    Label label;

    @ElementCollection(targetClass = Diary.Line.class)
    Misspelt lines;

    @ElementCollection(targetClass = Integer.class)
    Tags numbers;

    @ElementCollection(targetClass = String.class)
    Limited words;
  }

  @Test
  void everyMappingThatCannotWorkIsInOneMessage() {
    assertThatThrownBy(() -> new Database(Faulty.class))
        .isInstanceOf(MappingException.class)
        .hasMessage(
            """
            Listsmith cannot map these properties:
              Faulty.lines: Misspelt cannot be implemented:
                  findBySkew(String): Line has no property "skew". Choose from sku, quantity.
                Correct the type, or give the field a first value from a factory that can make it.
              Faulty.numbers: Tags holds String, but the mapping loads Integer. Name String as its target.
              Faulty.words: Limited cannot be implemented:
                  Limited: no constructor takes (). Give (int) to the factory's arguments(...).
                Correct the type, or give the field a first value from a factory that can make it.
              Label.tags: Hibernate would pass its own list to the constructor. Make Label a class with a constructor that takes no arguments.""");
  }

  @Unique
  interface Narrow extends Iterable<String> {
    boolean add(String word);
  }

  @Entity(name = "Recent")
  static class NeedsHibernate7 {
    @Id long id;
    @ElementCollection Narrow narrow;
    @ElementCollection Tags tags;
  }

  @Test
  void hibernate6SaysWhatItNeeds() {
    assumeTrue(Database.IS_HIBERNATE_6);

    assertThatThrownBy(() -> new Database(NeedsHibernate7.class))
        .hasMessage(
            """
            Listsmith cannot map these properties:
              NeedsHibernate7.narrow: Hibernate 6 maps only a Collection. Let Narrow extend Collection, or use Hibernate 7.
              NeedsHibernate7.tags: Hibernate 6 cannot tell what Tags holds. Name the element's class in targetClass.""");
  }

  @Embeddable
  static class Inner {
    @ElementCollection Narrow inside;
  }

  @MappedSuperclass
  abstract static class Holder<S extends List<String>> {
    @Id long id;
    @ElementCollection S variable;
    @ElementCollection Narrow inherited;
    Inner inner = new Inner();
  }

  @Entity(name = "Heir")
  static class Heir extends Holder<Tags> {}

  @Entity(name = "Grandchild")
  static class Grandchild extends Heir {}

  @Test
  void aFieldMayBeInheritedOrEmbeddedAndItsTypeAVariable() {
    assumeFalse(Database.IS_HIBERNATE_6);

    try (Database database = new Database(Heir.class, Grandchild.class)) {
      database.run(db -> db.persist(new Grandchild()));
      database.run(
          db -> {
            Heir heir = db.find(Heir.class, 0L);
            heir.variable.add("a");
            heir.inherited.add("b");
            heir.inner.inside.add("c");
          });

      database.run(
          db -> {
            Heir heir = db.find(Heir.class, 0L);
            assertThat(heir.variable.render()).isEqualTo("a");
            assertThat(heir.inherited).containsExactly("b");
            assertThat(heir.inner.inside).containsExactly("c");
          });
    }
  }

  abstract static class Foreign<E> extends AbstractList<E> {}

  @Entity(name = "Stranger")
  static class Stranger {
    @Id long id;

    @ElementCollection(targetClass = String.class)
    Foreign<String> words;
  }

  @Test
  void aStrangersCollectionIsLeftToHibernate() {
    try (Database database = new Database(Stranger.class)) {
      database.run(db -> db.persist(new Stranger()));

      assertThatThrownBy(() -> database.run(db -> db.find(Stranger.class, 0L)))
          .hasStackTraceContaining(
              "PersistentBag cannot be cast to class " + Foreign.class.getName());
    }
  }

  @Entity(name = "Bare")
  static class Bare {
    @Id long id;
    Diary.Slots slots;
  }

  @Test
  void aFieldWithNoMappingStopsTheStart() {
    assertThatThrownBy(() -> new Database(Bare.class))
        .hasMessageContainingAll("Could not determine recommended JdbcType", "Slots");
  }

  /** Nothing on it says whose it is. */
  interface Unmarked extends Iterable<String> {
    boolean add(String word);

    List<String> toList();
  }

  @Entity(name = "Unset")
  static class Unset {
    @Id long id;
    @ElementCollection Unmarked words;
  }

  @Entity(name = "Preset")
  static class Preset {
    @Id long id;
    @ElementCollection Unmarked words = DelegatingCollection.create(Unmarked.class);
  }

  @Test
  void anIterableThatCouldBeAStrangersIsOursOnlyByItsFirstValue() {
    assumeFalse(Database.IS_HIBERNATE_6);

    assertThatThrownBy(() -> new Database(Unset.class)).hasMessageContaining("is not a collection");
    try (Database database = new Database(Preset.class)) {
      database.run(db -> db.persist(new Preset()));
      database.run(db -> db.find(Preset.class, 0L).words.add("a"));

      assertThat(database.drain().get("PRESET_WORDS")).containsExactly("0 a");
    }
  }
}
