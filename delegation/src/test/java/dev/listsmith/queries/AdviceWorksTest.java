package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.QueryException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whoever does what a message suggests gets a query that runs. */
class AdviceWorksTest {
  record City(String name, int size) {}

  record Owner(String name, City city) {}

  /** Its names are a slip apart, so that the nearest is often not the one that works. */
  record Car(String brand, int band, String city, Owner owner, int owned, boolean sold) {}

  private static final Car CAR = new Car("a", 1, "Oslo", new Owner("b", new City("c", 2)), 3, true);

  private static final List<String> NAMES =
      List.of(
          "findAllByBrandStartingWith 1",
          "countByBandBetweenAndSoldTrue 2",
          "findByOwnerCityNameIgnoreCase 1",
          "findTop2ByOwnerNameOrderByBandDesc 1",
          "findAllOrderByCityAscOwnedDesc 0",
          "existsByCityContainingOrBrandIsNotNull 1",
          "findDistinctCarsByOwnedGreaterThan 1",
          "sumOfBandByBrand 1",
          "countPerOwnerName 0",
          "cities 0");

  private static final List<String> WORDS =
      List.of("IgnoreCase", "Desc", "Asc", "All", "By", "Not", "Is", "True", "Like", "One", "In");

  private static final Pattern MEANT = Pattern.compile("Did you mean \"(.*)\"\\?$");
  private static final Pattern FOUND = Pattern.compile("\"([^\"]*)\".* Did you mean");

  private final QueryableList<Car> cars = QueryableList.factory(Car.class).copyOf(List.of(CAR));

  @Test
  void aSuggestionForAMutatedNameLeadsToANameThatWorks() {
    Random random = new Random(11);
    int followed = 0;
    for (int round = 0; round < 1500; round++) {
      String[] sample = NAMES.get(random.nextInt(NAMES.size())).split(" ", -1);
      Object[] arguments = Collections.nCopies(Integer.parseInt(sample[1]), "1").toArray();
      String name = mutated(round % 4 == 0 ? mutated(sample[0], random) : sample[0], random);
      String message = refusal(name, text -> cars.call(text, arguments));
      if (MEANT.matcher(message).find()) {
        followed++;
        assertThat(leadsToAName(name, arguments, 4)).as(message).isTrue();
      }
    }
    assertThat(followed).isGreaterThan(400);
  }

