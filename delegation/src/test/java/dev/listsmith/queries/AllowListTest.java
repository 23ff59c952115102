package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AllowListTest {
  record Owner(String name, String password) {}

  record Account(int id, Owner owner, String pin, boolean isOpen) {
    String label() {
      return "#" + id;
    }
  }

  interface Accounts extends DelegatingCollection<Account, Accounts> {
    Accounts findByPin(String pin);

    Accounts findById(int id);

    List<String> pins();
  }

  private static final Account FIRST = new Account(1, new Owner("north", "x"), "11", true);
  private static final Account SECOND = new Account(2, new Owner("east", "y"), "22", false);

  private final Accounts accounts =
      DelegatingCollection.factory(Accounts.class)
          .queryable("id", "owner.name", "label", "open")
          .copyOf(List.of(FIRST, SECOND));

  record Deed(String ownerName, Owner owner) {}

  interface Deeds extends DelegatingCollection<Deed, Deeds> {
    long countByOwnerName(String name);

    Deeds findAllByOrderByOwnerName();

    Optional<String> maxOfOwnerName();

    Map<String, Long> countPerOwnerName();
  }

  @Test
  void aDeclaredFinderThatReadsAListedNameAsAnUnlistedPropertyIsPassedOver() {
    Deed first = new Deed("secret 1", new Owner("north", "x"));
    Deed second = new Deed("secret 2", new Owner("east", "y"));
    Deeds deeds =
        DelegatingCollection.factory(Deeds.class)
            .queryable("owner.name")
            .copyOf(List.of(first, second));

    assertThat(deeds.countByOwnerName("secret 1")).isEqualTo(1);
    assertThat(deeds.call("countByOwnerName", "secret 1")).isEqualTo(0L);
    assertThat(deeds.call("countByOwnerName", "east")).isEqualTo(1L);
    assertThat(deeds.call("findAllByOrderByOwnerName")).isEqualTo(List.of(second, first));
    assertThat(deeds.call("maxOfOwnerName")).isEqualTo(Optional.of("north"));
    assertThat(deeds.call("countPerOwnerName")).isEqualTo(Map.of("north", 1L, "east", 1L));
  }

  @Test
  void whatIsListedIsReachedByEveryWayIn() {
    assertThat(accounts.call("findAllByOwnerName", "east")).isEqualTo(List.of(SECOND));
    assertThat(accounts.call("find_all_by_owner__name", "east")).isEqualTo(List.of(SECOND));
    assertThat(accounts.call("findById", "1")).isEqualTo(List.of(FIRST));
    assertThat(accounts.where(Map.of("owner.name", "north"))).containsExactly(FIRST);
    assertThat(accounts.orderBy(Sort.asc("owner.name"))).containsExactly(SECOND, FIRST);
  }

  @Test
  void itMayNameAnyAccessor() {
    assertThat(accounts.call("labels")).isEqualTo(List.of("#1", "#2"));
    assertThat(accounts.where(Condition.eq("label", "#2"))).containsExactly(SECOND);
  }

  @Test
  void aListedBooleanAnswersWithAndWithoutIs() {
    assertThat(accounts.call("findAllByOpenTrue")).isEqualTo(List.of(FIRST));
    assertThat(accounts.call("findAllByIsOpenTrue")).isEqualTo(List.of(FIRST));
    assertThat(accounts.where(Map.of("open", "false"))).containsExactly(SECOND);
    assertThat(accounts.where(Map.of("is_open", "false"))).containsExactly(SECOND);
  }

  private static String notQueryable(String path) {
    return "\"" + path + "\" is not queryable. Choose from id, owner.name, label, isOpen.";
  }

  @Test
  void nothingElseIsReached() {
    String secret = notQueryable("owner.password");

    assertRefused(
        () -> accounts.where(Map.of("owner.password", "x")),
        "where owner.password Equals: " + secret);
    assertRefused(
        () -> accounts.orderBy(Sort.asc("owner.password")),
        "orderBy [owner.password Asc]: " + secret);
    assertCallRefused(accounts, "findAll", secret, Sort.asc("owner.password"));
    assertCallRefused(accounts, "groupByOwner", notQueryable("owner"));
    assertCallRefused(accounts, "findAllOrderByPin", notQueryable("pin"));
  }

  @Test
  void aRefusalDoesNotTellWhatExistsFromWhatDoesNot() {
    assertCallRefused(accounts, "findByOwnerPassword", notQueryable("ownerPassword"), "x");
    assertCallRefused(accounts, "findByOwnerShoeSize", notQueryable("ownerShoeSize"), "x");
  }

  @Test
  void itBindsDeclaredFindersOnlyWhenTheyAreCalledByName() {
    assertThat(accounts.findByPin("22")).containsExactly(SECOND);
    assertCallRefused(accounts, "findByPin", notQueryable("pin"), "22");
    assertThat(accounts.respondsTo("pins")).isFalse();
  }

  @Test
  void resultsAndViewsKeepIt() {
    assertThat(
            List.of(
                accounts.findById(1), accounts.copy(), accounts.reversed(), accounts.readOnly()))
        .noneMatch(derived -> derived.respondsTo("countByPin"))
        .allMatch(derived -> derived.respondsTo("countById"));
  }

  @Test
  void lenientDoesNotWidenIt() {
    Accounts both =
        DelegatingCollection.factory(Accounts.class).lenient().queryable("id").copyOf(accounts);

    assertCallRefused(both, "countByOwnerNull", "\"owner\" is not queryable. Choose from id.");
    assertThat(both.respondsTo("owners")).isFalse();
  }
}
