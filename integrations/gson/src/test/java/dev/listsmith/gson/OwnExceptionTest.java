package dev.listsmith.gson;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.listsmith.Adjacent;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.NoOverlap;
import dev.listsmith.OnViolation;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON is a load under the rules between elements, and a type's own exception is the cause. */
class OwnExceptionTest {
  private static final Gson GSON =
      new GsonBuilder().registerTypeAdapterFactory(new ListsmithTypeAdapterFactory()).create();

  record Stay(String room, int start, int end) {}

  /** It keeps nothing of the violation. */
  static final class Taken extends RuntimeException {
    private static final long serialVersionUID = 1;

    Taken(String message) {
      super(message);
    }
  }

  @NoOverlap(from = "start", to = "end", per = "room", rule = "free")
  interface Stays extends DelegatingCollection<Stay, Stays> {
    @Invariant(value = "two a room", per = "room")
    default boolean isFair() {
      return size() <= 2;
    }

    @Adjacent("in order")
    static boolean follows(Stay stay, Stay next) {
      return stay.start() <= next.start();
    }

    @Invariant
    default boolean isNew(Stay stay) {
      return !contains(stay);
    }

    @Invariant("no change")
    static boolean isClosed(Change<Stay> change) {
      return false;
    }

    @OnViolation
    static Taken refuse(InvariantViolationException broken) {
      Taken own = new Taken("not " + broken.rule());
      if (broken.rule().equals("in order")) {
        throw own;
      }
      return own;
    }
  }

  record Hotel(Stays stays) {}

  /** Each stay is given as its room and its start, and lasts for two. */
  private static String hotel(String stays) {
    return Stream.of(stays.split(" "))
        .map(
            stay ->
                "{'room':'%c','start':%c,'end':%d}"
                    .formatted(stay.charAt(0), stay.charAt(1), stay.charAt(1) - '0' + 2))
        .collect(joining(",", "{'stays':[", "]}"));
  }

  @ParameterizedTest
  @CsvSource({
    "a0 b0 a1, stays[2], not free",
    "a0 b3 a2, stays[2], not in order",
    "a0 a0, stays[1], not isNew",
    "a0 a2 a4, stays, not two a room"
  })
  void theParseErrorKeepsItsKindAndPath(String stays, String path, String message) {
    assertThatThrownBy(() -> GSON.fromJson(hotel(stays), Hotel.class))
        .isInstanceOf(JsonParseException.class)
        .hasMessage("At $.%s: %s", path, message)
        .hasCauseInstanceOf(Taken.class);
  }

  @Test
  void aRuleOfAChangeDoesNotJudgeALoad() {
    assertThat(GSON.fromJson(hotel("a0 b1 a2"), Hotel.class).stays()).hasSize(3);
  }
}
