package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.QueryableList;
import dev.listsmith.indexes.Parts.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What an index costs to keep, counted in reads and comparisons, and how it fails. */
class IndexUpkeepTest {
  private final AtomicInteger reads = new AtomicInteger();

  final class Book {
    private String genre;

    Book(String genre) {
      this.genre = genre;
    }

    public String getGenre() {
      reads.incrementAndGet();
      if (genre.isEmpty()) {
        throw new IllegalStateException("no genre yet");
      }
      return genre;
    }
  }

  @Indexed("genre")
  interface Books extends DelegatingCollection<Book, Books> {
    Books findByGenre(String genre);

    Books findByGenreLessThan(String genre);
  }

  private Books books(String... genres) {
    Books books =
        DelegatingCollection.copyOf(Books.class, Stream.of(genres).map(Book::new).toList());
    books.findByGenre("sf");
    return books;
  }

  @Test
  void aChangeReadsOnlyTheElementsThatItTouches() {
    Books books =
        books(IntStream.range(0, 5000).mapToObj(i -> "g" + i % 50).toArray(String[]::new));
    books.findByGenreLessThan("a");
    reads.set(0);
    books.add(new Book("sf"));
    books.add(10, new Book("sf"));
    books.set(20, new Book("sf"));
    books.remove(0);
    books.removeAll(List.of(books.get(3), books.get(4000)));
    assertThat(reads).as("seven elements, two indexes").hasValue(14);
    assertThat(books.findByGenre("sf")).hasSize(3);
    assertThat(books.findByGenreLessThan("a")).isEmpty();
    assertThat(reads).as("and the three found").hasValue(17);
  }

  @Test
  void aVeryLargeChangeLeavesTheIndexToBeBuiltWhenNextWanted() {
    Books books = books(IntStream.range(0, 9000).mapToObj(i -> "g" + i % 6).toArray(String[]::new));
    reads.set(0);
    books.removeIf(book -> !book.genre.equals("g1") && !book.genre.equals("g2"));
    assertThat(reads).hasValue(0);
    assertThat(books.findByGenre("g1")).hasSize(1500);
    reads.set(0);
    books.sort(Comparator.comparing(book -> book.genre));
    assertThat(reads).hasValue(0);
    assertThat(books.findByGenre("g2")).isEqualTo(books.subList(1500, 3000));
  }

  @Test
  void aMutatedKeyGivesNoWrongElementAndCanStillBeRemoved() {
    Books books = books("sf", "crime", "sf", "poetry");
    List<Book> all = List.copyOf(books);
    all.get(0).genre = "crime";
    assertThat(books.findByGenre("sf")).containsExactly(all.get(2));
    assertThat(books.call("countByGenre", "sf")).isEqualTo(1L);
    assertThat(books.remove(all.get(0))).isTrue();
    assertThat(books.findByGenre("sf")).containsExactly(all.get(2));
    assertThat(books.findByGenre("crime")).containsExactly(all.get(1));
  }

  @Test
  void removingAMutatedElementLeavesOthersOfItsNewKey() {
    for (String genre : List.of("crime", "sf", "unheard of")) {
      Books books = books("poetry", "crime", "sf", "sf");
      books.findByGenreLessThan("z");
      books.get(0).genre = genre;
      books.remove(0);
      books.add(new Book("war"));
      assertThat(books.findByGenre(genre))
          .isEqualTo(books.filter(book -> book.genre.equals(genre)));
      assertThat(books.findByGenreLessThan("t")).isEqualTo(books.limit(3));
    }
  }

  @Test
  void revalidateMendsTheRest() {
    Books books = books("sf", "crime");
    books.get(0).genre = "crime";
    assertThat(books.findByGenre("crime")).hasSize(1);
    books.revalidate();
    assertThat(books.findByGenre("crime")).isEqualTo(books);
  }

  @Test
  void anAccessorThatThrowsFailsTheQueryAndNotTheChange() {
    Books books = books("sf");
    books.add(new Book(""));
    assertThat(books).hasSize(2);
    assertThatIllegalStateException()
        .isThrownBy(() -> books.findByGenre("sf"))
        .withMessage("no genre yet");
    books.remove(1);
    books.revalidate();
    assertThat(books.explain("findByGenre", "sf")).startsWith("hash index");
    books.get(0).genre = "";
    books.clear();
    assertThat(books.findByGenre("sf")).isEmpty();
  }

  record Fragile(boolean broken) {
    public String getKey() {
      if (broken) {
        throw new LinkageError("broken");
      }
      return "key";
    }
  }

