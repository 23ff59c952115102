package dev.listsmith.query.name;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Schema;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Parses a camelCase name against the real properties of the element type.
 *
 * <p>A name cannot simply be cut at its keywords, because a property may be called {@code
 * termsAndConditions} or {@code checkIn}. So the parser tries every way to read it: {@link Subject}
 * reads the words before {@code By}, {@link PathReader} finds each path that can start at a given
 * place, and {@link TailParser} reads the operators, the joining words and the sort keys between
 * the paths. Each reading has a cost. Letters that no known property explains cost most, then each
 * step into a nested property, then a difference of case. The cheapest reading wins. Among equals
 * the number of arguments decides, and if it cannot, the name is refused as ambiguous.
 *
 * <p>Names may come from outside, so trying every way must not take exponential time. Each place in
 * the name is read once, and only its few cheapest {@link Readings} are remembered.
 *
 * <p>A name with no reading is parsed a second time, with any word allowed as a property. That
 * shows which word was meant as one, and {@link NameDiagnosis} says what is wrong with it.
 */
public final class NameParser {
  /** For when the number of arguments is not known: then any reading will do. */
  public static final int ANY_ARITY = -1;

  /** A name's first part, and its conditions and sort keys. */
  public record Parsed<H>(H head, Tail tail) {}

  /** The path that an aggregate measures, and the path that it groups by. */
  public record PerGroup(String value, String group) {
    @Override
    public String toString() {
      return value + " per " + group;
    }
  }

  private final String name;
  private final Schema schema;
  private final int arity;

  public NameParser(String name, Schema schema, int arity) {
    this.name = name;
    this.schema = schema;
    this.arity = arity;
  }

  /**
   * Reads {@code verb [All|One] [Distinct] [(First|Top)[n]] [noun] [By ...] [OrderBy ...]}, or the
   * same with only {@code Last} between the verb and the noun.
   */
  public Parsed<Subject> finder(Verb verb, Nouns nouns) {
    Map<Integer, Subject> subjects = Subject.read(name, verb, nouns);
    Map<Integer, Readings<Subject>> heads = new TreeMap<>();
    for (Map.Entry<Integer, Subject> each : subjects.entrySet()) {
      heads.put(each.getKey(), Readings.of(each.getValue()));
    }
    Readings<Parsed<Subject>> readings = read(schema, unused -> heads);
    if (readings.isEmpty()) {
      NameDiagnosis diagnosis = new NameDiagnosis(name, schema);
      read(diagnosis.allowingAnyProperty(), unused -> heads)
          .values()
          .forEach(guess -> diagnosis.check(guess.tail()));
      Map.Entry<Integer, Subject> longest =
          Collections.max(subjects.entrySet(), Map.Entry.comparingByKey());
      throw diagnosis.ofSubject(longest.getKey(), longest.getValue(), nouns);
    }
    return choose(readings);
  }

  /** Reads {@code path [By ...] [OrderBy ...]} from a place in the name. */
  public Parsed<String> aggregate(int at) {
    return startingWithPaths(at, paths -> paths.ofValuesAt(at), List::of);
  }

  /** Reads {@code path Per path [By ...] [OrderBy ...]} from a place in the name. */
  public Parsed<PerGroup> aggregatePerGroup(int at) {
    return startingWithPaths(
        at, paths -> perGroup(at, paths), head -> List.of(head.value(), head.group()));
  }

  private Map<Integer, Readings<PerGroup>> perGroup(int at, PathReader paths) {
    Map<Integer, Readings<PerGroup>> heads = new TreeMap<>();
    for (Map.Entry<Integer, Readings<String>> value : paths.ofValuesAt(at).entrySet()) {
      int per = Spelling.after(name, value.getKey(), "Per");
      if (per >= 0) {
        for (Map.Entry<Integer, Readings<String>> group : paths.ofValuesAt(per).entrySet()) {
          heads
              .computeIfAbsent(group.getKey(), unused -> new Readings<>())
              .offer(value.getValue(), group.getValue(), PerGroup::new);
        }
      }
    }
    return heads;
  }

  private <H> Parsed<H> startingWithPaths(
      int at,
      Function<PathReader, Map<Integer, Readings<H>>> heads,
      Function<H, List<String>> pathsIn) {
    Readings<Parsed<H>> readings = read(schema, heads);
    if (readings.isEmpty()) {
      NameDiagnosis diagnosis = new NameDiagnosis(name, schema);
      for (Parsed<H> guess : read(diagnosis.allowingAnyProperty(), heads).values()) {
        pathsIn.apply(guess.head()).forEach(diagnosis::check);
        diagnosis.check(guess.tail());
      }
      throw diagnosis.ofMissingPath(at);
    }
    return choose(readings);
  }

  private <H> Readings<Parsed<H>> read(
      Schema properties, Function<PathReader, Map<Integer, Readings<H>>> heads) {
    PathReader paths = new PathReader(name, properties);
    TailParser tails = new TailParser(name, paths);
    Readings<Parsed<H>> readings = new Readings<>();
    for (Map.Entry<Integer, Readings<H>> head : heads.apply(paths).entrySet()) {
      readings.offer(head.getValue(), tails.tail(head.getKey()), Parsed::new);
    }
    return readings;
  }

  private <H> Parsed<H> choose(Readings<Parsed<H>> readings) {
    List<Parsed<H>> all = readings.values();
    if (all.size() == 1) {
      return all.get(0);
    }
    List<Parsed<H>> fitting =
        all.stream().filter(parsed -> parsed.tail().arity() == arity).toList();
    if (arity == ANY_ARITY
        && all.stream().map(parsed -> parsed.tail().arity()).distinct().count() == all.size()) {
      return all.get(0);
    } else if (fitting.size() == 1 && all.size() < Readings.MOST) {
      return fitting.get(0);
    }
    String ways =
        (fitting.size() > 1 ? fitting : all)
            .stream()
                .map(
                    parsed ->
                        Words.quote(
                            ((parsed.head() instanceof Subject ? "" : parsed.head())
                                    + " "
                                    + parsed.tail())
                                .strip()))
                .collect(Collectors.joining(" or "));
    throw new Mismatch(
        "the name can be read as "
            + ways
            + ". Put _ between the steps of a path, or Is after a property.");
  }
}
