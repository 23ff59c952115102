package dev.listsmith.declare;

import dev.listsmith.LookupBy;
import dev.listsmith.query.finder.Advice;
import dev.listsmith.query.finder.Catalog;
import dev.listsmith.query.finder.Lookups;
import dev.listsmith.query.finder.Query;
import dev.listsmith.query.finder.Signature;
import dev.listsmith.query.message.Mismatch;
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
        SaveMethod save = handled instanceof HandledMethod.ByName ? readSave(method, rules) : null;
        if (save != null) {
          saves.put(method, save);
        } else if (handled instanceof HandledMethod.ByName named) {
          Query query = read(method, named.asListMethod());
          byMethod.put(method, query);
          byName.computeIfAbsent(query.toString(), unused -> new ArrayList<>()).add(query);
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

  /** Without a parameter, such a name may be a projection's, as in {@code saveByIds()}. */
  private @Nullable SaveMethod readSave(Method method, DeclaredRules rules) {
    return method.getParameterCount() == 0
        ? null
        : SaveMethod.read(
            signatureOf(method, KotlinMethod.nameOf(method)),
            Objects.requireNonNull(type.content()),
            rules.uniqueKeys());
  }

  private Signature signatureOf(Method method, String name) {
    return Signature.declared(
        name, Signatures.parametersOf(method, type), Signatures.returnOf(method, type));
  }

  /** Kotlin's {@code val titles} is read by that name, unless {@code getTitles} is a query. */
  private Query read(Method method, @Nullable Mismatch asListMethod) {
    try {
      return read(signatureOf(method, KotlinMethod.nameOf(method)), asListMethod);
    } catch (Mismatch asMethod) {
      String property = KotlinMethod.propertyOf(method);
      if (property == null) {
        throw asMethod;
      }
      return read(signatureOf(method, property), asListMethod);
    }
  }

  private Query read(Signature signature, @Nullable Mismatch asListMethod) {
    Query query;
    try {
      query = catalog.declare(signature);
    } catch (Mismatch mismatch) {
      throw asListMethod != null ? asListMethod : new Advice(catalog, signature).onFault(mismatch);
    }
    if (query == null) {
      throw asListMethod != null
          ? asListMethod
          : new Advice(catalog, signature)
              .onUnknownName(
                  "it is no method of List, finder, aggregate or projection. Give it a body, or @Forward.",
                  ListMethods.names());
    }
    return query;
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
