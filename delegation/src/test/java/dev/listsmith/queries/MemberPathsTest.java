package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.LookupBy;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemberPathsTest {
  record Role(String name, int level, Set<String> rights) {}

  record User(String login, List<Role> roles, List<String> tags) {}

  interface Users extends DelegatingCollection<User, Users> {
    Users findByRolesName(String name);

    Users findByRoles_NameNot(String name);

    Users findByRolesNameNull();

    Users findByRolesNameAndRolesLevel(String name, int level);

    Users findByRolesRightsContaining(String right);

    Users findByRolesLevel(Predicate<Integer> test);

    Users findByTagsIn(Collection<String> tags);

    Users findByTagsNotInIgnoreCase(String... tags);

    long countByLoginAndRolesLevelGreaterThan(String login, int level);

    long countByTagsIn(Collection<String> tags);

    int deleteByRolesName(String name);

    List<String> logins();
  }

  private static final Role ADMIN = new Role("admin", 9, Set.of("read", "write"));
  private static final Role GUEST = new Role("guest", 1, Set.of("read"));
  private static final User ANN = new User("ann", List.of(GUEST, ADMIN, ADMIN), List.of("a", "b"));

  private final Users users =
      DelegatingCollection.copyOf(
          Users.class,
          List.of(
              ANN,
              new User("bob", Arrays.asList(null, GUEST), List.of("B")),
              new User("cy", List.of(), List.of()),
              new User("di", null, null)));

  @Test
  void anElementMatchesOnceIfAnyMemberPassesAndNotMeansThatNoneDoes() {
    for (int call = 0; call < 2_100; call++) { // until each has its own loops
      assertThat(users.findByRolesName("admin").logins()).containsExactly("ann");
      assertThat(users.findByRoles_NameNot("admin").logins()).containsExactly("bob", "cy", "di");
      assertThat(users.findByRolesNameNull().logins()).containsExactly("bob");
      assertThat(users.findByTagsIn(Set.of("b", "B")).logins()).containsExactly("ann", "bob");
    }
    assertThat(users.findByRolesRightsContaining("read").logins()).containsExactly("ann", "bob");
    assertThat(users.findByRolesLevel(level -> level > 5)).containsExactly(ANN);
    assertThat(users.deleteByRolesName("guest")).isEqualTo(2);
  }

  @Test
  void eachConditionLooksAtTheMembersByItself() {
    assertThat(users.findByRolesNameAndRolesLevel("admin", 1)).containsExactly(ANN);
  }

  @Test
  void everyWayInMeansTheSame() {
    assertThat(users.call("find_all_by_roles_level_greater_than", "5")).isEqualTo(List.of(ANN));
    assertThat(users.where(Map.of("roles.name", "admin"))).containsExactly(ANN);
    assertThat(users.filter(Condition.eq("roles.name", "ADMIN").ignoringCase()))
        .containsExactly(ANN);
    assertThat(users.call("findAllByTagsIn", "a", "z")).isEqualTo(List.of(ANN));
    assertThat(users.filter(Condition.in("tags", List.of("a")))).containsExactly(ANN);
    assertThat(users.findByTagsNotInIgnoreCase("b").logins()).containsExactly("cy", "di");
  }

  @Test
  void inStillComparesACollectionOrANullWithTheWhole() {
    assertThat(users.where(Condition.in("tags", List.of(List.of("a"), List.of("B")))).logins())
        .containsExactly("bob");
    assertThat(users.where(Condition.in("tags", Arrays.asList(List.of(), "a", null))).logins())
        .containsExactly("ann", "cy", "di");
    assertThat(users.where(Condition.in("roles", Collections.singleton(null))).logins())
        .containsExactly("di");
    assertRefused(
        () -> users.where(Condition.in("tags", List.of(7))),
        "where tags In: expected String for a member of tags, found Integer 7.");
  }

  @Test
  void indexesAndKeptAggregatesSeeAMemberThatChanged() {
    List<Role> roles = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    Users many =
        DelegatingCollection.factory(Users.class)
            .index("login")
            .copyOf(Collections.nCopies(100, new User("eve", roles, tags)));
    for (int call = 0; call < 100; call++) {
      assertThat(many.countByLoginAndRolesLevelGreaterThan("eve", 5)).isZero();
      assertThat(many.countByTagsIn(List.of("a"))).isZero();
    }
    roles.add(ADMIN);
    tags.add("a");

    assertThat(many.countByLoginAndRolesLevelGreaterThan("eve", 5)).isEqualTo(100);
    assertThat(many.countByTagsIn(List.of("a"))).isEqualTo(100);
    assertThat(many.explain("countByRolesName", "admin"))
        .isEqualTo("scan of 100 elements; roles.name is not indexed: it goes through a collection");
  }

  @SuppressWarnings("ArrayRecordComponent") // users' elements have them
  record Shelf(Optional<List<Optional<Role>>> top, Role[][] grid, List<?> things, Path file) {}

  @Test
  void aPathGoesThroughOptionalsArraysAndNestedCollections() {
    Shelf shelf =
        new Shelf(
            Optional.of(List.of(Optional.empty(), Optional.of(GUEST))),
            new Role[][] {null, {GUEST}, {ADMIN}},
            List.of(GUEST, List.of(Map.of("name", "deep"))),
            Path.of("a"));
    QueryableList<Shelf> shelves = QueryableList.copyOf(Shelf.class, List.of(shelf));

    assertThat(shelves.call("existsByTopName", "guest")).isEqualTo(true);
    assertThat(shelves.call("existsByGridLevel", 9)).isEqualTo(true);
    assertThat(shelves.call("existsByGridLevel", 2)).isEqualTo(false);
    assertThat(shelves.call("existsByThingsName", "deep")).isEqualTo(true);
    assertThatThrownBy(() -> shelves.where(Condition.isNull("file.colour")))
        .isInstanceOf(QueryException.class)
        .hasMessageContaining("Path has no property \"colour\"");
  }

  @Test
  void rowsThatAreMapsAreAskedWhetherTheyHoldACollection() {
    Map<String, Object> many = Map.of("roles", List.of(GUEST, Map.of("name", "admin")));
    Map<String, Object> one = Map.of("roles", ADMIN, "codes", new int[] {1, 2});
    Map<String, Object> none = Map.of("codes", "2");
    QueryableList<Object> rows = QueryableList.copyOf(Object.class, List.of(many, one, none));

    assertThat(rows.call("findAllByRoles_Name", "admin")).isEqualTo(List.of(many, one));
    assertThat(rows.where(Condition.ne("roles.name", "guest"))).containsExactly(one, none);
    assertThat(rows.where(Condition.isNull("roles.name"))).containsExactly(none);
    assertThat(rows.where(Condition.in("codes", List.of("2")))).containsExactly(one, none);
  }

  record Guard(int badge) {}

  @Test
  void aLenientPathPassesOverMembersThatLackTheProperty() {
    Map<String, Object> mixed = Map.of("staff", List.of(new Guard(1), ADMIN));
    Map<String, Object> guards = Map.of("staff", List.of(new Guard(1)));
    Map<String, Object> nobody = Map.of("staff", List.of());
    QueryableList<Object> rows =
        QueryableList.factory(Object.class).lenient().copyOf(List.of(mixed, guards, nobody));

    assertThat(rows.where(Condition.eq("staff.level", 9))).containsExactly(mixed);
    assertThat(rows.where(Condition.ne("staff.level", 1))).containsExactly(mixed, nobody);
  }

  @Test
  void anAllowListNamesTheWholePath() {
    Users open = DelegatingCollection.factory(Users.class).queryable("roles.name").copyOf(users);

    assertThat(open.call("findAllByRolesName", "admin")).isEqualTo(List.of(ANN));
    assertThat(open.where(Condition.eq("Roles.Name", "admin"))).containsExactly(ANN);
    assertRefused(
        () -> open.where(Condition.eq("roles.rights", 9)),
        "where roles.rights Equals: \"roles.rights\" is not queryable. Choose from roles.name.");
  }

  @Unique("roles.name")
  @Indexed("roles.name")
  @LookupBy("roles.name")
  interface Faulty extends Iterable<User> {
    List<User> findAllByOrderByRolesName();

    List<User> findByRolesNam(String name);

    List<User> findByRolesName(int name);

    List<User> findByTagsIn(List<Integer> tags);

    long sumOfRolesLevel();
  }

  private static String manyValues(String path) {
    return path
        + " goes through the collection roles, so it has no one value."
        + " Only a condition can use such a path.";
  }

  @Test
  void whatNeedsOneValueRefusesSuchAPath() {
    String reason = manyValues("roles.name");
    assertFaults(
        Faulty.class,
        "@Indexed: " + reason,
        "@LookupBy: " + reason,
        "@Unique: " + reason,
        "findAllByOrderByRolesName(): " + reason,
        "findByRolesNam(String): after roles, \"Nam\" is no operator or property. Did you mean \"Name\"?",
        "findByRolesName(int): Equals needs String for roles.name, found int.",
        "findByTagsIn(List): In needs a collection, an array or varargs of String or of List<String> for tags, found List<Integer>.",
        "sumOfRolesLevel(): " + manyValues("roles.level"));
    assertCallRefused(users, "countPerRolesName", reason);
    assertRefused(
        () -> users.orderBy(Sort.asc("roles.name")), "orderBy [roles.name Asc]: " + reason);
    assertRefused(
        () -> users.where(Condition.eq("roles.nam", "x")),
        "where roles.nam Equals: Role has no property \"nam\". Did you mean \"name\"?");
  }

  private static final AtomicInteger READS = new AtomicInteger();

  static final class Person {
    private final List<Person> knows = new ArrayList<>();

    /** Each call gives a new list of new objects, so only the people can be recognized. */
    public List<Tie> getTies() {
      READS.incrementAndGet();
      return knows.stream().map(Tie::new).toList();
    }

    public int getAge() {
      return 1;
    }
  }

  record Tie(Person to) {}

  @Test
  void noGraphMakesAPathExponential() {
    List<Person> people = IntStream.range(0, 40).mapToObj(i -> new Person()).toList();
    people.forEach(person -> person.knows.addAll(people));

    assertThat(Condition.eq("ties.to.ties.to.ties.to.age", 2).test(people.get(0))).isFalse();
    assertThat(READS).hasValue(1 + 40 + 40);

    List<Object> everyone = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      everyone.add(new HashMap<>(Map.of("f", everyone)));
      everyone.add(everyone);
    }
    assertThat(Condition.eq("f.f.f.f.f.f.f.age", 2).test(everyone.get(0))).isFalse();
  }
}