  /** A message does not say which place it means, nor whether it offers a word or a whole name. */
  private boolean leadsToAName(String name, Object[] arguments, int steps) {
    String message = refusal(name, text -> cars.call(text, arguments));
    Matcher meant = MEANT.matcher(message);
    if (!meant.find() || steps == 0) {
      return cars.respondsTo(name);
    }
    Matcher found = FOUND.matcher(message);
    if (found.find()) {
      String word = Character.toUpperCase(meant.group(1).charAt(0)) + meant.group(1).substring(1);
      Pattern written = Pattern.compile(found.group(1), Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
      if (written
          .matcher(name)
          .results()
          .map(at -> name.substring(0, at.start()) + word + name.substring(at.end()))
          .anyMatch(next -> leadsToAName(next, arguments, steps - 1))) {
        return true;
      }
    }
    return leadsToAName(meant.group(1), arguments, steps - 1);
  }

  @Test
  void aSuggestionForAMutatedPathLeadsToAPathThatExists() {
    Random random = new Random(12);
    List<String> paths = List.of("brand", "owner.name", "owner.city.size", "owned", "owner.city");
    Consumer<String> query = path -> cars.where(Condition.isNull(path));
    int followed = 0;
    for (int round = 0; round < 1000; round++) {
      String path = mutated(paths.get(random.nextInt(paths.size())), random);
      String message = refusal(path, query);
      Matcher meant = MEANT.matcher(message);
      Matcher found = FOUND.matcher(message);
      if (meant.find() && found.find()) {
        followed++;
        String next =
            path.replaceFirst(
                "(?<![^.])" + Pattern.quote(found.group(1)) + "(?![^.])", meant.group(1));
        assertThat(refusal(next, query))
            .as(message)
            .matches(
                after -> after.isEmpty() || (!next.equals(path) && MEANT.matcher(after).find()));
      }
    }
    assertThat(followed).isGreaterThan(400);
  }

  private static String refusal(String text, Consumer<String> query) {
    try {
      query.accept(text);
      return "";
    } catch (QueryException refused) {
      return refused.getMessage();
    }
  }

  private static String mutated(String text, Random random) {
    StringBuilder edited = new StringBuilder(text);
    int at = random.nextInt(text.length() - 1);
    char letter = (char) ('a' + random.nextInt(26));
    switch (random.nextInt(6)) {
      case 0 -> edited.deleteCharAt(at);
      case 1 -> edited.insert(at, letter);
      case 2 -> edited.setCharAt(at, letter);
      case 3 -> edited.deleteCharAt(at).insert(at + 1, text.charAt(at));
      case 4 -> edited.append(WORDS.get(random.nextInt(WORDS.size())));
      default -> edited.insert(at, WORDS.get(random.nextInt(WORDS.size())));
    }
    return edited.toString();
  }

  @Test
  void aWordInTheWrongPlaceIsNotOfferedAsItsOwnCorrection() {
    assertCallRefused(
        cars,
        "findAllByBrandDesc",
        "after brand, \"Desc\" is out of place. An operator belongs to a condition,"
            + " after By; Asc, Desc, NullsFirst or NullsLast belongs to a key, after OrderBy.",
        "a");
  }

  @Test
  void aCallIsNotSentToADelete() {
    assertCallRefused(
        cars, "delteByBrand", "this is no finder, aggregate, projection or type of element.", "a");
  }

  interface Misspelt extends Iterable<Car> {
    int countByBand(int band);

    int countByBrnd(String brand);

    int countByBnd(int band);

    int countByBrand(String brand);

    int countByBbrand(int band);
  }

  @Test
  void theParametersChooseAmongNearProperties() {
    assertFaults(
        Misspelt.class,
        "countByBbrand(int): Car has no property \"bbrand\". Did you mean \"band\"?",
        "countByBnd(int): Car has no property \"bnd\". Did you mean \"band\"?",
        "countByBrnd(String): Car has no property \"brnd\". Did you mean \"brand\"?");
  }

  interface Selecting extends Iterable<Car> {
    int countDistinctCityByBrand(String brand);

    List<String> findCitiesByBrand(String brand);

    List<String> findDistinctCity();

    List<String> findDistinctCityByBrand(String brand);
  }

  interface Cars extends DelegatingCollection<Car, Cars> {
    Cars findByBrand(String brand);

    Set<String> cities();
  }

  @Test
  void aSelectedPropertyIsAnsweredWithAProjection() {
    String whole = "\": a finder gives whole elements. Write ";
    String declare = ", and declare findByBrand to return Selecting and cities() to return a ";
    assertFaults(
        Selecting.class,
        "countDistinctCityByBrand(String): \"City\" has no meaning after \"countDistinct"
            + whole
            + "findByBrand(...).cities().size()"
            + declare
            + "Set.",
        "findCitiesByBrand(String): \"Cities\" has no meaning after \"find"
            + whole
            + "findByBrand(...).cities()"
            + declare
            + "List.",
        "findDistinctCity(): \"City\" has no meaning after \"findDistinct"
            + whole
            + "cities(), and declare cities() to return a Set.",
        "findDistinctCityByBrand(String): \"City\" has no meaning after \"findDistinct"
            + whole
            + "findByBrand(...).cities()"
            + declare
            + "Set.");

    assertThat(
            DelegatingCollection.factory(Cars.class)
                .copyOf(List.of(CAR, CAR))
                .findByBrand("a")
                .cities())
        .containsExactly("Oslo");
  }
}
