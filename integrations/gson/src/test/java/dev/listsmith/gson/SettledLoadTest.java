package dev.listsmith.gson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.listsmith.Invariant;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import org.junit.jupiter.api.Test;

/** An array is a load, and so is merged, sorted and cut. */
class SettledLoadTest {
  record Score(String id, int n) {}

  @Unique("id")
  @SortedBy("n")
  @KeepLast(2)
  interface Best extends Iterable<Score> {
    @OnClash
    static Score merge(Score held, Score entering) {
      return new Score(held.id(), held.n() + entering.n());
    }

    @Invariant("a score is one digit")
    static boolean isDigit(Score score) {
      return score.n() < 10;
    }
  }

  private final Gson gson =
      new GsonBuilder().registerTypeAdapterFactory(new ListsmithTypeAdapterFactory()).create();

  @Test
  void whatIsReadIsSettled() {
    assertThat(gson.fromJson("[{id:a,n:1},{id:b,n:4},{id:c,n:2},{id:a,n:5}]", Best.class))
        .containsExactly(new Score("b", 4), new Score("a", 6));
  }

  @Test
  void aRefusedMergeHasThePathOfItsNewcomer() {
    assertThatThrownBy(
            () -> gson.fromJson("[{id:b,n:9},{id:a,n:5},{id:a,n:5},{id:c,n:1}]", Best.class))
        .isInstanceOf(JsonParseException.class)
        .hasMessageContainingAll("a score is one digit", "$[2]");
  }
}
