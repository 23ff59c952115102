package dev.listsmith.queries;

import static dev.listsmith.query.Condition.containing;
import static dev.listsmith.query.Condition.eq;
import static dev.listsmith.query.Condition.gt;
import static dev.listsmith.query.Condition.in;
import static dev.listsmith.query.Condition.isEmpty;
import static dev.listsmith.query.Condition.isNull;
import static dev.listsmith.query.Condition.isTrue;
import static dev.listsmith.query.Condition.like;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every property of a null that the owner left in a wrapped list is null, by every route. */
class WrappedNullTest {
  record Role(String name) {}

  record User(String login, int age, boolean active, Role main, List<Role> roles) {}

  private static final Role ADMIN = new Role("admin");
  private static final User ANN = new User("ann", 30, true, ADMIN, List.of(ADMIN));
  private static final User BOB = new User(null, 20, false, null, List.of());

  private static QueryableList<User> withANull() {
    List<User> backing = new ArrayList<>(List.of(ANN, BOB));
    QueryableList<User> users = QueryableList.factory(User.class).wrap(backing);
    backing.add(1, null);
    return users;
  }

  static Stream<Condition> conditions() {
    return Stream.of(
            eq("login", "ANN").ignoringCase(),
            isNull("login"),
            gt("age", "25"),
            isTrue("active"),
            in("login", Arrays.asList("ann", null)),
            like("main.name", "a%").or(isNull("age")),
            containing("roles", ADMIN),
            isEmpty("roles"),
            eq("roles.name", "admin"),
            isNull("roles.name"))
        .flatMap(condition -> Stream.of(condition, condition.negate()));
  }

  @ParameterizedTest
  @MethodSource("conditions")
  void aConditionAsAPredicateAgreesWithWhere(Condition condition) {
    QueryableList<User> users = withANull();
    Object[] expected = users.where(condition).toArray();

    Busy.coldAndThenBusy(
        () -> {
          assertThat(users.filter(condition).toArray()).isEqualTo(expected);
          assertThat(users.where(condition).toArray()).isEqualTo(expected);
        });
    assertThat(users.stream().filter(condition).toArray()).isEqualTo(expected);
    assertThat(users.reject(condition.negate()).toArray()).isEqualTo(expected);
    users.removeIf(condition.negate());
    assertThat(users.toArray()).isEqualTo(expected);
  }

  @Test
  void sortsAndAggregatesReadItAsNullToo() {
    QueryableList<User> users = withANull();

    Busy.coldAndThenBusy(
        () -> {
          assertThat(users.filter(isNull("login"))).containsExactly(null, BOB);
          assertThat(users.orderBy(Sort.asc("age"))).containsExactly(null, BOB, ANN);
          assertThat(users.call("sumOfAge")).isEqualTo(50L);
          assertThat(users.call("minOfAge")).isEqualTo(Optional.of(20));
          assertThat(users.call("countPerLogin")).hasToString("{ann=1, null=2}");
          assertThat(users.call("ages")).isEqualTo(Arrays.asList(30, null, 20));
        });
  }
}
