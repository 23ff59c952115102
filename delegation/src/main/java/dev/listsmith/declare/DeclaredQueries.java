package dev.listsmith.declare;

import dev.listsmith.Forward;
import dev.listsmith.LookupBy;
import dev.listsmith.query.finder.Advice;
import dev.listsmith.query.finder.Catalog;
import dev.listsmith.query.finder.Lookups;
import dev.listsmith.query.finder.Query;
import dev.listsmith.query.finder.Signature;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The queries that a type's bodiless methods stand for, checked against its element type. */
public final class DeclaredQueries {
  private final TypeRef type;
  private final Catalog catalog;
  private final Lookups lookups;
  private final Map<Method, Query> byMethod = new HashMap<>();
  private final Map<Method, SaveMethod> saves = new HashMap<>();
  private final Map<Method, ContentsMethod> ofContents = new HashMap<>();
  private final Map<String, List<Query>> byName = new HashMap<>();

  DeclaredQueries(
      Declaration declaration,
      TypeRef type,
      Catalog catalog,
      DeclaredRules rules,
      PropertyPaths paths) {
    this.type = type;
    this.catalog = catalog;
    List<Path> lookupPaths = new ArrayList<>();
    for (Annotations.OnType<LookupBy> by : Annotations.onTypes(type.raw(), LookupBy.class)) {
      lookupPaths.addAll(paths.resolve(Place.of(by), List.of(by.annotation().value())));
    }
    this.lookups = new Lookups(catalog, lookupPaths);
    for (HandledMethod handled : declaration.handledMethods()) {
      Method method = handled.method();
      try {
        if (handled instanceof HandledMethod.ByName named) {
          read(named, rules);
        } else if (handled instanceof HandledMethod.ByLookup) {
          checkLookup(method);
        }
      } catch (Mismatch mismatch) {
        paths.faults().add(Place.of(method), mismatch);
      }
    }
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Finds elements by the properties that {@code @LookupBy} names. */
  public Lookups lookups() {
    return lookups;
  }

  /** The query that a method stands for, or null if the method has a fault. */
  public @Nullable Query of(HandledMethod.ByName method) {
    return byMethod.get(method.method());
  }

  /** The queries, with their overloads, as {@code call} looks for them. */
  public Map<String, List<Query>> byName() {
    return byName;
  }

  /** What a method saves by, or null if it is no save. */
  public @Nullable SaveMethod saveOf(HandledMethod.ByName method) {
    return saves.get(method.method());
  }

  /** Which of {@code setAll} and {@code toList} a method is, or null if it is neither. */
  public @Nullable ContentsMethod contentsOf(HandledMethod.ByName method) {
    return ofContents.get(method.method());
  }

  boolean hasQueries() {
    return !byMethod.isEmpty();
  }

  /** Whether release 1.1 would have refused a method for its name. */
  boolean haveLaterMeaning() {
    return !ofContents.isEmpty() || byMethod.values().stream().anyMatch(Query::hasLaterMeaning);
  }

  /** Kotlin's {@code val titles} is read by that name, unless {@code getTitles} is a query. */
  private void read(HandledMethod.ByName named, DeclaredRules rules) {
    Method method = named.method();
    try {
      readAs(Objects.requireNonNullElse(named.target(), KotlinMethod.nameOf(method)), named, rules);
    } catch (Mismatch asMethod) {
      String property = named.target() == null ? KotlinMethod.propertyOf(method) : null;
      if (property == null) {
        throw asMethod;
      }
      readAs(property, named, rules);
    }
  }

  private void readAs(String name, HandledMethod.ByName named, DeclaredRules rules) {
    Method method = named.method();
    TypeRef element = Objects.requireNonNull(type.content());
    Signature signature =
        Signature.declared(
            name,
            Signatures.parametersOf(method, type),
            named.dropsResult() ? TypeRef.of(void.class) : Signatures.returnOf(method, type));
    // Without a parameter, a save's name may be a projection's, as in saveByIds().
    SaveMethod save =
        method.getParameterCount() == 0
            ? null
            : SaveMethod.read(signature, element, rules.uniqueKeys());
    if (save != null) {
      saves.put(method, save);
      return;
    }
    Query query = queryOf(signature, named.asListMethod());
    ContentsMethod contents = ContentsMethod.named(name);
    if (query != null) {
      byMethod.put(method, query);
      if (named.target() == null) { // the return type of a forward is no concern of call's
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(query);
      }
    } else if (contents != null) {
      contents.check(signature, element);
      ofContents.put(method, contents);
    } else {
      throw unknown(signature, named);
    }
  }

  private @Nullable Query queryOf(Signature signature, @Nullable Mismatch asListMethod) {
    try {
      return catalog.declare(signature);
    } catch (Mismatch mismatch) {
      throw asListMethod != null ? asListMethod : new Advice(catalog, signature).onFault(mismatch);
    }
  }

  private Mismatch unknown(Signature signature, HandledMethod.ByName named) {
    String reason =
        named.method().isAnnotationPresent(Forward.class) || named.target() != null
            ? "the list has no method " + Words.quote(signature.name()) + "."
            : "it is no method of List, finder, aggregate or projection. Give it a body, or @Forward.";
    return named.asListMethod() != null
        ? named.asListMethod()
        : new Advice(catalog, signature).onUnknownName(reason, ListMethods.names());
  }

  private void checkLookup(Method method) {
    TypeRef returned = Signatures.returnOf(method, type);
    TypeRef element = Objects.requireNonNull(type.content());
    if (lookups.isEmpty()) {
      throw new Mismatch("@Lookup needs @LookupBy on the type, to say which properties hold keys.");
    } else if (method.getParameterCount() > 0) {
      throw new Mismatch(
          "a @Lookup method takes no arguments. For a key that varies, use lookup(key).");
    } else if (returned.boxed() != Boolean.class && !returned.withoutOptional().accepts(element)) {
      throw new Mismatch(
          "cannot return "
              + returned
              + ". Declare "
              + element
              + ", Optional<"
              + element
              + "> or boolean.");
    }
  }
}
