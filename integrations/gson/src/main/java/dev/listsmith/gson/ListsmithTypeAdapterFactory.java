package dev.listsmith.gson;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.listsmith.CollectionFactory;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.Factories;
import org.jspecify.annotations.Nullable;

/**
 * Makes Gson write a declared collection as a plain array, and read it back as its own type,
 * through its hooks and rules.
 *
 * <p>An array is read whole, and enters whole or not at all. A broken rule is a {@link
 * com.google.gson.JsonParseException} whose cause is the {@link
 * dev.listsmith.InvariantViolationException}, and whose message has the JSON path. A type with an
 * adapter of your own is left to that, unless a factory is registered for it.
 *
 * <p>JSON carries the elements and nothing else. A rule that a factory adds holds after reading
 * only if that factory is given to {@link #withFactory}.
 *
 * <pre>{@code
 * Gson gson = new GsonBuilder().registerTypeAdapterFactory(new ListsmithTypeAdapterFactory()).create();
 * Books books = gson.fromJson(json, Books.class);
 * }</pre>
 */
public final class ListsmithTypeAdapterFactory implements TypeAdapterFactory {
  private final Factories factories;

  /** Makes one with no factories, which is also what {@code ServiceLoader} finds. */
  public ListsmithTypeAdapterFactory() {
    this(Factories.NONE);
  }

  private ListsmithTypeAdapterFactory(Factories factories) {
    this.factories = factories;
  }

  /**
   * Reads a factory's type with that factory: for constructor arguments, settings and added rules.
   * A factory of a generic type serves its element class and the subclasses of that. Of two that
   * fit, the later wins.
   *
   * @param factory makes one empty collection now, to be checked
   * @return a new adapter factory, which may share a {@code Gson} with others
   * @throws dev.listsmith.DefinitionException with every fault of the declaration and the settings
   */
  public ListsmithTypeAdapterFactory withFactory(CollectionFactory<?, ?> factory) {
    return new ListsmithTypeAdapterFactory(factories.with(factory));
  }

  @Override
  @SuppressWarnings("unchecked") // each adapter takes and gives values of the type asked for
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    return (TypeAdapter<T>) adapterFor(gson, type);
  }

  private @Nullable TypeAdapter<?> adapterFor(Gson gson, TypeToken<?> type) {
    Class<?> raw = type.getRawType();
    if (DeclaredTypes.isGenerated(raw)) {
      return new GeneratedAdapter(gson).nullSafe();
    } else if (!DeclaredTypes.mayBeDeclared(raw)) {
      return null;
    }
    TypeToken<?> element = TypeToken.get(ElementTypes.of(type.getType()));
    CollectionFactory<Object, ?> factory = factories.find(raw, element.getRawType());
    if (factory != null) {
      return new DeclaredAdapter(gson, raw, element, factory).nullSafe();
    } else if (!DeclaredTypes.isDeclared(raw, element.getRawType())) {
      return null;
    }
    factory = DeclaredTypes.defaultFactory(raw, element.getRawType());
    return new OwnWayFirst(
        gson, this, type, new DeclaredAdapter(gson, raw, element, factory).nullSafe());
  }

  /** Gson's two ways with an unknown type, neither of which can make an abstract one. */
  static boolean isGsonsOwn(TypeAdapter<?> adapter) {
    String name = adapter.getClass().getName();
    return name.startsWith("com.google.gson.internal.bind.CollectionTypeAdapterFactory$")
        || name.startsWith("com.google.gson.internal.bind.ReflectiveTypeAdapterFactory$");
  }
}
