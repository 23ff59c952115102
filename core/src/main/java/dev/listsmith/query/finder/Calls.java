package dev.listsmith.query.finder;

import dev.listsmith.query.jit.BoundedCache;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.SaveName;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.name.Subject;
import dev.listsmith.query.name.Verb;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs names that arrive as text. A name is tried as a declared finder, as a query on the element
 * type, as a query on the elements at hand, and last as a lookup key.
 */
public final class Calls {
  private static final int MOST_NAMES = 512;

  /**
   * A name, how many arguments precede the sorts, and how many there are in all. The equals and
   * hashCode that a record is given take long to link at their first use, so these are written by
   * hand.
   */
  private record Asked(String name, int arity, int count) {
    Asked {
      Objects.requireNonNull(name, "name");
    }

    Signature signature() {
      return new Signature(name, null, null, arity, count > arity || arity == NameParser.ANY_ARITY);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Asked asked
          && arity == asked.arity
          && count == asked.count
          && name.equals(asked.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode() + count;
    }
  }

  private final Catalog catalog;
  private final Lookups lookups;
  private final Map<String, List<Query>> declared;
  private final Map<String, List<UserMethod>> userMethods;
  private final BoundedCache<Asked, Call> known = new BoundedCache<>(MOST_NAMES);

  public Calls(
      Catalog catalog,
      Lookups lookups,
      Map<String, List<Query>> declared,
      Map<String, List<UserMethod>> userMethods) {
    this.catalog = catalog;
    this.lookups = lookups;
    this.declared = declared;
    this.userMethods = userMethods;
  }

  public @Nullable Object call(Source source, String name, @Nullable Object[] arguments) {
    try {
      // The key is made a second time for a new name, so that the JIT need not allocate the first.
      Call call = known.get(asked(name, arguments));
      return (call != null ? call : resolveAnew(source, asked(name, arguments)))
          .run(source, arguments);
    } catch (Mismatch mismatch) {
      throw Refusals.of(name, mismatch);
    }
  }

  public String explain(Source source, String name, @Nullable Object[] arguments) {
    try {
      return resolve(source, asked(name, arguments)).explain(source, arguments);
    } catch (Mismatch mismatch) {
      throw Refusals.of(name, mismatch);
    }
  }

  public boolean respondsTo(Source source, String name) {
    try {
      Call call = resolve(source, new Asked(name, NameParser.ANY_ARITY, NameParser.ANY_ARITY));
      return !(call instanceof LookupCall lookup)
          || name.endsWith("?")
          || lookup.element(source) != null;
    } catch (Mismatch mismatch) {
      return false;
    }
  }

  private static Asked asked(String name, @Nullable Object[] arguments) {
    return new Asked(name, QueryCall.arityOf(arguments), arguments.length);
  }

  private Call resolve(Source source, Asked asked) {
    Call call = known.get(asked);
    return call != null ? call : resolveAnew(source, asked);
  }

  private Call resolveAnew(Source source, Asked asked) {
    String name = asked.name();
    String camelCase = Spelling.camelCase(name);
    if (LookupCall.isMarked(name)) {
      if (lookups.isEmpty() || asked.count() > 0) {
        throw new Mismatch(
            "a name that ends in ! or ? is a key: it takes no arguments, and the type needs @LookupBy.");
      }
      return new LookupCall(lookups, name);
    }
    Mismatch fault = null;
    try {
      Call call = fromDeclarations(asked, camelCase);
      if (call != null) {
        return known.put(asked, call);
      }
    } catch (Mismatch mismatch) {
      fault = mismatch;
    }
    Call call = asked.count() > 0 ? null : fromElements(source, name);
    if (call != null) {
      return call;
    }
    if (asked.count() > 0 && SaveName.of(name) != null) {
      throw Refusals.changeByName();
    }
    Advice advice = new Advice(catalog, asked.signature());
    String noKey = lookups.isEmpty() ? "" : ", and no element has that key";
    throw fault != null
        ? advice.onFault(fault)
        : advice.onUnknownName(
            "this is no finder, aggregate, projection or type of element" + noKey + ".",
            Words.near(name, declared.keySet()).stream()
                .filter(other -> canRun(other, asked))
                .toList());
  }

  /** Whether a declared name would run in the asked one's place. A delete, for one, would not. */
  private boolean canRun(String name, Asked asked) {
    try {
      Asked other = new Asked(name, asked.arity(), asked.count());
      return known.get(other) != null || fromDeclarations(other, Spelling.camelCase(name)) != null;
    } catch (Mismatch mismatch) {
      return false;
    }
  }

  /**
   * What the name means from the types alone, which can be cached; null if it means nothing there.
   */
  private @Nullable Call fromDeclarations(Asked asked, String camelCase) {
    Signature signature = asked.signature();
    Call own = declaredCall(asked, camelCase, signature);
    if (own != null && catalog.context().textSchema().allowed() == null) {
      return own;
    }
    // An allow-list binds declared finders too: a route that passes names on relies on it.
    Query query = catalog.readText(signature);
    if (query == null) {
      return own instanceof QueryCall call && call.namesNoProperty() ? own : null;
    }
    // The declared one may have read the name as another property, which is not listed.
    return own == null || (own instanceof QueryCall call && !call.readsAs(query))
        ? new QueryCall(query)
        : own;
  }

  private @Nullable Call declaredCall(Asked asked, String camelCase, Signature signature) {
    boolean any = asked.arity() == NameParser.ANY_ARITY;
    List<UserMethod> bodies =
        named(userMethods, camelCase, asked).stream()
            .filter(body -> any || UserMethodCall.takes(body, asked.count()))
            .toList();
    if (!bodies.isEmpty() && isFinder(camelCase, signature)) {
      return new UserMethodCall(bodies);
    }
    boolean sorted = asked.count() > asked.arity();
    return named(declared, camelCase, asked).stream()
        .sorted(Comparator.comparing(query -> query.takesSorts() != sorted))
        .map(QueryCall::new)
        .filter(call -> any || call.takes(asked.arity()))
        .findFirst()
        .orElse(null);
  }

  private static <T> List<T> named(Map<String, List<T>> methods, String camelCase, Asked asked) {
    return methods.getOrDefault(asked.name(), methods.getOrDefault(camelCase, List.of()));
  }

  /**
   * Whether a method of the user's is named like a query. Text may run no other, since a body can
   * do anything.
   */
  private boolean isFinder(String camelCase, Signature signature) {
    Verb verb = Verb.of(camelCase);
    if (verb != null && Subject.isFollowedByBy(camelCase, verb, catalog.context().nouns())) {
      return !verb.changes();
    }
    try {
      Query query = catalog.declare(signature);
      return query != null && !query.changes();
    } catch (Mismatch notAQuery) {
      return false;
    }
  }

  /** What the name means only for the elements at hand, so that it cannot be cached. */
  private @Nullable Call fromElements(Source source, String name) {
    Query query = catalog.readOnElements(name, source.table());
    if (query != null) {
      return new QueryCall(query);
    }
    LookupCall lookup = new LookupCall(lookups, name);
    return !lookups.isEmpty() && lookup.element(source) != null ? lookup : null;
  }
}