  @Test
  void anAppendThatAnIndexCannotFollowIsAChangeLikeAnyOther() {
    QueryableList<Fragile> list =
        QueryableList.factory(Fragile.class).index("key").copyOf(List.of(new Fragile(false)));
    list.call("countByKey", "key");
    Iterator<Fragile> open = list.iterator();
    list.add(new Fragile(true));
    assertThat(list).containsExactly(new Fragile(false), new Fragile(true));
    assertThatThrownBy(open::next).isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> list.call("countByKey", "key")).isInstanceOf(LinkageError.class);
  }

  @Test
  void aResultSharesStorageWithTheIndexButNoChange() {
    Parts parts = Parts.indexed(Part.numbered(30));
    parts.findByName("p1");
    Parts result = parts.findByName("p1");
    Parts untouched = parts.findByName("p1");
    result.set(0, new Part(99, "x", 1, 1));
    parts.remove(11);
    assertThat(result.ids()).containsExactly(99, 11, 21);
    assertThat(untouched.ids()).containsExactly(1, 11, 21);
    assertThat(parts.findByName("p1").ids()).containsExactly(1, 21);
  }

  @Test
  void textsThatAllCollideMoveToASortedIndex() {
    List<Part> colliding =
        IntStream.range(4096, 8192)
            .mapToObj(
                i ->
                    new Part(
                        i, Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"), 0, 0))
            .toList();
    assertThat(colliding.stream().map(part -> part.name().hashCode()).distinct()).hasSize(1);
    Parts parts = Parts.indexed(colliding.subList(0, 33));
    assertThat(parts.explain("findByName", "x")).startsWith("hash index");
    parts.addAll(colliding.subList(33, 4096));
    assertThat(parts.explain("findByName", "x")).startsWith("sorted index");
    assertThat(parts.findByName(colliding.get(77).name())).containsExactly(colliding.get(77));
  }

  record Clash(int number) {
    static final AtomicInteger COMPARISONS = new AtomicInteger();

    @Override
    public boolean equals(Object other) {
      COMPARISONS.incrementAndGet();
      return other instanceof Clash clash && clash.number == number;
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  record Holder(Clash key) {}

  @Test
  void otherKeysThatAllCollideAreScanned() {
    QueryableList<Holder> holders =
        QueryableList.factory(Holder.class)
            .index("key")
            .copyOf(IntStream.range(0, 2000).mapToObj(i -> new Holder(new Clash(i))).toList());
    assertThat(holders.call("countByKey", new Clash(5))).isEqualTo(1L);
    assertThat(Clash.COMPARISONS.getAndSet(0)).isLessThan(3000);
    assertThat(holders.explain("countByKey", new Clash(5))).startsWith("scan");
    assertThat(Clash.COMPARISONS).as("the build is not tried again").hasValue(0);
  }

  record Rank(int value, AtomicInteger comparisons) implements Comparable<Rank> {
    @Override
    public int compareTo(Rank other) {
      comparisons.incrementAndGet();
      return Integer.compare(value, other.value);
    }
  }

  record Ranked(Rank rank) {}

  @Test
  void topDoesNotSortEverything() {
    AtomicInteger comparisons = new AtomicInteger();
    QueryableList<Ranked> all =
        QueryableList.copyOf(
            Ranked.class,
            new Random(1).ints(4000).mapToObj(i -> new Ranked(new Rank(i, comparisons))).toList());
    Object top = all.call("findTop3ByOrderByRank");
    assertThat(comparisons).hasValueLessThan(4500);
    assertThat(top).isEqualTo(all.sorted(Comparator.comparing(Ranked::rank)).limit(3));
  }

  @Test
  void aLargeGroupMayLoseWholeStretchesOneElementAtATime() {
    List<Parts.Part> expected =
        new ArrayList<>(
            IntStream.range(0, 3000).mapToObj(id -> new Parts.Part(id, "same", 1, 1)).toList());
    Parts parts = DelegatingCollection.factory(Parts.class).index("name").copyOf(expected);
    parts.add(new Parts.Part(-1, "other", 1, 1));
    parts.findByName("same");

    for (int position : new int[] {600, 0}) {
      for (int i = 0; i < 1100; i++) {
        parts.remove(position);
        expected.remove(position);
      }
      assertThat(parts.explain("findByName", "same")).startsWith("hash index");
      assertThat(parts.findByName("same")).isEqualTo(expected);
    }
  }
}
