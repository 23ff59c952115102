package dev.listsmith.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A change is made whole or not at all, whatever an element's accessors do meanwhile. */
class WholeChangeTest {
  static final class Document {
    public final String folder;
    private int id;
    private Throwable failure;

    Document(String folder, int id) {
      this.folder = folder;
      this.id = id;
    }

    public int getId() throws Throwable {
      if (failure != null) {
        throw failure;
      }
      return id;
    }

    @Override
    public String toString() {
      return folder + "/" + id;
    }
  }

  /** Enough for keys to be remembered. */
  private final List<Document> all =
      IntStream.range(0, 20).mapToObj(id -> new Document("in", id)).toList();

  private QueryableList<Document> indexed() {
    QueryableList<Document> documents =
        QueryableList.factory(Document.class).index("folder").index("id").copyOf(all);
    assertThat(documents.call("countByFolder", "in")).isEqualTo(20L);
    assertThat(documents.call("countById", 0)).isEqualTo(1L);
    return documents;
  }

  private QueryableList<Document> withRememberedKeys() {
    QueryableList<Document> documents =
        QueryableList.factory(Document.class).unique("id").index("id").copyOf(all.subList(0, 19));
    documents.add(all.get(19));
    return documents;
  }

  @Test
  void aCheckedExceptionFromAnIndexedAccessorFailsTheQueryAndNotTheChange() {
    QueryableList<Document> documents = indexed();
    Document unreadable = new Document("in", 20);
    unreadable.failure = new IOException("gone");

    documents.add(unreadable);
    assertThat(documents.call("countByFolder", "in")).isEqualTo(21L);
    assertThatThrownBy(() -> documents.call("countById", 0)).isSameAs(unreadable.failure);

    assertThat(documents.removeLast()).isSameAs(unreadable);
    assertThat(documents.call("findAllByFolder", "in")).isEqualTo(all);
  }

  @Test
  void anErrorFromAnIndexedAccessorFailsNeitherTheChangeNorAnotherIndex() {
    QueryableList<Document> documents = indexed();
    all.get(3).failure = new StackOverflowError();

    assertThat(documents.remove(3)).isSameAs(all.get(3));

    List<Document> rest = all.stream().filter(each -> each.failure == null).toList();
    assertThat(documents).hasSize(all.size() - 1).isEqualTo(rest);
    assertThat(documents.call("findAllByFolder", "in")).isEqualTo(rest);
  }

  @Test
  void aCheckedExceptionFromAKeyDoesNotFailARemovalThatWasMade() {
    QueryableList<Document> documents = withRememberedKeys();
    all.get(0).failure = new IOException("gone");

    assertThat(documents.removeFirst()).isSameAs(all.get(0));

    assertThat(documents.add(new Document("out", 0))).isTrue();
  }

  @Test
  void settingAMutatedElementBackDoesNotSmuggleInAnotherElementsKey() {
    QueryableList<Document> documents = withRememberedKeys();
    Document first = documents.get(0);
    first.id = 7;

    assertThatThrownBy(() -> documents.set(0, first))
        .isInstanceOf(InvariantViolationException.class)
        .hasMessage(
            "QueryableList: the rule \"unique id\" is broken by in/7. It clashes with in/7."
                + " To move elements, as Collections.swap does, do it inside edit(...).");
  }
}
