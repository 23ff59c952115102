package dev.listsmith.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchRuntimeException;

import dev.listsmith.CollectionFactory;
import dev.listsmith.QueryableList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchTest {
  private final CollectionFactory<String, QueryableList<String>> noBlanks =
      QueryableList.factory(String.class).require(word -> !word.isBlank(), "no blanks");

  @Test
  void skippedEntriesCountInAnIndexButGiveNoElement() {
    Batch batch = new Batch();
    batch.skip();
    batch.add("a");
    batch.skip();
    batch.skip();
    batch.add("");

    assertThat(batch.elements()).containsExactly("a", "");
    assertThat(batch.nextIndex()).isEqualTo(5);
    assertThat(batch.indexOf(refusalOf("", "a"))).hasValue(1);
    assertThat(batch.indexOf(refusalOf("a", ""))).hasValue(4);
  }

  @Test
  void onlyAViolationByOneOfManyHasAnIndex() {
    RuntimeException alone = catchRuntimeException(() -> noBlanks.create().add(""));

    assertThat(new Batch().indexOf(alone)).isEmpty();
    assertThat(new Batch().indexOf(new IllegalStateException())).isEmpty();
  }

  private RuntimeException refusalOf(String... words) {
    return catchRuntimeException(() -> noBlanks.copyOf(List.of(words)));
  }
}
