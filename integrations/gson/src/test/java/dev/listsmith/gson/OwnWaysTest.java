package dev.listsmith.gson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.InstanceCreator;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Gson can do by itself stays as it is, and a declared type gets what a list gets. */
class OwnWaysTest {
  abstract static class Node implements Iterable<Node> {
    String name = "root";
  }

  static final class Leaf extends Node {
    int weight = 3;

    @Override
    public Iterator<Node> iterator() {
      return Collections.emptyIterator();
    }
  }

  /** Listsmith could implement this one, so only a value can tell whose it is. */
  interface Route extends Iterable<String> {}

  static final class Flight implements Route {
    String from = "A";

    @Override
    public Iterator<String> iterator() {
      return List.of(from).iterator();
    }
  }

  interface Stops extends List<String> {}

  @SuppressWarnings("serial")
  static final class OwnStops extends ArrayList<String> implements Stops {}

  record Trip(Node node, Route route, List<Route> others) {}

  interface Words extends Iterable<String> {
    @Invariant("a word is short")
    static boolean isShort(String word) {
      return word.length() < 6;
    }
  }

  interface Tags extends DelegatingCollection<String, Tags>, Words {}

  static class Payload {
    int size;
  }

  record Event<P extends Payload>(String name, P payload) {}

  interface Events extends DelegatingCollection<Event<?>, Events> {}

  interface EventsOf<P extends Payload> extends Iterable<Event<? extends P>> {
    int size();
  }

  record Journal(Events all, EventsOf<?> some) {}

  record ListJournal(List<Event<?>> all, List<Event<?>> some) {}

  private static Gson with(GsonBuilder builder) {
    return builder.registerTypeAdapterFactory(new ListsmithTypeAdapterFactory()).create();
  }

  @Test
  void aValueOfAConcreteClassIsWrittenAsWithoutUs() {
    Trip trip = new Trip(new Leaf(), new Flight(), List.of(new Flight()));

    assertThat(with(new GsonBuilder()).toJson(trip))
        .isEqualTo(new Gson().toJson(trip))
        .contains("weight");
  }

  @Test
  void anUnannotatedTypeStillWorks() {
    Gson gson = with(new GsonBuilder());

    assertThat(gson.toJson(gson.fromJson("{route: [a]}", Trip.class)))
        .isEqualTo("{\"route\":[\"a\"]}");
  }

  @Test
  void anInstanceCreatorComesFirst() {
    Gson gson =
        with(
            new GsonBuilder()
                .registerTypeAdapter(Stops.class, (InstanceCreator<Stops>) type -> new OwnStops())
                .registerTypeAdapter(Route.class, (InstanceCreator<Route>) type -> new Flight()));

    assertThat(gson.fromJson("[a]", Stops.class)).isInstanceOf(OwnStops.class).containsExactly("a");
    assertThat(gson.fromJson("{}", Route.class)).isInstanceOf(Flight.class);
  }

  @Test
  void anElementMayHaveAWildcard() {
    Gson gson = with(new GsonBuilder());
    String json = "{all: [{name: a}], some: [{name: b}]}";

    assertThat(gson.toJson(gson.fromJson(json, Journal.class)))
        .isEqualTo(gson.toJson(gson.fromJson(json, ListJournal.class)));
    assertThat(gson.fromJson("{some: [{payload: {size: 2}}]}", Journal.class).some())
        .map(event -> event.payload().size)
        .containsExactly(2);
  }

  private static List<Gson> inEitherOrder(Class<?> type, Object adapter) {
    return List.of(
        with(new GsonBuilder().registerTypeAdapter(type, adapter)),
        with(new GsonBuilder().registerTypeHierarchyAdapter(type, adapter)),
        with(new GsonBuilder()).newBuilder().registerTypeAdapter(type, adapter).create());
  }

  @ParameterizedTest
  @ValueSource(classes = {Words.class, Tags.class})
  void aSerializerAloneLeavesReadingToUs(Class<? extends Words> type) {
    JsonSerializer<Words> joined =
        (words, unused, context) -> new JsonPrimitive(String.join("+", words));
    for (Gson gson : inEitherOrder(type, joined)) {
      assertThat(gson.toJson(gson.fromJson("[a, b]", type))).isEqualTo("\"a+b\"");
      assertThatThrownBy(() -> gson.fromJson("[lengthy]", type))
          .isInstanceOf(JsonParseException.class)
          .hasCauseInstanceOf(InvariantViolationException.class);
    }
  }

  @Test
  void aDeserializerAloneLeavesWritingToUs() {
    JsonDeserializer<Words> split =
        (json, unused, context) ->
            DelegatingCollection.copyOf(Words.class, List.of(json.getAsString().split("-")));
    for (Gson gson : inEitherOrder(Words.class, split)) {
      assertThat(gson.toJson(gson.fromJson("'a-b'", Words.class))).isEqualTo("[\"a\",\"b\"]");
    }
  }
}
