package dev.listsmith.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Allows;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.NoOverlap;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MappedCollectionTest {
  @Unique
  @SortedBy
  interface Words extends DelegatingCollection<String, Words>, Serializable {
    default String render() {
      return "ours";
    }
  }

  @Allows({})
  interface Frozen extends DelegatingCollection<String, Frozen> {}

  public interface Role {
    boolean wasInitialized();

    long plus(long first, int second);

    default String render() {
      return "theirs";
    }
  }

  @SuppressWarnings("serial") // never written
  public static final class Bag extends ArrayList<Object> implements Role {
    boolean loaded;

    @Override
    public boolean wasInitialized() {
      return loaded;
    }

    @Override
    public long plus(long first, int second) {
      return first + second;
    }
  }

  private static final CollectionFactory<String, Words> WORDS =
      DelegatingCollection.factory(Words.class);

  @Test
  void theStoragePassesNoRuleOrListenerButAllThatIsKeptFollowsIt() {
    Busy.coldAndThenBusy(
        () -> {
          List<String> heard = new ArrayList<>();
          Words words =
              WORDS.afterChange(change -> heard.addAll(change.added())).copyOf(List.of("b", "c"));
          Words early = DelegatingCollection.live(words, word -> word.compareTo("c") < 0);
          MappedCollection mapped = MappedCollection.of(words);
          int changes = mapped.guardedChanges();

          mapped.storage().addAll(List.of("z", "a", "b"));
          mapped.storage().set(2, "y");
          mapped.storage().remove(4);

          assertThat(mapped.storage()).isSameAs(MappedCollection.of(words).storage());
          assertThat(words).containsExactly("b", "c", "y", "a");
          assertThat(early).containsExactly("b", "a");
          assertThat(heard).isEmpty();
          assertThat(mapped.guardedChanges()).isEqualTo(changes);
          assertThatThrownBy(() -> words.add("y")).isInstanceOf(InvariantViolationException.class);

          words.add("d");
          assertThat(mapped.storage()).containsExactly("a", "b", "c", "d", "y");
          assertThat(mapped.guardedChanges()).isNotEqualTo(changes);
        });
  }

  record Stay(int start, int end) {}

  @NoOverlap(from = "start", to = "end")
  interface Stays extends DelegatingCollection<Stay, Stays> {}

  @Test
  void aNewcomerIsHeldAgainstARangeThatTheStorageLetIn() {
    Busy.coldAndThenBusy(
        () -> {
          Stays stays = DelegatingCollection.create(Stays.class);
          for (int start = 0; start < 1000; start += 10) {
            stays.add(new Stay(start, start + 1));
          }

          MappedCollection.of(stays).storage().add(new Stay(5, 900));

          assertThatThrownBy(() -> stays.add(new Stay(505, 506)))
              .isInstanceOf(InvariantViolationException.class);
          assertThat(stays.add(new Stay(905, 906))).isTrue();
        });
  }

  @Test
  void aPartOrWhatCannotChangeGivesACopy() {
    Words words = WORDS.copyOf(List.of("a", "b"));
    Frozen frozen = DelegatingCollection.factory(Frozen.class).copyOf(words);

    for (List<String> each : List.of(words.readOnly(), words.subList(0, 2), frozen)) {
      List<Object> storage = MappedCollection.of(each).storage();
      assertThat(storage).containsExactly("a", "b");
      storage.clear();
      assertThat(each).containsExactly("a", "b");
    }
  }

  @Test
  void aCollectionInARolePassesThoseCallsOnAndKeepsItsOwn() {
    for (CollectionFactory<String, Words> factory : List.of(WORDS, WORDS.threadSafe())) {
      Bag bag = new Bag();
      Words words = (Words) MappedCollection.of(factory.create()).over(() -> bag, Role.class);

      words.addAll(List.of("b", "a"));

      assertThat(bag).containsExactly("a", "b");
      assertThat(((Role) words).plus(1L << 40, 2)).isEqualTo((1L << 40) + 2);
      assertThat(words.render()).isEqualTo("ours");
      assertThat(MappedCollection.of(words).storage()).isSameAs(bag);
      assertThat(words.readOnly()).isInstanceOf(Role.class);
      assertThat(List.of(words.subList(0, 1), words.reversed(), words.copy()))
          .noneMatch(Role.class::isInstance);
    }
  }

  @Test
  void itIsSerializedOnlyOnceItIsLoaded() throws Exception {
    Bag bag = new Bag();
    Object words = MappedCollection.of(WORDS.create()).over(() -> bag, Role.class);
    ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream());

    assertThatThrownBy(() -> out.writeObject(words))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("not loaded yet");
    bag.loaded = true;
    out.writeObject(words);
  }
}
