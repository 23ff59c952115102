package dev.listsmith.query.name;

import dev.listsmith.query.message.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ways of naming a query that people bring from English and from other libraries, each with the
 * grammar's own. These are guesses for messages: none is ever run.
 */
public final class Rewordings {
  private record Habit(Pattern written, Function<MatchResult, String> meant) {
    Stream<String> reword(String name) {
      Matcher matcher = written.matcher(name);
      return matcher.find()
          ? Stream.of(matcher.replaceAll(found -> Matcher.quoteReplacement(meant.apply(found))))
          : Stream.empty();
    }
  }

  private static final String VERB =
      Arrays.stream(Verb.values()).map(Verb::word).collect(Collectors.joining("|", "^(", ")"));

  private static final List<Habit> HABITS =
      List.of(
          habit(
              VERB + "[Bb]y(.)", found -> found.group(1) + "By" + Words.capitalize(found.group(2))),
          habit("^(?:get|find|findAll)([A-Z].*)", found -> Words.decapitalize(found.group(1))),
          habit(VERB + "(?!.*By)", found -> found.group(1) + "By"),
          habit("^(?:filter|select|fetch|list)By|^where", found -> "findAllBy"),
          habit("^(?:sort|sorted|order|ordered)By", found -> "findAllOrderBy"),
          habit("^(?:has|contains)", found -> "existsBy"),
          habit("^countBy", found -> "countPer"),
          habit("^(?:sum|total)(?:Of|By)?", found -> "sumOf"),
          habit("^(?:average|avg|mean)(?:Of|By)?", found -> "averageOf"),
          habit("^(min|max)(?:imum)?(?:Of|By)?", found -> found.group(1) + "Of"),
          habit(
              "^(min|max)(?:Of|By)(.+)",
              found ->
                  "findFirstByOrderBy"
                      + found.group(2)
                      + (found.group(1).equals("max") ? "Desc" : "Asc")),
          habit("ThanOrEquals?(?:To)?", found -> "ThanEqual"),
          habit("(?:Sort|Sorted|Ordered)By", found -> "OrderBy"),
          habit("(Asc|Desc)ending", found -> found.group(1)),
          habit("ByNot(.+)", found -> "By" + found.group(1) + "False"),
          habit("By.+", found -> found.group() + "True"),
          habit("By.+", found -> found.group() + "Containing"),
          habit("^\\p{Ll}+$", found -> "findAllBy" + Words.capitalize(found.group()) + "True"));

  private Rewordings() {}

  private static Habit habit(String written, Function<MatchResult, String> meant) {
    return new Habit(Pattern.compile(written), meant);
  }

  /** What a faulty name may have been meant to be, the likeliest first. Most will not parse. */
  public static Stream<String> of(String name) {
    return HABITS.stream()
        .flatMap(habit -> habit.reword(name))
        .filter(other -> !other.equals(name));
  }
}
