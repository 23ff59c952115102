package dev.listsmith.query.name;

import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Suggestion;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Says what is wrong with a name that does not parse, from a reading that lets any word be a
 * property.
 */
final class NameDiagnosis {
  private final String name;
  private final Schema schema;

  NameDiagnosis(String name, Schema schema) {
    this.name = name;
    this.schema = schema;
  }

  Schema allowingAnyProperty() {
    return new Schema(schema.element(), schema.trusted(), true, schema.allowed(), true);
  }

  void check(Tail guess) {
    guess.clauses().forEach(clause -> check(clause.path()));
    for (SortKey order : guess.order()) {
      try {
        check(order.path());
      } catch (Mismatch mismatch) {
        boolean twoKeys = cuts(order.path()).stream().anyMatch(cut -> isPath(cut.rest()));
        throw twoKeys
            ? new Mismatch(
                "in OrderBy"
                    + Words.capitalize(order.path())
                    + ", each key but the last needs Asc or Desc.")
            : mismatch;
      }
    }
  }

  /** Throws if the path does not exist, and looks inside it for a misspelt step or operator. */
  void check(String path) {
    try {
      schema.conditionPath(path);
    } catch (Mismatch mismatch) {
      List<Cut> cuts = cuts(path);
      throw cuts.isEmpty() || suggestsOtherThan(mismatch, cuts.get(0).start())
          ? mismatch
          : after(cuts.get(0), mismatch);
    }
  }

  /**
   * Whether the fault suggests more than the part that was already right. Offering "owner" for
   * "ownerNam" would only drop the misspelt word.
   */
  private static boolean suggestsOtherThan(Mismatch mismatch, String path) {
    List<String> candidates = mismatch.suggestion().candidates();
    return !candidates.isEmpty() && !candidates.get(0).equals(path);
  }

  private Mismatch after(Cut cut, Mismatch otherwise) {
    if (Path.split(cut.start()).size() == Path.MOST_STEPS) {
      return new Mismatch("a path has at most " + Path.MOST_STEPS + " steps, found more.");
    }
    List<String> choices = new ArrayList<>();
    for (Operator operator : Operator.values()) {
      operator
          .spellings()
          .forEach(
              spelling ->
                  Stream.of("", "Is", "Not", "IsNot")
                      .forEach(start -> choices.add(start + spelling)));
    }
    choices.remove(""); // the empty spelling of Equals cannot be suggested
    choices.addAll(List.of("IgnoreCase", "Asc", "Desc", "NullsFirst", "NullsLast"));
    if (schema.allowed() == null) {
      TypeRef type = schema.conditionPath(cut.start()).type();
      Stream.concat(Stream.of(type), Stream.ofNullable(Schema.memberOf(type)))
          .flatMap(owner -> schema.propertiesOf(owner).keySet().stream())
          .forEach(step -> choices.add(Words.capitalize(step)));
    }
    String found = "after " + cut.start() + ", " + Words.quote(cut.rest());
    if (choices.contains(cut.rest())) {
      return new Mismatch(
          found
              + " is out of place. An operator belongs to a condition, after By;"
              + " Asc, Desc, NullsFirst or NullsLast belongs to a key, after OrderBy.");
    }
    List<String> near = Words.near(cut.rest(), choices);
    if (near.isEmpty() && schema.allowed() == null) {
      TypeRef type = schema.conditionPath(cut.start()).type();
      TypeRef owner = Objects.requireNonNullElse(Schema.memberOf(type), type);
      if (owner.raw().isSealed() || Schema.hasUnknownSubtypes(owner)) {
        // The dotted path is refused with advice on subtypes.
        schema.conditionPath(cut.start() + "." + Words.decapitalize(cut.rest()));
      }
    }
    return near.isEmpty()
        ? otherwise
        : new Mismatch(found + " is no operator or property.", Suggestion.of(cut.rest(), near));
  }

  private record Cut(String start, String rest) {}

  /** The ways to cut a run of words into a path that exists and a rest, the longest path first. */
  private List<Cut> cuts(String words) {
    List<Cut> cuts = new ArrayList<>();
    new PathReader(words, schema)
        .at(0)
        .forEach(
            (end, path) -> {
              if (end < words.length() && Character.isUpperCase(words.charAt(end))) {
                cuts.add(0, new Cut(path.values().get(0), words.substring(end)));
              }
            });
    return cuts;
  }

  private boolean isPath(String words) {
    return new PathReader(words, schema).at(0).containsKey(words.length());
  }

  Mismatch ofSubject(int at, Subject subject, Nouns nouns) {
    int by = Math.max(Spelling.after(name, at, "By"), Spelling.after(name, at, "OrderBy"));
    if (by >= 0) {
      return ofMissingPath(by);
    }
    Mismatch selected = SelectedProperty.in(name, at, subject, schema, nouns);
    if (selected != null) {
      return selected;
    }
    int end = name.indexOf("By", at + 1);
    String found = name.substring(at, end < 0 ? name.length() : end);
    List<String> expected =
        new ArrayList<>(List.of("By", "All", "One", "Distinct", "First", "Top", "OrderBy"));
    expected.addAll(
        List.of(nouns.element(), Words.plurals(nouns.element()).get(0), nouns.collection()));
    String problem =
        Words.quote(found) + " has no meaning after " + Words.quote(name.substring(0, at)) + ".";
    return end < 0 && Words.nearest(found, expected) == null
        ? new Mismatch(
            problem + " A finder goes on with By and a property; any other method needs a body.")
        : new Mismatch(problem, Suggestion.among(found, expected));
  }

  Mismatch ofMissingPath(int at) {
    String rest = name.substring(at);
    String expected =
        rest.split("_", -1).length > Path.MOST_STEPS
            ? "a path of at most " + Path.MOST_STEPS + " steps"
            : "a property";
    String advice =
        rest.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
            ? ""
            : " Use only letters, digits and _.";
    return new Mismatch(
        "expected "
            + expected
            + " after "
            + Words.quote(name.substring(0, at))
            + ", found "
            + (rest.isEmpty() ? "nothing" : Words.quote(rest))
            + "."
            + advice);
  }
}
