package dev.listsmith.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.hibernate.Diary.Cart;
import dev.listsmith.hibernate.Diary.Frozen;
import dev.listsmith.hibernate.Diary.Limited;
import dev.listsmith.hibernate.Diary.Line;
import dev.listsmith.hibernate.Diary.Note;
import dev.listsmith.hibernate.Diary.Slot;
import dev.listsmith.hibernate.Diary.Tags;
import dev.listsmith.query.QueryException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.Hibernate;
import org.hibernate.collection.spi.PersistentBag;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a mapped field does that a plain list would not. */
class MappedFieldTest {
  private static Database database;

  @BeforeAll
  static void open() {
    database = new Database(Diary.class, Note.class);
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @BeforeEach
  void storeOne() {
    database.drain();
    Diary diary = new Diary();
    diary.slots.add(new Slot("hall", 1, 3));
    diary.cart.addAll(List.of(new Line("mug", 1), new Line("pen", 2)));
    diary.recent.addAll(List.of(new Note(10), new Note(20), new Note(40)));
    diary.tags.add("a");
    diary.words.add("hi");
    database.run(db -> db.persist(diary));
    database.statements.clear();
  }

  @Test
  void aKeyAndARangeRefuseAgainstTheLoadedRowsAndNothingIsWritten() {
    change(
        diary -> {
          assertThatThrownBy(() -> diary.tags.addAll(List.of("b", "a")))
              .isInstanceOf(InvariantViolationException.class);
          assertThatThrownBy(() -> diary.slots.add(new Slot("hall", 2, 4)))
              .isInstanceOf(InvariantViolationException.class);
        });
    assertThat(database.statements).hasSize(3).allMatch(sql -> sql.startsWith("select"));

    change(diary -> diary.slots.add(new Slot("hall", 3, 4)));
    assertThat(read(diary -> diary.slots))
        .containsExactlyInAnyOrder(new Slot("hall", 1, 3), new Slot("hall", 3, 4));
  }

  @Test
  void aClashUpdatesTheRowOfTheHolder() {
    change(diary -> diary.cart.add(new Line("mug", 4)));

    assertThat(database.statements)
        .filteredOn(sql -> !sql.startsWith("select"))
        .singleElement()
        .asString()
        .startsWith("update Diary_cart");
    assertThat(read(diary -> diary.cart)).containsExactly(new Line("mug", 5), new Line("pen", 2));
  }

  @Test
  void aBagThatLoadsOutOfOrderIsSortedByTheNextAddAndWhatIsEvictedIsDeleted() {
    change(
        diary -> {
          assertThat(diary.recent.map(note -> note.at)).containsExactly(40, 20, 10);
          diary.recent.add(new Note(30));
          assertThat(diary.recent.map(note -> note.at)).containsExactly(20, 30, 40);
        });

    assertThat(database.statements).filteredOn(sql -> sql.startsWith("delete")).hasSize(1);
    assertThat(database.drain().get("NOTE")).containsExactly("20 1", "30 1", "40 1");
  }

  @Test
  void aNewcomerThatIsEvictedAtOnceIsNeverInserted() {
    change(diary -> diary.recent.add(new Note(5)));

    assertThat(database.drain().get("NOTE")).containsExactly("10 1", "20 1", "40 1");
  }

  @Test
  void aFieldThatStartsNullGetsTheDefaultFactory() {
    change(diary -> diary.scores.addAll(List.of(3, 1)));
    change(diary -> diary.scores.add(2));

    assertThat(read(diary -> diary.scores)).containsExactly(1, 2, 3);
  }

  @Test
  void theFirstValueGivesItsFactoryAndNothingOfItRunsForALoad() {
    change(
        diary -> {
          assertThat(diary.words).containsExactly("hi!");
          assertThat(diary.words.limit).isEqualTo(5);
          assertThatThrownBy(() -> diary.words.add("too long"))
              .hasMessageContaining("a word is short");
          diary.words.add("yo");
          assertThat(diary.heard).containsExactly("yo!");
        });
  }

  @Test
  void aMergePassesNoHookOrListenerAndKeepsTheFactory() {
    Diary given = another();
    given.words.add("hi");

    database.run(
        db -> {
          Diary merged = db.merge(given);
          merged.words.add("yo");
          assertThat(merged.words).containsExactly("hi!", "yo!");
          assertThat(merged.heard).containsExactly("yo!");
        });
  }

  @Test
  void whatIsLoadedOrMergedIsUncheckedUntilRevalidate() {
    database.run(
        db ->
            db.createNativeQuery("insert into Diary_tags (Diary_id, tags) values (1, 'a')")
                .executeUpdate());
    Diary detached = detached(diary -> assertThat(diary.tags).containsExactly("a", "a"));

    database.run(
        db -> {
          Tags merged = db.merge(detached).tags;
          assertThat(merged).containsExactly("a", "a");
          assertThatThrownBy(merged::revalidate).isInstanceOf(InvariantViolationException.class);
        });
  }

  @Test
  void afterPersistBothReferencesRunEachHookAndListenerOnce() {
    Diary diary = another();
    Limited early = diary.words;
    Limited view = early.readOnly();

    database.run(
        db -> {
          db.persist(diary);
          early.add("a");
          diary.words.add("b");
        });

    assertThat(diary.heard).containsExactly("a!", "b!");
    assertThat(List.of(early, view, diary.words)).allMatch(List.of("a!", "b!")::equals);
    assertThat(database.drain().get("DIARY_WORDS")).containsExactly("1 hi!", "2 a!", "2 b!");
  }

  @Test
  void theIndexesAndCachedValuesOfAnEarlyReferenceFollowTheField() {
    Diary diary = another();
    Cart early = diary.cart;
    early.add(new Line("mug", 1));
    assertThat(early.findByQuantity(1)).isPresent();
    assertThat(early.total()).isEqualTo(1);
    database.run(db -> db.persist(diary));

    diary.cart.add(new Line("mug", 2));

    assertThat(early.findByQuantity(1)).isEmpty();
    assertThat(early.findByQuantity(3)).isPresent();
    assertThat(early.total()).isEqualTo(3);
  }

  @Test
  void aWatchAndALiveViewFromBeforePersistFollowTheField() {
    Diary diary = another();
    List<String> heard = new ArrayList<>();
    Tags longOnes = DelegatingCollection.live(diary.tags, tag -> tag.length() > 1);
    DelegatingCollection.watch(diary.tags, change -> heard.addAll(change.added()));
    database.run(db -> db.persist(diary));

    diary.tags.addAll(List.of("a", "bb"));

    assertThat(heard).containsExactly("a", "bb");
    assertThat(longOnes).containsExactly("bb");
  }

  @Test
  void aChangeThroughAnEarlyReferenceSurvivesAMerge() {
    Diary diary = another();
    Tags early = diary.tags;
    database.run(db -> db.persist(diary));

    early.add("late");
    database.run(db -> db.merge(diary));

    assertThat(database.drain().get("DIARY_TAGS")).containsExactly("1 a", "2 late");
  }

  @Test
  void aReferenceFollowsARefresh() {
    database.run(
        db -> {
          Diary diary = db.find(Diary.class, 1L);
          Tags before = diary.tags;
          before.add("dropped");
          db.refresh(diary);
          before.add("b");
        });

    assertThat(read(diary -> diary.tags)).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aMergeNeverWritesIntoAFirstValueThatCannotChange() {
    Diary given = another();
    given.frozen = DelegatingCollection.factory(Frozen.class).copyOf(List.of("x"));

    database.run(db -> assertThat(db.merge(given).frozen).containsExactly("x"));

    assertThat(Diary.NOTHING).isEmpty();
    assertThat(database.drain().get("DIARY_FROZEN")).containsExactly("2 x");
  }

  @Test
  void aCollectionThatIsAssignedKeepsItsOwnSettings() {
    database.run(
        db -> {
          Diary diary = db.find(Diary.class, 1L);
          Diary other = another();
          other.words.add("x");
          diary.words = other.words.copy();
          diary.tags =
              DelegatingCollection.factory(Tags.class)
                  .copyOf(List.of("p", "q"))
                  .subList(1, 2)
                  .readOnly();
          db.flush();

          diary.words.add("y");
          assertThat(other.heard).containsExactly("x!");
          assertThatThrownBy(() -> diary.tags.add("r"))
              .isInstanceOf(UnsupportedOperationException.class);
        });

    assertThat(read(diary -> diary.words)).containsExactlyInAnyOrder("x!", "y!");
    assertThat(read(diary -> diary.tags)).containsExactly("q");
  }

  @Test
  void aReadOnlyViewLoadsNothingAndAnswersHibernate() {
    change(
        diary -> {
          Tags view = diary.tags.readOnly();
          assertThat(Hibernate.isInitialized(view)).isFalse();
          Hibernate.initialize(view);
          assertThat(Hibernate.isInitialized(diary.tags)).isTrue();
        });
  }

  @Test
  void aMethodOfTheTypeWinsOverOneOfHibernates() {
    change(
        diary -> {
          diary.tags.add("b");
          assertThat(diary.tags.render()).isEqualTo("a#b");
          assertThat(diary.tags.isDirty()).isFalse();
        });

    assertThat(read(diary -> diary.tags)).hasSize(2);
  }

  @Test
  void textFromOutsideCannotReachTheSessionThroughAField() {
    change(
        diary -> {
          QueryableList<Object> fields =
              QueryableList.factory(Object.class).copyOf(List.of(diary.tags));
          assertThatThrownBy(() -> fields.call("findByRoleIsNotNull"))
              .isInstanceOf(QueryException.class);
          assertThatThrownBy(() -> fields.call("findBySessionIsNotNull"))
              .isInstanceOf(QueryException.class);
        });
  }

  @Test
  void onlyALoadedCollectionIsSerialized() throws Exception {
    Tags unloaded = detached(diary -> {}).tags;
    Tags loaded = detached(diary -> Hibernate.initialize(diary.tags)).tags;

    assertThatThrownBy(() -> copyOf(unloaded))
        .isInstanceOf(NotSerializableException.class)
        .hasMessage(
            "Tags cannot be written, since it is not loaded yet. Fetch it with its owner, or use it before the session ends.");
    Tags copy = (Tags) copyOf(loaded);
    assertThat(copy).containsExactly("a");
    assertThatThrownBy(() -> copy.add("a")).isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void jsonShowsOnlyTheElements() {
    ObjectMapper json = new ObjectMapper().findAndRegisterModules();

    change(diary -> assertThat(json.<JsonNode>valueToTree(diary.tags)).hasToString("[\"a\"]"));
  }

  @Test
  void aPlainListIsUntouchedAndCanStillBeWrapped() {
    change(
        diary -> {
          assertThat(diary.bare).isExactlyInstanceOf(PersistentBag.class);
          Tags wrapped = DelegatingCollection.factory(Tags.class).wrapLazily(() -> diary.bare);
          wrapped.add("x");
          assertThatThrownBy(() -> wrapped.add("x"))
              .isInstanceOf(InvariantViolationException.class);
        });

    assertThat(read(diary -> diary.bare)).containsExactly("x");
  }

  private static Diary another() {
    Diary diary = new Diary();
    diary.id = 2;
    return diary;
  }

  private static void change(Consumer<Diary> work) {
    database.run(db -> work.accept(db.find(Diary.class, 1L)));
  }

  private static Diary detached(Consumer<Diary> meanwhile) {
    return database.call(
        db -> {
          Diary diary = db.find(Diary.class, 1L);
          meanwhile.accept(diary);
          return diary;
        });
  }

  private static <E> List<E> read(Function<Diary, List<E>> field) {
    return database.call(db -> List.copyOf(field.apply(db.find(Diary.class, 1L))));
  }

  private static Object copyOf(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
