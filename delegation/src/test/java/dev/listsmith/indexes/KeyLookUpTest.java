package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.query.QueryException;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

/**
 * A finder with one equality has a short way to its index, which must heed the rest of its name.
 */
class KeyLookUpTest {
  record Entry(long account, String note) {}

  @Indexed("account")
  interface Entries extends DelegatingCollection<Entry, Entries> {
    Entries findByAccount(long account);

    List<Entry> findAllByAccount(int account);

    Entry getByAccount(int account);

    Entry findOneByAccount(long account);

    Entries findTop2ByAccount(long account);

    Entries findDistinctByAccount(long account);

    Entries findByAccountOrderByNote(long account);

    int deleteByAccount(long account);
  }

  private static final long LARGE = (1L << 32) + 7;
  private static final Entry Z = new Entry(7, "z");
  private static final Entry A = new Entry(7, "a");
  private static final Entry FAR = new Entry(LARGE, "far");

  private final Entries entries = DelegatingCollection.copyOf(Entries.class, List.of(Z, FAR, Z, A));

  KeyLookUpTest() {
    entries.findByAccount(0);
  }

  @Test
  void aLongFindsItsOwnValueAndNotItsLowHalf() {
    assertThat(entries.explain("findByAccount", 7L)).startsWith("hash index");
    assertThat(entries.findByAccount(7)).containsExactly(Z, Z, A);
    assertThat(entries.findByAccount(LARGE)).containsExactly(FAR);
    assertThat(entries.findByAccount(LARGE + 1)).isEmpty();
  }

  @Test
  void anIntFindsTheLongOfItsValue() {
    assertThat(entries.findAllByAccount(7)).isNotInstanceOf(Entries.class).containsExactly(Z, Z, A);
    assertThat(entries.getByAccount(7)).isSameAs(Z);
    assertThatThrownBy(() -> entries.getByAccount(8)).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void everyOtherWordOfTheNameStillCounts() {
    assertThat(entries.findTop2ByAccount(7)).containsExactly(Z, Z);
    assertThat(entries.findDistinctByAccount(7)).containsExactly(Z, A);
    assertThat(entries.findByAccountOrderByNote(7)).containsExactly(A, Z, Z);
    assertThatThrownBy(() -> entries.findOneByAccount(7)).isInstanceOf(QueryException.class);
    assertThat(entries.deleteByAccount(7)).isEqualTo(3);
    assertThat(entries).containsExactly(FAR);
  }
}
