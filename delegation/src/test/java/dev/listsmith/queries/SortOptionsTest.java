package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.query.Sort;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SortOptionsTest {
  record Task(int id, String name, Long due) {}

  interface Tasks extends DelegatingCollection<Task, Tasks> {
    Tasks findAllByOrderByNameIgnoreCaseDescNullsFirst();

    Tasks findAllByOrderByNameIgnoringCaseAscNameDesc();

    Tasks findAllByOrderByDueNullsLastIdDesc();

    Task findFirstByOrderByDueNullsLast();

    Task findFirstByOrderByNameIgnoreCaseNullsLast();

    Tasks findTop2ByIdGreaterThan(int id, Sort sort);

    int[] ids();
  }

  private final Tasks tasks =
      DelegatingCollection.copyOf(
          Tasks.class,
          List.of(
              new Task(1, "B", null),
              new Task(2, null, 5L),
              new Task(3, "a", null),
              new Task(4, "b", 3L)));

  @Test
  void aDeclaredNameTakesEachOption() {
    for (int call = 0; call < 2_100; call++) { // until each has its own loops
      assertThat(tasks.findAllByOrderByNameIgnoreCaseDescNullsFirst().ids())
          .containsExactly(2, 1, 4, 3);
      assertThat(tasks.findAllByOrderByNameIgnoringCaseAscNameDesc().ids())
          .containsExactly(2, 3, 4, 1);
      assertThat(tasks.findAllByOrderByDueNullsLastIdDesc().ids()).containsExactly(4, 2, 3, 1);
      assertThat(tasks.findFirstByOrderByDueNullsLast().id()).isEqualTo(4);
      assertThat(tasks.findFirstByOrderByNameIgnoreCaseNullsLast().id()).isEqualTo(3);
      assertThat(tasks.findTop2ByIdGreaterThan(1, Sort.desc("due").nullsFirst()).ids())
          .containsExactly(3, 2);
    }
  }

  @Test
  void caseIsIgnoredPastTheFirstLettersAndBeyondAscii() {
    List<String> sorted =
        List.of(
            "barangay a",
            "BARANGAY B",
            "Barangay c",
            "\u212Aa", // the Kelvin sign folds to k
            "KB",
            "Ña",
            "ñB",
            "ÿa",
            "ŸB",
            "µa",
            "\u039CB"); // the micro sign and this capital both fold to a small mu
    Tasks reversed = DelegatingCollection.create(Tasks.class);
    sorted.forEach(name -> reversed.add(0, new Task(0, name, null)));

    assertThat(reversed.orderBy(Sort.asc("name").ignoringCase()).map(Task::name)).isEqualTo(sorted);
  }

  @Test
  void eachOptionGivesANewSort() {
    Sort plain = Sort.desc("name");
    Sort all = plain.nullsLast().ignoringCase().nullsFirst();

    assertThat(plain).isEqualTo(Sort.desc("name")).hasToString("name Desc");
    assertThat(all)
        .hasToString("name IgnoreCase Desc NullsFirst")
        .isEqualTo(plain.ignoringCase().nullsFirst())
        .isNotEqualTo(plain.nullsFirst())
        .isNotEqualTo(plain.ignoringCase());
  }

  @Test
  void everyCombinationSortsAsAComparatorDoesByEveryMeans() {
    Random random = new Random(16);
    String[] names = {null, "", "a", "A", "ab", "B", "Éclair", "éclair", "ÿÿÿÿÿÿÿÿÿ", "_"};
    Long[] dues = {null, Long.MIN_VALUE, 0L, 7L, Long.MAX_VALUE};
    for (int size : new int[] {0, 1, 3, 9, 70}) {
      List<Task> list =
          IntStream.range(0, size)
              .mapToObj(id -> new Task(id, names[random.nextInt(10)], dues[random.nextInt(5)]))
              .toList();
      check(list, "Name", Task::name, Comparator.naturalOrder());
      check(list, "Due", Task::due, Comparator.naturalOrder());
      check(list, "NameIgnoreCase", Task::name, String.CASE_INSENSITIVE_ORDER);
    }
  }

  private static <V> void check(
      List<Task> list, String words, Function<Task, V> read, Comparator<V> ascending) {
    String path = words.startsWith("Name") ? "name" : "due";
    for (boolean down : new boolean[] {false, true}) {
      for (String nulls : List.of("", "NullsFirst", "NullsLast")) {
        Sort sort = down ? Sort.desc(path) : Sort.asc(path);
        sort = words.endsWith("IgnoreCase") ? sort.ignoringCase() : sort;
        boolean first = nulls.isEmpty() ? !down : nulls.equals("NullsFirst");
        sort = nulls.isEmpty() ? sort : first ? sort.nullsFirst() : sort.nullsLast();
        Comparator<V> values = down ? ascending.reversed() : ascending;
        Comparator<V> order = first ? Comparator.nullsFirst(values) : Comparator.nullsLast(values);
        check(
            list,
            "ByOrderBy" + words + (down ? "Desc" : "") + nulls,
            sort,
            list.stream().sorted(Comparator.comparing(read, order)).toList());
      }
    }
  }

  private static void check(List<Task> list, String tail, Sort sort, List<Task> expected) {
    Tasks indexed = DelegatingCollection.factory(Tasks.class).index(sort.path()).copyOf(list);
    for (Tasks each : List.of(DelegatingCollection.wrap(Tasks.class, list), indexed)) {
      assertThat(each.orderBy(sort)).as(tail).isEqualTo(expected);
      assertThat(each.call("findAll" + tail)).as(tail).isEqualTo(expected);
      assertThat(each.call("findTop20" + tail)).isEqualTo(expected.stream().limit(20).toList());
      assertThat(each.call("readFirst" + tail)).isEqualTo(expected.stream().findFirst());
    }
    if (list.size() > 32) {
      assertThat(indexed.explain("findTop20" + tail)).contains("read in order; order by " + sort);
    }
  }

  @Test
  void rowsThatAreMapsTakeTheOptionsToo() {
    List<Map<String, String>> rows =
        Stream.of("B", null, "a").map(name -> Collections.singletonMap("name", name)).toList();

    assertThat(
            QueryableList.copyOf(Object.class, rows)
                .call("findAllByOrderByNameIgnoreCaseAscNullsLast"))
        .isEqualTo(List.of(rows.get(2), rows.get(0), rows.get(1)));
  }

  interface Idle extends Iterable<Task> {
    List<Task> findAllByOrderByDueIgnoreCase();

    List<Task> findAllByOrderByDueNullLast();

    List<Task> findAllByOrderByIdNullsLast();

    List<Task> findAllByOrderByNameAscNameIgnoreCase();
  }

  @Test
  void anOptionWithoutAnEffectIsRefused() {
    String noText = "IgnoreCase has no effect on a sort by due, which is no text. Remove it.";
    assertFaults(
        Idle.class,
        "findAllByOrderByDueIgnoreCase(): " + noText,
        "findAllByOrderByDueNullLast(): after due, \"NullLast\" is no operator or property. Did you mean \"NullsLast\"?",
        "findAllByOrderByIdNullsLast(): NullsFirst and NullsLast have no effect on id, which is never null. Remove the word.",
        "findAllByOrderByNameAscNameIgnoreCase(): a second sort by the same property has no effect. Remove it.");
    assertRefused(
        () -> tasks.orderBy(Sort.asc("due").ignoringCase()),
        "orderBy [due IgnoreCase Asc]: " + noText);
  }
}
