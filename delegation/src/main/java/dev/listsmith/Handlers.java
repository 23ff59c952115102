package dev.listsmith;

import dev.listsmith.guard.GuardedList;
import dev.listsmith.guard.Handler;
import dev.listsmith.query.finder.Advice;
import dev.listsmith.query.finder.Catalog;
import dev.listsmith.query.finder.EqualityFinder;
import dev.listsmith.query.finder.Lookups;
import dev.listsmith.query.finder.Query;
import dev.listsmith.query.finder.Signature;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.runtime.Invoker;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the handler for each method that is not a plain forward. */
final class Handlers {
  final List<Handler> handlers = new ArrayList<>();

  /** The declared queries that a call by name may run. */
  final Map<String, List<Query>> queries = new HashMap<>();

  private final TypeRef type;
  private final Catalog catalog;
  private final Lookups keys;

  Handlers(Layout layout, TypeRef type, Catalog catalog, Lookups keys, Faults faults) {
    this.type = type;
    this.catalog = catalog;
    this.keys = keys;
    for (Layout.Slot slot : layout.slots) {
      try {
        handlers.add(handler(slot));
      } catch (Mismatch mismatch) {
        faults.add(slot.method(), mismatch.reason());
      }
    }
  }

  private Handler handler(Layout.Slot slot) {
    if (slot instanceof Layout.Slot.Key key) {
      return byKey(key.method(), key.lookup());
    } else if (slot instanceof Layout.Slot.Holder holder) {
      return holder.holder() instanceof Field field
          ? new HolderReader(field, Access.function(field))
          : new HolderReader((Method) holder.holder(), Access.function((Method) holder.holder()));
    }
    Query query = query(slot.method(), ((Layout.Slot.Query) slot).otherwise());
    queries.computeIfAbsent(slot.method().getName(), unused -> new ArrayList<>()).add(query);
    EqualityFinder quick = slot.method().getParameterCount() == 1 ? EqualityFinder.of(query) : null;
    return quick == null ? query::run : new Keyed(query, quick);
  }

  private Query query(Method method, @Nullable Mismatch otherwise) {
    Signature signature =
        Signature.declared(
            method.getName(),
            MethodGroup.parametersOf(method, type),
            MethodGroup.returnOf(method, type));
    Query query;
    try {
      query = catalog.declare(signature);
    } catch (Mismatch mismatch) {
      throw otherwise != null ? otherwise : new Advice(catalog, signature).onFault(mismatch);
    }
    if (query == null) {
      throw otherwise != null
          ? otherwise
          : new Advice(catalog, signature)
              .onUnknownName(
                  "it is no method of List, finder, aggregate or projection. Give it a body, or @Forward.",
                  ListMethods.names());
    }
    return query;
  }

  private Handler byKey(Method method, Lookup lookup) {
    TypeRef returned = MethodGroup.returnOf(method, type);
    TypeRef element = Objects.requireNonNull(type.content());
    boolean presence = returned.boxed() == Boolean.class;
    if (keys.isEmpty()) {
      throw new Mismatch("@Lookup needs @LookupBy on the type, to say which properties hold keys.");
    } else if (method.getParameterCount() > 0) {
      throw new Mismatch(
          "a @Lookup method takes no arguments. For a key that varies, use lookup(key).");
    } else if (!presence && !returned.withoutOptional().accepts(element)) {
      throw new Mismatch(
          "cannot return "
              + returned
              + ". Declare "
              + element
              + ", Optional<"
              + element
              + "> or boolean.");
    }
    boolean byName = lookup.value().isEmpty();
    String key = byName ? method.getName() : lookup.value();
    return (list, arguments) -> {
      Object found = keys.first(list, key, byName);
      return presence ? (Object) (found != null) : Optionals.wrap(returned.raw(), found);
    };
  }

  /** A finder that one look into one index may answer. */
  private record Keyed(Query query, EqualityFinder quick) implements Handler {
    @Override
    public @Nullable Object run(GuardedList list, @Nullable Object[] arguments) {
      return query.run(list, arguments);
    }

    @Override
    public @Nullable Object runWith(GuardedList list, @Nullable Object argument) {
      return quick.run(list, argument);
    }

    @Override
    public @Nullable Object runWithInt(GuardedList list, int argument) {
      return quick.run(list, argument);
    }
  }

  /** Given the instance, gives the object that one of its methods forwards to. */
  private record HolderReader(Member holder, Invoker reader) implements Handler {
    @Override
    public @Nullable Object run(GuardedList list, @Nullable Object[] arguments) {
      return runWith(list, arguments[0]);
    }

    @Override
    public Object runWith(GuardedList list, @Nullable Object instance) {
      Object receiver = reader.invoke(instance, null);
      if (receiver == null) {
        throw new NullPointerException(
            "Cannot forward to "
                + holder.getDeclaringClass().getSimpleName()
                + "."
                + holder.getName()
                + ", which is null.");
      }
      return receiver;
    }
  }
}
