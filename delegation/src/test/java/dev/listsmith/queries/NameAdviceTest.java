package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.QueryableList;
import dev.listsmith.query.QueryException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameAdviceTest {
  record Owner(String name) {}

  record Pet(String name, int weight, boolean tame, Owner owner, List<String> tags) {}

  private static final String UNKNOWN =
      "this is no finder, aggregate, projection or type of element.";

  private final QueryableList<Pet> pets = QueryableList.factory(Pet.class).create();

  @Test
  void aBlankNameIsQuoted() {
    Refusals.assertRefused(() -> pets.call(""), "\"\": " + UNKNOWN);
    Refusals.assertRefused(() -> pets.call(" "), "\" \": " + UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          findbyName,                       1, findByName
          findByname,                       1, findByName
          findName,                         1, findByName
          getNames,                         0, names
          filterByName,                     1, findAllByName
          filter_by_name,                   1, findAllByName
          sortByName,                       0, findAllOrderByName
          hasName,                          1, existsByName
          totalWeight,                      0, sumOfWeight
          avgOfWeight,                      0, averageOfWeight
          maxWeight,                        0, maxOfWeight
          findByWeightGreaterThanOrEqualTo, 1, findByWeightGreaterThanEqual
          findByNameSortByWeight,           1, findByNameOrderByWeight
          findAllOrderByWeightDescending,   0, findAllOrderByWeightDesc
          findByNotTame,                    0, findByTameFalse
          tame,                             0, findAllByTameTrue
          """)
  void aHabitFromElsewhereIsAnsweredWithANameThatWorks(String name, int count, String meant) {
    Object[] arguments = Collections.nCopies(count, "1").toArray();

    assertThatThrownBy(() -> pets.call(name, arguments))
        .isExactlyInstanceOf(QueryException.class)
        .hasMessageEndingWith(". Did you mean \"" + meant + "\"?")
        .hasMessageNotContaining("Choose from");
    assertThat(pets.call(meant, arguments)).isNotNull();
  }

  interface Habits extends Iterable<Pet> {
    Map<String, Long> countByName();

    List<Pet> findByTags(String tag);

    List<Pet> findByTame();

    Pet maxOfWeight();

    Pet minOfWeight();
  }

  @Test
  void theDeclaredTypesShowWhatWasMeant() {
    assertFaults(
        Habits.class,
        "countByName(): Equals needs 1 argument for name, found 0. Did you mean \"countPerName\"?",
        "findByTags(String): Equals needs List<String> for tags, found String. Did you mean \"findByTagsContaining\"?",
        "findByTame(): Equals needs 1 argument for tame, found 0. Did you mean \"findByTameTrue\"?",
        "maxOfWeight(): cannot return Pet. Declare Optional<Integer>. Did you mean \"findFirstByOrderByWeightDesc\"?",
        "minOfWeight(): cannot return Pet. Declare Optional<Integer>. Did you mean \"findFirstByOrderByWeightAsc\"?");
  }

  interface Others extends Iterable<Pet> {
    void deleteName(String name);

    int getLimit();

    void vaccinate(Pet pet);
  }

  @Test
  void neitherADeleteNorADistantNameIsGuessed() {
    String advice = " A finder goes on with By and a property; any other method needs a body.";
    assertFaults(
        Others.class,
        "deleteName(String): \"Name\" has no meaning after \"delete\"." + advice,
        "getLimit(): \"Limit\" has no meaning after \"get\"." + advice,
        "vaccinate(Pet): it is no method of List, finder, aggregate or projection. Give it a body, or @Forward.");
  }

  @Test
  void aGuessMustFitTheArgumentsAndTheAllowListAndNameAKnownProperty() {
    assertCallRefused(pets, "hasName", UNKNOWN);
    assertCallRefused(
        QueryableList.factory(Pet.class).queryable("name").create(), "totalWeight", UNKNOWN);
    assertCallRefused(QueryableList.factory(Pet.class).lenient().create(), "totalWaffle", UNKNOWN);
  }

  @Test
  void aMisspeltLastStepIsNotAnsweredWithTheStepBefore() {
    assertCallRefused(
        pets,
        "findByOwnerNam",
        "after owner, \"Nam\" is no operator or property. Did you mean \"Name\"?",
        "Ann");
  }

  @Test
  void aNullNameIsRefusedByName() {
    assertThatNullPointerException().isThrownBy(() -> pets.call(null)).withMessage("name");
    assertThatNullPointerException().isThrownBy(() -> pets.respondsTo(null)).withMessage("name");
  }
}
