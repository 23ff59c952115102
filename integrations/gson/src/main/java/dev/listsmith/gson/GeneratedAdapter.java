package dev.listsmith.gson;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.listsmith.bridge.GuardedCollection;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Gson often goes by the class of a value, which for a collection of ours is a generated one. This
 * passes the value on to the adapter of its declared type, which may be the user's own.
 */
final class GeneratedAdapter extends TypeAdapter<Object> {
  private final Gson gson;

  GeneratedAdapter(Gson gson) {
    this.gson = gson;
  }

  @Override
  @SuppressWarnings("unchecked") // the value is of its declared type
  public void write(JsonWriter out, Object value) throws IOException {
    GuardedCollection collection = Objects.requireNonNull(GuardedCollection.of(value));
    Class<?> type = collection.declaredType();
    TypeAdapter<Object> declared = (TypeAdapter<Object>) gson.getAdapter(type);
    if (ListsmithTypeAdapterFactory.isGsonsOwn(declared) || type.getTypeParameters().length > 0) {
      // The class alone does not tell the element, or does not pass for a declared type.
      TypeToken<?> list = TypeToken.getParameterized(List.class, collection.elementClass());
      ((TypeAdapter<Object>) gson.getAdapter(list)).write(out, collection.snapshot());
    } else {
      declared.write(out, value);
    }
  }

  @Override
  public Object read(JsonReader in) {
    throw new JsonIOException(
        "At "
            + in.getPath()
            + ": a generated class cannot be read. Give Gson the declared type, not the class of a value.");
  }
}
