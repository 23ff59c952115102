package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.declaring.ReleasedTypes.CachedSecret;
import dev.listsmith.declaring.ReleasedTypes.GivingTheRule;
import dev.listsmith.declaring.ReleasedTypes.PassedSecret;
import dev.listsmith.declaring.ReleasedTypes.PastCounts;
import dev.listsmith.declaring.ReleasedTypes.Repeating;
import dev.listsmith.declaring.elsewhere.Between;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.0 accepted still works, however odd, and what it stored opens. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class ReleasedTypesTest {
  @Parameter boolean threadSafe;

  @Test
  void aCachedValueMayBeOfAClassThatIsOutOfSight() {
    CachedSecret words = made(CachedSecret.class);
    Object one = words.secret();
    Object many = words.secrets();

    assertThat(one).isNotNull().isSameAs(words.secret());
    assertThat(many).isNotNull().isSameAs(words.secrets());
  }

  @Test
  void soMayAForwardedArgument() {
    PassedSecret words = made(PassedSecret.class);
    words.keepOne();

    assertThat(words.vault.size()).isEqualTo(1);
  }

  @Test
  void aNamesakeStandsInForAnAbstractMethodThatNothingElseCouldImplement() {
    Repeating words = made(Repeating.class);

    assertThat(List.of(words.answer(), words.count(), words.about())).containsExactly(0, 2, "own");
    assertThatThrownBy(() -> made(GivingTheRule.class).add(""))
        .hasMessageContaining("\"not empty\" is broken");
  }

  @Test
  void aMethodIsImplementedAlthoughThatOverridesANamesakeToo() {
    Between.Counting words = made(PastCounts.class);

    assertThat(words.countByLength(1)).isEqualTo(1);
    assertThat(words.total()).isEqualTo(7);
  }

  @Test
  void whatWasStoredOpens() throws Exception {
    List<?> stored = (List<?>) Streams.read(Streams.fixture(1, "odd-declarations"));

    assertThat(Streams.roundTrip(stored)).hasSize(5).allMatch(ReleasedTypesTest::hasBothWords);
  }

  private static boolean hasBothWords(Object collection) {
    return collection.toString().equals("[a, bc]");
  }

  private <S extends Iterable<String>> S made(Class<S> type) {
    CollectionFactory<String, S> factory = factory(type);
    return (threadSafe ? factory.threadSafe() : factory).copyOf(List.of("a", "bc"));
  }
}
