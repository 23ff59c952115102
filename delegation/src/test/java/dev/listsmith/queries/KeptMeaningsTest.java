package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Paths through collections and sort options apply only where a name has no other meaning. */
class KeptMeaningsTest {
  record Tag(String name, int size) {}

  record Due(int nullsFirst) {}

  record Note(
      Integer due,
      int dueNullsLast,
      Due next,
      List<Tag> tags,
      String tagsName,
      List<String> words) {}

  interface Notes extends DelegatingCollection<Note, Notes> {
    Notes findAllByOrderByDueNullsLast();

    Notes findAllByOrderByDueAscNullsLast();

    Notes findAllByOrderByNextNullsFirst();

    Notes findByTagsSize(int size);

    Notes findAllByOrderByTagsSizeDesc();

    Notes findByTagsName(String name);

    Notes findByTags_Name(String name);

    Notes findByWordsIn(List<List<String>> lists);
  }

  private static final Note A =
      new Note(1, 2, new Due(2), List.of(new Tag("x", 2)), "y", List.of("p", "q"));
  private static final Note B =
      new Note(null, 1, new Due(1), List.of(new Tag("y", 1), new Tag("z", 1)), "x", List.of("p"));

  private final Notes notes = DelegatingCollection.copyOf(Notes.class, List.of(A, B));

  @Test
  void aPropertyBeatsASortOption() {
    assertThat(notes.findAllByOrderByDueNullsLast()).containsExactly(B, A);
    assertThat(notes.findAllByOrderByNextNullsFirst()).containsExactly(B, A);
    assertThat(notes.findAllByOrderByDueAscNullsLast()).containsExactly(A, B);
  }

  @Test
  void aCollectionsOwnPropertyBeatsThatOfItsMembers() {
    assertThat(notes.findByTagsSize(2)).containsExactly(B);
    assertThat(notes.findAllByOrderByTagsSizeDesc()).containsExactly(B, A);
    assertThatThrownBy(() -> notes.where(Condition.eq("tags.size", 2)))
        .isInstanceOf(QueryException.class)
        .hasMessageContaining("list it in the factory's queryable");
    Notes open = DelegatingCollection.factory(Notes.class).queryable("tags.size").copyOf(notes);
    assertThat(open.where(Condition.eq("tags.size", 2))).containsExactly(B);
  }

  @Test
  void aPropertyBeatsAPathThroughACollection() {
    assertThat(notes.findByTagsName("x")).containsExactly(B);
    assertThat(notes.findByTags_Name("x")).containsExactly(A);
  }

  @Test
  void inComparesWholeLists() {
    assertThat(notes.findByWordsIn(List.of(List.of("p")))).containsExactly(B);
  }

  @Test
  void aKeyOfTheRowsBeatsASortOption() {
    Map<String, Integer> first = Map.of("due", 1, "dueNullsLast", 2);
    Map<String, Integer> second = Map.of("due", 2, "dueNullsLast", 1);
    QueryableList<Object> rows = QueryableList.copyOf(Object.class, List.of(first, second));

    assertThat(rows.call("findAllByOrderByDueNullsLast")).isEqualTo(List.of(second, first));
    assertThat(rows.call("findAllByOrderByDueNullsLast", Sort.asc("due")))
        .isEqualTo(List.of(second, first));
    assertThat(rows.call("findAllByOrderByDueNullsLastDesc")).isEqualTo(List.of(first, second));
  }

  interface Post {
    List<Tag> getTags();
  }

  record Plain(List<Tag> getTags) implements Post {}

  record Headed(List<Tag> getTags, String tagsName) implements Post {}

  interface Posts extends DelegatingCollection<Post, Posts> {
    Posts findByTagsName(String name);

    Posts findAllByOrderByTagsNameDesc();
  }

  @Test
  void aPropertyOfASubtypeBeatsAPathThroughACollection() {
    Post plain = new Plain(A.tags());
    Post headed = new Headed(A.tags(), "own");
    Posts posts =
        DelegatingCollection.factory(Posts.class).lenient().copyOf(List.of(plain, headed));

    assertThat(posts.findByTagsName("own")).containsExactly(headed);
    assertThat(posts.findByTagsName("x")).containsExactly(plain);
    assertThat(posts.findAllByOrderByTagsNameDesc()).containsExactly(headed, plain);
  }
}
