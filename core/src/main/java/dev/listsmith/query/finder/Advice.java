package dev.listsmith.query.finder;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Suggestion;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.Rewordings;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.name.Verb;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the name that was probably meant, for the message on one that was refused. Each guess is
 * tried in the refused name's place, and is offered only if it works there.
 */
public final class Advice {
  /** Names may come from outside, so one refusal may parse only so many corrections. */
  private static final int MOST_TRIALS = 24;

  private final Catalog catalog;
  private final Signature signature;
  private final Schema schema;
  private int trials;

  public Advice(Catalog catalog, Signature signature) {
    this.catalog = catalog;
    this.signature = signature;
    this.schema =
        signature.isDeclared() ? catalog.context().codeSchema() : catalog.context().textSchema();
  }

  /**
   * Adds advice to the fault of a query. A whole name that works is offered before a single word.
   */
  public Mismatch onFault(Mismatch fault) {
    String meant = reworded();
    if (meant != null) {
      return fault.suggesting(wholeName(meant));
    }
    Suggestion guess = fault.suggestion();
    String name = Spelling.camelCase(signature.name());
    String best = best(guess.candidates(), word -> Spelling.replacing(name, guess.found(), word));
    return fault.suggesting(guess.keeping(word -> word.equals(best)));
  }

  /** Refuses a name that is no query's, and offers a query or one of the type's other methods. */
  public Mismatch onUnknownName(String reason, Collection<String> otherNames) {
    String meant = reworded();
    return new Mismatch(reason, wholeName(meant != null ? meant : respelled(otherNames)));
  }

  private Suggestion wholeName(@Nullable String meant) {
    return meant == null ? Suggestion.NONE : Suggestion.of(signature.name(), List.of(meant));
  }

  private @Nullable String reworded() {
    // On maps and lenient types nearly any guess would parse, so none is worth offering.
    if (schema.isOpenEnded() || signature.arity() == NameParser.ANY_ARITY) {
      return null;
    }
    return Rewordings.of(Spelling.camelCase(signature.name()))
        .filter(this::isConvincing)
        .findFirst()
        .orElse(null);
  }

  private boolean isConvincing(String name) {
    try {
      Query query = read(name, signature.returned());
      // Never steer anyone to a delete on a guess. Nor to a property of type Object: every
      // operator fits that, so a fit is no sign that the guess is right.
      return query != null
          && !query.changes()
          && takesTheArguments(query)
          && query.filter().leaves().stream()
              .noneMatch(leaf -> leaf.path().type().raw() == Object.class);
    } catch (Mismatch mismatch) {
      return false;
    }
  }

  private @Nullable String respelled(Collection<String> otherNames) {
    String name = signature.name();
    List<String> names = new ArrayList<>(otherNames);
    schema.names().forEach(property -> names.add(Words.plurals(property).get(0)));
    ByType.permitted(catalog.context())
        .map(subtype -> Words.decapitalize(subtype.getSimpleName()))
        .forEach(one -> names.addAll(List.of(Words.plurals(one).get(0), one)));
    for (String near : Words.near(name, names)) {
      if (!near.equals(name) && (otherNames.contains(near) || works(near, true))) {
        return near;
      }
    }
    int firstWord = Spelling.firstWordLength(name);
    List<String> verbs = Arrays.stream(Verb.values()).map(Verb::word).toList();
    List<String> withVerb =
        Words.near(name.substring(0, firstWord), verbs).stream()
            .map(verb -> verb + name.substring(firstWord))
            .toList();
    return firstWord < name.length() ? best(withVerb, List::of) : null;
  }

  /**
   * The first candidate that gives a working name. Second best is one that leaves a fault outside
   * the name, which the next message explains: a declared return type, or a call's arguments.
   */
  private @Nullable String best(List<String> candidates, Function<String, List<String>> names) {
    for (boolean wholly : new boolean[] {true, false}) {
      trials = 0;
      for (String candidate : candidates) {
        if (names.apply(candidate).stream().anyMatch(name -> works(name, wholly))) {
          return candidate;
        }
      }
    }
    return null;
  }

  /** Whether a name works, at once or when the advice on its other misspelt words is followed. */
  private boolean works(String name, boolean wholly) {
    if (++trials > MOST_TRIALS) {
      return false;
    }
    try {
      Query query = read(name, wholly ? signature.returned() : null);
      return query != null
          && (signature.isDeclared() || !query.changes())
          && (!wholly || takesTheArguments(query));
    } catch (Mismatch fault) {
      Suggestion next = fault.suggestion();
      return next.candidates().stream()
          .flatMap(word -> Spelling.replacing(name, next.found(), word).stream())
          .anyMatch(corrected -> works(corrected, wholly));
    }
  }

  private @Nullable Query read(String name, @Nullable TypeRef returned) {
    return catalog.read(signature.as(name, returned), schema);
  }

  private boolean takesTheArguments(Query query) {
    return query.filter().arity() == signature.arity();
  }
}
