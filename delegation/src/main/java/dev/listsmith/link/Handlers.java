package dev.listsmith.link;

import dev.listsmith.declare.CheckedType;
import dev.listsmith.declare.ContentsMethod;
import dev.listsmith.declare.Faults;
import dev.listsmith.declare.HandledMethod;
import dev.listsmith.declare.Place;
import dev.listsmith.declare.SaveMethod;
import dev.listsmith.declare.Signatures;
import dev.listsmith.list.GuardedList;
import dev.listsmith.list.Handler;
import dev.listsmith.list.KeyedChanges;
import dev.listsmith.list.ReadingMethods;
import dev.listsmith.query.finder.Lookups;
import dev.listsmith.query.finder.Query;
import dev.listsmith.query.finder.Runner;
import dev.listsmith.query.jit.Invoker;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the handler that generated code calls for each {@link HandledMethod}. */
final class Handlers {
  private Handlers() {}

  /** The handlers by their numbers. The list is complete only if the type has no fault. */
  static List<Handler> of(CheckedType checked, Faults faults) {
    List<Handler> handlers = new ArrayList<>();
    for (HandledMethod handled : checked.declaration().handledMethods()) {
      try {
        if (handled instanceof HandledMethod.ByName named) {
          Query query = checked.queries().of(named);
          SaveMethod save = checked.queries().saveOf(named);
          ContentsMethod contents = checked.queries().contentsOf(named);
          if (save != null) {
            handlers.add(saving(save));
          } else if (contents != null) {
            handlers.add(contents == ContentsMethod.SET_ALL ? settingAll() : copying());
          } else if (query != null) {
            handlers.add(new QueryHandler(query));
          }
        } else if (handled instanceof HandledMethod.ByLookup lookup) {
          handlers.add(lookingUp(lookup, checked));
        } else {
          handlers.add(reading(((HandledMethod.ToDelegate) handled).delegate()));
        }
      } catch (Mismatch unreachable) {
        faults.add(Place.of(handled.method()), unreachable);
      }
    }
    return handlers;
  }

  private static Handler saving(SaveMethod save) {
    return new Handler() {
      @Override
      public @Nullable Object run(GuardedList list, @Nullable Object[] arguments) {
        if (!save.all()) {
          return KeyedChanges.save(list, save.key(), arguments[0]);
        }
        KeyedChanges.saveAll(list, save.key(), elementsIn(arguments[0]));
        return null;
      }
    };
  }

  private static Handler settingAll() {
    return new Handler() {
      @Override
      public @Nullable Object run(GuardedList list, @Nullable Object[] arguments) {
        Iterable<?> elements = elementsIn(arguments[0]);
        list.edit(
            draft -> {
              draft.clear();
              Collections.addAll(draft, ReadingMethods.arrayOf(elements));
            });
        return null;
      }
    };
  }

  private static Handler copying() {
    return new Handler() {
      @Override
      public Object run(GuardedList list, @Nullable Object[] arguments) {
        return Collections.unmodifiableList(Arrays.asList(list.toArray()));
      }
    };
  }

  private static Iterable<?> elementsIn(@Nullable Object iterableOrArray) {
    Object many = Objects.requireNonNull(iterableOrArray, "elements");
    return many instanceof Iterable<?> elements ? elements : Values.listOf(many);
  }

  private static Handler lookingUp(HandledMethod.ByLookup handled, CheckedType checked) {
    Lookups lookups = checked.queries().lookups();
    TypeRef returned = Signatures.returnOf(handled.method(), checked.type());
    boolean presence = returned.boxed() == Boolean.class;
    // A method's name cannot show how its key is capitalized.
    boolean ignoreCase = handled.lookup().value().isEmpty();
    String key =
        ignoreCase
            ? Objects.requireNonNullElse(
                KotlinMethod.propertyOf(handled.method()), KotlinMethod.nameOf(handled.method()))
            : handled.lookup().value();
    return new Handler() {
      @Override
      public @Nullable Object run(GuardedList list, @Nullable Object[] arguments) {
        Object found = lookups.first(list, key, ignoreCase);
        return presence ? (Object) (found != null) : Optionals.wrap(returned.raw(), found);
      }
    };
  }

  private static Handler reading(AccessibleObject delegate) {
    return delegate instanceof Field field
        ? new DelegateReader(field, Access.invoker(field))
        : new DelegateReader((Method) delegate, Access.invoker((Method) delegate));
  }

  /** Runs a query until it is busy, and then gives way to that query's own runner. */
  private static final class QueryHandler extends Handler {
    private final Query query;

    QueryHandler(Query query) {
      this.query = query;
    }

    @Override
    public @Nullable Object run(GuardedList list, @Nullable Object[] arguments) {
      Runner own = query.own();
      if (own != null) {
        giveWayTo(own);
      }
      return query.run(list, arguments);
    }
  }

  /** Given the instance, gives the object that one of its methods forwards to. */
  private static final class DelegateReader extends Handler {
    private final Member delegate;
    private final Invoker reader;

    DelegateReader(Member delegate, Invoker reader) {
      this.delegate = delegate;
      this.reader = reader;
    }

    @Override
    public Object run(GuardedList list, @Nullable Object[] arguments) {
      Object receiver = reader.invoke(arguments[0], null);
      if (receiver == null) {
        throw new NullPointerException(
            "Cannot forward to "
                + delegate.getDeclaringClass().getSimpleName()
                + "."
                + delegate.getName()
                + ", which is null.");
      }
      return receiver;
    }
  }
}
