package dev.listsmith.query.finder;

import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.Rewordings;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.name.Verb;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.value.Mismatch;
import dev.listsmith.query.value.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant, for the message on one that was refused. */
public final class Advice {
  private final Catalog catalog;
  private final Signature signature;
  private final Schema schema;

  public Advice(Catalog catalog, Signature signature) {
    this.catalog = catalog;
    this.signature = signature;
    this.schema = signature.isDeclared() ? catalog.codeSchema() : catalog.textSchema();
  }

  /** For a query with a fault. A name that would work beats any guess that the fault makes. */
  public Mismatch onFault(Mismatch fault) {
    String meant = reworded();
    return meant == null
        ? fault
        : new Mismatch(Words.withoutSuggestion(fault.reason()) + Words.didYouMean(meant));
  }

  /** For a name that is no query's. */
  public Mismatch onUnknownName(String reason, Collection<String> otherNames) {
    String meant = reworded();
    return new Mismatch(reason + Words.didYouMean(meant != null ? meant : respelled(otherNames)));
  }

  private @Nullable String reworded() {
    // Where any word is a property, it proves nothing that a guess parses.
    if (schema.isOpenEnded() || signature.arity() == NameParser.ANY_ARITY) {
      return null;
    }
    return Rewordings.of(Spelling.camelCase(signature.name()))
        .filter(this::works)
        .findFirst()
        .orElse(null);
  }

  private boolean works(String name) {
    try {
      Query query =
          catalog.read(
              new Signature(name, signature.parameters(), signature.returned(), signature.arity()),
              schema);
      // A guess is too little to send anyone to a delete, and any test fits a value of no type.
      return query != null
          && !query.deletes()
          && query.plan().filter().arity() == signature.arity()
          && query.plan().filter().leaves().stream()
              .noneMatch(leaf -> leaf.path().type().raw() == Object.class);
    } catch (Mismatch mismatch) {
      return false;
    }
  }

  private @Nullable String respelled(Collection<String> otherNames) {
    String name = signature.name();
    List<String> names = new ArrayList<>(otherNames);
    schema.names().forEach(property -> names.add(Words.plurals(property).get(0)));
    Classes.permitted(catalog.element().raw())
        .map(subtype -> Words.decapitalize(subtype.getSimpleName()))
        .forEach(one -> names.addAll(List.of(Words.plurals(one).get(0), one)));
    String nearest = Words.nearest(name, names);
    int firstWord = Spelling.firstWordLength(name);
    if (nearest == null && firstWord < name.length()) {
      String verb =
          Words.nearest(
              name.substring(0, firstWord), Arrays.stream(Verb.values()).map(Verb::word).toList());
      nearest = verb == null ? null : verb + name.substring(firstWord);
    }
    return name.equals(nearest) ? null : nearest;
  }
}
