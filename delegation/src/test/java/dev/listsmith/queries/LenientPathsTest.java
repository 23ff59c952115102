package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Under {@code lenient()}, a name reaches whatever the dotted path does. */
class LenientPathsTest {
  interface Payer {}

  record Town(String name) {}

  record Person(String name, int rank, Optional<Town> town, List<Payer> friends) implements Payer {}

  record Firm(String name, Map<String, String> labels) implements Payer {}

  record Nobody() implements Payer {}

  record Bill(int id, Payer payer) {}

  interface Bills extends DelegatingCollection<Bill, Bills> {
    Bills findByPayerName(String name);

    Bills findByPayerNameNot(String name);

    Bills findByPayerNameNull();

    Bills findByIdLessThanOrderByPayerRankDesc(int id);

    long sumOfPayerRank();

    Map<String, Long> countPerPayerName();
  }

  private static final Person ASH = new Person("Ash", 2, Optional.of(new Town("Ely")), List.of());
  private static final Bill OF_ASH = new Bill(1, ASH);
  private static final Bill OF_BO =
      new Bill(2, new Person("Bo", 5, Optional.empty(), List.of(new Nobody(), ASH)));
  private static final Bill OF_FIRM = new Bill(3, new Firm("Ash", Map.of("size", "big")));
  private static final Bill OF_NOBODY = new Bill(4, new Nobody());
  private static final Bill UNPAID = new Bill(5, null);
  private static final List<Bill> ALL = List.of(OF_ASH, OF_BO, OF_FIRM, OF_NOBODY, UNPAID);

  private static CollectionFactory<Bill, Bills> lenient() {
    return DelegatingCollection.factory(Bills.class).lenient();
  }

  @Test
  void allFourWaysToAskAgree() {
    for (Bills bills :
        List.of(
            lenient().copyOf(ALL),
            lenient().wrap(new ArrayList<>(ALL)),
            lenient().threadSafe().copyOf(ALL))) {
      Busy.coldAndThenBusy(
          () -> {
            assertThat(bills.findByPayerName("Ash"))
                .containsExactly(OF_ASH, OF_FIRM)
                .isEqualTo(bills.call("findAllByPayerName", "Ash"))
                .isEqualTo(bills.call("find_all_by_payer_name", "Ash"))
                .isEqualTo(bills.where(Condition.eq("payer.name", "Ash")))
                .isEqualTo(bills.where(Map.of("payer.name", "Ash")));
            assertThat(bills.findByPayerNameNot("Ash"))
                .containsExactly(OF_BO, UNPAID)
                .isEqualTo(bills.where(Condition.ne("payer.name", "Ash")));
            assertThat(bills.findByPayerNameNull())
                .containsExactly(UNPAID)
                .isEqualTo(bills.where(Condition.isNull("payer.name")));
            assertThat(bills.sumOfPayerRank()).isEqualTo(7);
            assertThat(bills.countPerPayerName()).hasToString("{Ash=2, Bo=1, null=2}");
            assertThat(bills.findByIdLessThanOrderByPayerRankDesc(9))
                .startsWith(OF_BO, OF_ASH)
                .isEqualTo(bills.orderBy(Sort.desc("payer.rank")));
          });
    }
  }

  @Test
  void theNameGoesOnThroughOptionalsMapsAndCollections() {
    Bills bills = lenient().copyOf(ALL);

    assertThat(bills.call("findAllByPayerTownName", "Ely")).isEqualTo(List.of(OF_ASH));
    assertThat(bills.call("findAllByPayer_TownName", "Ely")).isEqualTo(List.of(OF_ASH));
    assertThat(bills.call("findAllByPayerLabelsSize", "big")).isEqualTo(List.of(OF_FIRM));
    assertThat(bills.call("findAllByPayerFriendsTownName", "Ely")).isEqualTo(List.of(OF_BO));
    assertThat(bills.call("findAllByPayerFriendsNameNot", "Ash"))
        .isEqualTo(bills.where(Condition.ne("payer.friends.name", "Ash")));
  }

  interface Paper {}

  record Receipt(Payer payer, String payerName) implements Paper {}

  record Invoice(Payer payer) implements Paper {}

  record Note(String payer) implements Paper {}

  @Test
  void aPropertyOfTheWholeNameComesFirst() {
    List<Paper> all = List.of(new Receipt(ASH, "Bo"), new Invoice(ASH), new Note(null));
    QueryableList<Paper> papers = QueryableList.factory(Paper.class).lenient().copyOf(all);

    assertThat(papers.call("findAllByPayerName", "Bo")).isEqualTo(List.of(all.get(0)));
    assertThat(papers.call("findAllByPayerName", "Ash")).isEqualTo(List.of(all.get(1)));
    assertThat(papers.call("findAllByPayerNameNull")).as("no text has one").isEqualTo(List.of());
  }

  @Test
  void aPathInAStringStillNeedsItsDots() {
    assertThat(lenient().copyOf(ALL).where(Condition.eq("payerName", "Ash"))).isEmpty();
    assertThat(lenient().queryable("payerName").copyOf(ALL).call("countByPayerName", "Ash"))
        .isEqualTo(0L);
  }

  @Test
  void eachMemberOfAGraphIsLeftByEachWordOnlyOnce() {
    List<Payer> crowd = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      crowd.add(new Person("P" + i, i, Optional.empty(), crowd));
    }
    Bills bills = lenient().copyOf(List.of(new Bill(1, crowd.get(0))));
    String name = "countByPayer" + "Friends".repeat(6) + "Name";

    assertThat(bills.call(name, "Ash")).isEqualTo(0L);
    assertThat(bills.call(name, "P99")).isEqualTo(1L);
  }

  sealed interface Sender {}

  record Shop(String name) implements Sender {}

  record Parcel(Sender sender) {}

  interface Strict extends Iterable<Bill> {
    List<Bill> findByPayerName(String name);

    long sumOfPayerRank();
  }

  @Test
  void withoutItTheRefusalMentionsIt() {
    String advice = ". If only its subtypes have it, use the factory's lenient().";

    assertFaults(
        Strict.class,
        "findByPayerName(String): Payer has no property \"name\"" + advice,
        "sumOfPayerRank(): Payer has no property \"rank\"" + advice);
    assertRefused(
        () -> QueryableList.copyOf(Bill.class, ALL).where(Condition.eq("payer.name", "Ash")),
        "where payer.name Equals: Payer has no property \"name\"" + advice);
    assertCallRefused(
        QueryableList.copyOf(Parcel.class, List.of()),
        "findBySenderName",
        "Sender has no property \"name\", but Shop has."
            + " Declare it on Sender, or use the factory's lenient().",
        "Ash");
  }
}
