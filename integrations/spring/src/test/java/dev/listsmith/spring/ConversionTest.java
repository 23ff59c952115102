package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.spring.Types.BagOfTags;
import dev.listsmith.spring.Types.Cursor;
import dev.listsmith.spring.Types.FullTags;
import dev.listsmith.spring.Types.Line;
import dev.listsmith.spring.Types.PlainTags;
import dev.listsmith.spring.Types.Ports;
import dev.listsmith.spring.Types.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.core.convert.ConversionService;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

class ConversionTest {
  static class App {
    @Value("a,b")
    Words words;

    @Value("#{{8080, 8081}}")
    Ports ports;

    @Bean
    GsonBuilder gson() {
      return new GsonBuilder();
    }

    @Bean
    static CollectionFactory<?, ?> highPorts() {
      return Types.highPorts();
    }
  }

  public static class Counter {
    public int count(FullTags tags) {
      return tags.size();
    }

    public int open(Ports ports) {
      return ports.size();
    }
  }

  interface Faulty extends DelegatingCollection<Line, Faulty> {
    Faulty findByColour(String colour);
  }

  interface Letters extends Iterable<String> {
    static Letters of(String text) {
      return () -> List.of(text.split("")).iterator();
    }
  }

  private static ConfigurableApplicationContext app;
  private static ConversionService service;

  @BeforeAll
  static void start() {
    app = Apps.start(App.class);
    service = app.getBeanFactory().getConversionService();
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @ParameterizedTest
  @ValueSource(classes = {FullTags.class, PlainTags.class, BagOfTags.class, Words.class})
  void whateverMakesAListMakesEachKindOfType(Class<?> type) {
    Words narrow = DelegatingCollection.copyOf(Words.class, List.of("1", "2"));
    for (Object source :
        List.of(List.of(1, 2), "1,2", new int[] {1, 2}, Stream.of("1", "2"), narrow)) {
      assertThat(service.convert(source, type)).isInstanceOf(type).hasToString("[1, 2]");
    }
    assertThat(Types.ruleBehind(catchThrowable(() -> service.convert("a,lengthy", type))))
        .isEqualTo("a word is short");
  }

  @Test
  void aValueOfTheTypePassesAsItIs() {
    FullTags tags = DelegatingCollection.copyOf(FullTags.class, List.of("a"));

    assertThat(service.convert(tags, FullTags.class)).isSameAs(tags);
  }

  @Test
  void valuesAreInjected() {
    assertThat(app.getBean(App.class).words).containsExactly("a", "b");
    assertThat(app.getBean(App.class).ports).containsExactly(8080, 8081);
  }

  @Test
  void spelPassesAndMakesArguments() {
    StandardEvaluationContext context = new StandardEvaluationContext(new Counter());
    context.setVariable("tags", DelegatingCollection.copyOf(FullTags.class, List.of("a")));
    Function<String, Object> spel =
        text -> new SpelExpressionParser().parseExpression(text).getValue(context);

    assertThat(spel.apply("count(#tags)")).isEqualTo(1);
    assertThat(spel.apply("count({'a', 'b'})")).isEqualTo(2);
    assertThat(Types.ruleBehind(catchThrowable(() -> spel.apply("open({80})"))))
        .isEqualTo("a port is high");
  }

  @Test
  void gsonReadsWithTheFactoryBeans() {
    Gson gson = app.getBean(GsonBuilder.class).create();

    assertThat(Types.ruleBehind(catchThrowable(() -> gson.fromJson("[80]", Ports.class))))
        .isEqualTo("a port is high");
  }

  @Test
  void otherTypesAreLeftAlone() {
    assertThat(service.canConvert(String.class, Cursor.class)).isFalse();
    assertThat((Object) service.convert("a,b", List.class)).isExactlyInstanceOf(ArrayList.class);
    assertThat(service.convert("ab", Letters.class)).containsExactly("a", "b");
  }

  @Test
  void aFaultyDeclarationIsNotTakenForBadInput() {
    assertThatThrownBy(() -> service.convert(List.of(), Faulty.class))
        .isInstanceOf(IllegalStateException.class)
        .hasCauseInstanceOf(DefinitionException.class);
  }

  static class Rivals {
    @Bean
    CollectionFactory<Integer, Ports> high() {
      return Types.highPorts();
    }

    @Bean
    CollectionFactory<Integer, Ports> any() {
      return DelegatingCollection.factory(Ports.class);
    }
  }

  static class Settled extends Rivals {
    @Bean
    @Primary
    CollectionFactory<Integer, Ports> even() {
      return DelegatingCollection.factory(Ports.class)
          .require(port -> port % 2 == 0, "a port is even");
    }
  }

  @Test
  void ofSeveralFactoryBeansOneMustBePrimary() {
    assertThatThrownBy(() -> Apps.start(Rivals.class))
        .rootCause()
        .hasMessageContainingAll("high", "any", "all make Ports. Mark one of them @Primary.");
    try (var settled = Apps.start(Settled.class)) {
      ConversionService own = settled.getBeanFactory().getConversionService();
      assertThat(own.convert("80", Ports.class)).containsExactly(80);
      assertThat(Types.ruleBehind(catchThrowable(() -> own.convert("8081", Ports.class))))
          .isEqualTo("a port is even");
    }
  }
}
