package dev.listsmith.gson;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DefinitionException;
import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.GuardedCollection;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** Writes a declared type as Gson would write a list, and makes one from an array in one load. */
final class DeclaredAdapter extends TypeAdapter<Iterable<?>> {
  private final String typeName;
  private final CollectionFactory<Object, ?> factory;
  private final TypeAdapter<?> elements;
  private final TypeAdapter<List<?>> lists;

  @SuppressWarnings("unchecked") // the token is that of a list
  DeclaredAdapter(
      Gson gson, Class<?> type, TypeToken<?> element, CollectionFactory<Object, ?> factory) {
    this.typeName = type.getSimpleName();
    this.factory = factory;
    this.elements = gson.getAdapter(element);
    this.lists =
        (TypeAdapter<List<?>>)
            gson.getAdapter(TypeToken.getParameterized(List.class, element.getType()));
  }

  @Override
  public void write(JsonWriter out, Iterable<?> value) throws IOException {
    lists.write(out, GuardedCollection.elementsOf(value));
  }

  @Override
  public Iterable<?> read(JsonReader in) throws IOException {
    String path = in.getPath();
    Batch batch = new Batch();
    in.beginArray();
    while (in.hasNext()) {
      Object element = elements.read(in);
      if (element == null) {
        throw new JsonParseException(
            "At %s[%d]: %s holds no nulls.".formatted(path, batch.nextIndex(), typeName));
      }
      batch.add(element);
    }
    in.endArray();
    try {
      return factory.copyOf(batch.elements());
    } catch (DefinitionException notBadInput) {
      throw notBadInput;
    } catch (RuntimeException refusal) {
      OptionalInt index = batch.indexOf(refusal);
      String place = index.isPresent() ? path + "[" + index.getAsInt() + "]" : path;
      throw new JsonParseException("At " + place + ": " + refusal.getMessage(), refusal);
    }
  }
}
