package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MutableElementsTest {
  static final class Copy {
    private Integer id;
    private String genre;
    private int reads;

    Copy(Integer id, String genre) {
      this.id = id;
      this.genre = genre;
    }

    public Integer getId() {
      reads++;
      if (genre == null) {
        throw new IllegalStateException("unreadable");
      }
      return id;
    }

    public String getGenre() {
      return genre;
    }

    @Override
    public String toString() {
      return genre + id;
    }
  }

  @Unique("id")
  @Indexed("genre")
  interface Copies extends DelegatingCollection<Copy, Copies> {
    @Invariant("a copy has a genre")
    static boolean hasGenre(Copy copy) {
      return !copy.genre.isEmpty();
    }

    List<Copy> findByGenre(String genre);
  }

  interface Mixed extends DelegatingCollection<Copy, Mixed> {
    @Invariant("two genres")
    default boolean isMixed() {
      return countBy(Copy::getGenre).size() > 1;
    }
  }

  private final Copy a = new Copy(1, "sf");
  private final Copy b = new Copy(2, "crime");
  private final Copy c = new Copy(3, "sf");
  private final CollectionFactory<Copy, Copies> copiesOf =
      DelegatingCollection.factory(Copies.class);
  private final Copies copies = copiesOf.copyOf(List.of(a, b, c));

  private static List<Copy> stock(int size) {
    return IntStream.range(0, size).mapToObj(id -> new Copy(id, "sf")).toList();
  }

  /** How often the keys of the first elements are read for a change. */
  private static int readsFor(List<Copy> stock, Runnable change) {
    stock.forEach(copy -> copy.reads = 0);
    change.run();
    return stock.stream().mapToInt(copy -> copy.reads).sum();
  }

  private static String clash(String element, String holder) {
    return "Copies: the rule \"unique id\" is broken by "
        + element
        + ". It clashes with "
        + holder
        + ".";
  }

  @Test
  void anElementWhoseIndexedKeyWasMutatedCanBeRemoved() {
    assertThat(copies.findByGenre("sf")).containsExactly(a, c);

    a.genre = "crime";
    assertThat(copies.findByGenre("sf")).containsExactly(c);
    copies.remove(a);

    assertThat(copies.findByGenre("sf")).containsExactly(c);
    assertThat(copies.findByGenre("crime")).containsExactly(b);
  }

  @Test
  void revalidateMendsTheIndex() {
    assertThat(copies.findByGenre("crime")).containsExactly(b);
    a.genre = "crime";

    copies.subList(2, 3).revalidate();

    assertThat(copies.findByGenre("crime")).containsExactly(a, b);
  }

  @Test
  void revalidateChecksEachRuleAndKeyAgain() {
    b.genre = "";
    assertThat(
            assertBreaks(
                    copies,
                    copies::revalidate,
                    "Copies: the rule \"a copy has a genre\" is broken by 2.")
                .position())
        .hasValue(1);

    b.genre = "crime";
    b.id = 1;
    assertBreaks(copies, copies::revalidate, clash("crime1", "sf1"));
    assertThat(copies.remove(b)).isTrue();
  }

  @Test
  void revalidateChecksTheWholeOfAListItsCopyAndAChangedResult() {
    Mixed mixed = DelegatingCollection.copyOf(Mixed.class, List.of(a, b));
    Mixed changedResult = mixed.limit(1);
    changedResult.add(b);
    List<Mixed> wholes = List.of(mixed, mixed.copy(), mixed.readOnly().copy(), changedResult);
    List<Mixed> parts =
        List.of(
            mixed.limit(2),
            mixed.limit(2).readOnly().copy(),
            mixed.subList(0, 2).copy(),
            mixed.reversed().copy());

    b.genre = "sf";

    wholes.forEach(
        whole ->
            assertBreaks(whole, whole::revalidate, "Mixed: the rule \"two genres\" is broken."));
    parts.forEach(Mixed::revalidate);
  }

  @Test
  void anIdAssignedLateIsSeen() {
    Copies many = copiesOf.copyOf(stock(40));
    Copy unsaved = new Copy(null, "new");
    many.add(unsaved);
    many.add(new Copy(50, "sf"));

    unsaved.id = 99;

    assertBreaks(many, () -> many.add(new Copy(99, "sf")), clash("sf99", "new99"));
  }

  @Test
  void aMutableKeyIsNotRememberedHoweverLongTheList() {
    QueryableList<Copy> many = QueryableList.factory(Copy.class).unique("id").create();
    for (int id = 0; id < 40; id++) {
      many.add(new Copy(id, "sf"));
    }
    many.get(3).id = 99;

    Refusals.assertBreaks(
        many,
        () -> many.add(new Copy(99, "crime")),
        "QueryableList: the rule \"unique id\" is broken by crime99. It clashes with sf99.");
  }

  @Test
  void aMutableKeyCostsOnePassPerChange() {
    List<Copy> stock = stock(40);
    Copies many = copiesOf.copyOf(stock);

    assertThat(readsFor(stock, () -> many.add(new Copy(50, "sf")))).isEqualTo(40);
    assertThat(readsFor(stock, () -> many.addAll(List.of(new Copy(51, "sf"), new Copy(52, "sf")))))
        .isEqualTo(40);
    assertThat(readsFor(stock, () -> many.add(new Copy(null, "sf")))).isZero();
    assertThat(readsFor(stock, () -> many.remove(0))).isZero();
  }

  @Test
  void aSaveUnderAMutableKeyCostsOnePassToo() {
    List<Copy> stock = stock(40);
    SavedCopies saved = DelegatingCollection.copyOf(SavedCopies.class, stock);

    assertThat(readsFor(stock, () -> saved.save(new Copy(50, "sf")))).isEqualTo(40);
    assertThat(
            readsFor(stock, () -> saved.saveAll(List.of(new Copy(51, "sf"), new Copy(52, "sf")))))
        .isEqualTo(40);
    assertThat(readsFor(stock, () -> saved.save(new Copy(7, "crime")))).isEqualTo(40);
    assertThat(saved).hasSize(43).element(7).hasToString("crime7");
  }

  @Test
  void aSaveIsRefusedWhileMutationHasLeftItsKeyWithTwoHolders() {
    SavedCopies saved = DelegatingCollection.copyOf(SavedCopies.class, stock(5));
    saved.get(3).id = 1;
    String message =
        "SavedCopies: the rule \"unique id\" is broken by crime1. It clashes with sf1.";

    Refusals.assertBreaks(saved, () -> saved.save(new Copy(1, "crime")), message);
    assertThatThrownBy(() -> saved.saveAll(List.of(new Copy(9, "sf"), new Copy(1, "crime"))))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(saved).hasSize(5);
  }

  @Unique("id")
  interface SavedCopies extends DelegatingCollection<Copy, SavedCopies> {
    Copy save(Copy copy);

    void saveAll(Iterable<Copy> copies);
  }

  @Test
  void anIndexedKeyIsRememberedOnceTheListIsNoLongerSmall() {
    List<Copy> stock = stock(30);
    Copies many = copiesOf.index("id").copyOf(stock);

    assertThat(readsFor(stock, () -> many.add(new Copy(50, "sf")))).isEqualTo(30);
    assertThat(readsFor(stock, () -> many.add(new Copy(51, "sf")))).isEqualTo(30);
    assertThat(readsFor(stock, () -> many.add(new Copy(52, "sf")))).isZero();
    many.add(new Copy(null, "sf"));
    many.removeLast();
    many.remove(0);
    assertThat(readsFor(stock, () -> many.add(new Copy(0, "sf")))).isZero();
  }

  @Test
  void anIndexedKeyThatIsMutatedAnywayGivesNoFalseClash() {
    Copies many = copiesOf.index("id").copyOf(stock(40));
    many.add(new Copy(50, "sf"));

    many.get(0).id = 60;
    many.add(new Copy(0, "heir"));
    many.revalidate();

    assertBreaks(many, () -> many.add(new Copy(60, "twin")), clash("twin60", "sf60"));
  }

  @Test
  void removingAMutatedElementFreesNoOtherElementsKey() {
    Copies many = copiesOf.index("id").copyOf(stock(40));
    many.add(new Copy(50, "sf"));

    many.get(0).id = 5;
    many.remove(0);

    assertBreaks(many, () -> many.add(new Copy(5, "twin")), clash("twin5", "sf5"));
  }

  @Test
  void anElementWhoseKeyCannotBeReadCanStillBeRemoved() {
    List<Copy> stock = stock(40);
    Copies many = copiesOf.index("id").copyOf(stock);
    many.add(new Copy(50, "sf"));

    stock.get(0).genre = null;
    many.remove(0);

    assertThat(readsFor(stock, () -> many.add(new Copy(60, "new")))).isEqualTo(39);
  }

  @Test
  void aWrappedListRemembersNoKeys() {
    List<Copy> backing = new ArrayList<>(stock(40));
    Copies many = copiesOf.index("id").wrap(backing);
    many.add(new Copy(50, "sf"));

    backing.add(new Copy(60, "unseen"));

    assertBreaks(many, () -> many.add(new Copy(60, "twin")), clash("twin60", "unseen60"));
  }

  @Test
  void aKeyThatWasPassedOnByMutationIsStillFoundWithItsNewHolder() {
    Copies many = copiesOf.index("id").copyOf(stock(40));
    many.add(new Copy(50, "sf"));

    many.get(3).id = 60;
    many.get(4).id = 3;

    assertBreaks(many, () -> many.add(new Copy(3, "twin")), clash("twin3", "sf3"));
  }

  @Test
  void aKeyThatCannotBeReadFailsASaveAndNothingIsReplaced() {
    CollectionFactory<Copy, SavedCopies> factory = DelegatingCollection.factory(SavedCopies.class);
    for (SavedCopies saved :
        List.of(factory.copyOf(stock(40)), factory.index("id").copyOf(stock(40)))) {
      saved.add(new Copy(50, "sf"));
      saved.get(3).genre = null;

      Refusals.assertRefused(
          saved, () -> saved.save(new Copy(3, "new")), IllegalStateException.class, "unreadable");
    }
  }

  @Test
  void revalidateRunsTheRulesOnceTheyAreBusyToo() {
    Copies many = copiesOf.copyOf(stock(10));
    Busy.make(() -> many.add(new Copy(-1, "sf")));

    many.get(7).genre = "";

    assertThatThrownBy(many::revalidate).hasMessageContaining("a copy has a genre");
  }
}
