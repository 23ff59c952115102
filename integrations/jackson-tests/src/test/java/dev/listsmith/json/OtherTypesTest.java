package dev.listsmith.json;

import static dev.listsmith.json.Library.BIRCH;
import static dev.listsmith.json.Library.books;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.ForwardingList;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import com.google.common.reflect.TypeToken;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.json.Json.Typing;
import dev.listsmith.json.Library.Books;
import java.lang.reflect.Type;
import java.nio.file.DirectoryStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is not Listsmith's reads, writes and fails as it would without the module. */
class OtherTypesTest extends OnBothJacksons {
  interface Names extends List<String> {}

  static class NameList extends ArrayList<String> implements Names {
    private static final long serialVersionUID = 1L;
  }

  interface Created extends List<String> {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Created of(List<String> names) {
      return DelegatingCollection.copyOf(Created.class, List.of("created", names.get(0)));
    }
  }

  interface Countdown extends Iterable<Integer> {}

  record From(int start) implements Countdown {
    @Override
    public Iterator<Integer> iterator() {
      return Stream.iterate(start, n -> n > 0, n -> n - 1).iterator();
    }
  }

  record Launch(Countdown countdown) {}

  static class Roster {
    @JsonMerge public Names names = new NameList();
  }

  interface Joined extends Iterable<String> {
    @JsonValue
    default String text() {
      return String.join("+", this);
    }
  }

  static Stream<Type> foreignTypes() {
    return Stream.of(
        new TypeToken<ImmutableList<String>>() {}.getType(),
        new TypeToken<FluentIterable<String>>() {}.getType(),
        new TypeToken<ForwardingList<String>>() {}.getType(),
        new TypeToken<Multiset<String>>() {}.getType(),
        new TypeToken<AbstractList<String>>() {}.getType(),
        new TypeToken<List<String>>() {}.getType(),
        new TypeToken<Set<String>>() {}.getType(),
        new TypeToken<Iterable<String>>() {}.getType(),
        new TypeToken<DirectoryStream<String>>() {}.getType(),
        SQLException.class,
        Path.class,
        com.fasterxml.jackson.databind.JsonNode.class,
        tools.jackson.databind.JsonNode.class);
  }

  @ParameterizedTest
  @MethodSource("foreignTypes")
  void aForeignTypeHasTheSameOutcomeWithAndWithoutTheModule(Type type) {
    for (String text : List.of("['a']", "'a'")) {
      assertThat(outcome(json, text, type)).isEqualTo(outcome(json.bare(), text, type));
    }
  }

  private static String outcome(Json mapper, String text, Type type) {
    try {
      Object read = mapper.read(text, type);
      return read.getClass() + " " + read;
    } catch (RuntimeException refused) {
      return refused.toString();
    }
  }

  @Test
  void anotherModuleKeepsItsTypesInEitherOrder() {
    for (Json both : List.of(json.withGuava(), json.bare().withGuava().withListsmith())) {
      Object read = both.read("['a']", new TypeToken<ImmutableList<String>>() {}.getType());

      assertThat(read).isInstanceOf(ImmutableList.class).isEqualTo(List.of("a"));
    }
  }

  @Test
  void aUsersDeserializerWinsInEitherOrder() {
    Books own = books(BIRCH);
    Json first = json.bare().withDeserializer(Books.class, () -> own).withListsmith();
    Json last = json.withDeserializer(Countdown.class, () -> new From(3));

    assertThat(first.read("[]", Books.class)).isSameAs(own);
    assertThat(last.read("[]", Countdown.class)).isEqualTo(new From(3));
  }

  @Test
  void anAbstractTypeMappingWins() {
    assertThat(json.withMapping(Names.class, NameList.class).read("['a']", Names.class))
        .isInstanceOf(NameList.class);
    assertThat(json.withMapping(Countdown.class, From.class).read("{'start':2}", Countdown.class))
        .isEqualTo(new From(2));
  }

  @Test
  void aCreatorWins() {
    assertThat(json.read("['a']", Created.class)).containsExactly("created", "a");
  }

  @Test
  void aUsersSerializerOrJsonValueWins() {
    assertThat(json.withSerializer(Books.class, all -> all.size() + " books").write(books()))
        .isEqualTo("'0 books'");
    assertThat(json.write(DelegatingCollection.copyOf(Joined.class, List.of("a", "b"))))
        .isEqualTo("'a+b'");
  }

  @Test
  void aUsersOwnClassForAnInterfaceIsWrittenAndReadAsItself() {
    Json typed = json.withDefaultTyping(Typing.NON_FINAL);
    Launch launch = new Launch(new From(2));

    assertThat(json.write(launch)).isEqualTo("{'countdown':{'start':2}}");
    assertThat(typed.read(typed.write(launch), Launch.class)).isEqualTo(launch);
    assertThat(json.writeAs(Names.class, new NameList())).isEqualTo("[]");
  }

  @Test
  void aUsersOwnClassIsMergedInto() {
    assertThat(json.read("{'names':['a']}", Roster.class).names)
        .isInstanceOf(NameList.class)
        .containsExactly("a");
  }
}
