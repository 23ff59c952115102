package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.spring.Types.FullTags;
import dev.listsmith.spring.Types.Words;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterRegistry;

/** The same properties with Listsmith and without, and with a list in place of a declared type. */
class OwnPropertiesTest {
  /** Listsmith could implement each of these three. */
  interface Route extends Iterable<String> {}

  interface Letters extends Iterable<String> {
    static Letters of(String text) {
      return () -> List.of(text.split("")).iterator();
    }
  }

  public abstract static class Plan implements Iterable<String> {}

  public static class DayPlan extends Plan {
    private String day;

    public void setDay(String day) {
      this.day = day;
    }

    @Override
    public Iterator<String> iterator() {
      return List.of(day).iterator();
    }
  }

  @ConfigurationProperties("own")
  public static class Strangers {
    private Route route;
    private Letters letters;
    private final Map<String, Route> routes = new TreeMap<>();
    private final Plan plan = new DayPlan();

    public void setRoute(Route route) {
      this.route = route;
    }

    public void setLetters(Letters letters) {
      this.letters = letters;
    }

    public Map<String, Route> getRoutes() {
      return routes;
    }

    public Plan getPlan() {
      return plan;
    }

    @Override
    public String toString() {
      return Stream.of(route, letters, routes.get("a"), plan)
          .map(each -> String.join("+", each))
          .collect(Collectors.joining(" "));
    }
  }

  static class ToRoute implements Converter<CharSequence, Route> {
    @Override
    public Route convert(CharSequence text) {
      return () -> List.of(text.toString().split(">")).iterator();
    }
  }

  @EnableConfigurationProperties(Strangers.class)
  static class WithStrangers {
    @Bean
    @ConfigurationPropertiesBinding
    static ToRoute toRoute() {
      return new ToRoute();
    }
  }

  @Test
  void whatBootCanBindByItselfStaysAsItIs() {
    String[] properties = {"own.route=a>b", "own.letters=cd", "own.routes.a=e>f", "own.plan.day=g"};
    try (var with = Apps.start(WithStrangers.class, properties);
        var without =
            new SpringApplicationBuilder(WithStrangers.class)
                .web(WebApplicationType.NONE)
                .properties(properties)
                .run()) {
      assertThat(with.getBean(Strangers.class))
          .hasToString(without.getBean(Strangers.class).toString())
          .hasToString("a+b c+d e+f g");

      ConversionService service = with.getBeanFactory().getConversionService();
      ((ConverterRegistry) service).addConverter(new ToRoute());
      assertThat(service.convert("a>b", Route.class)).containsExactly("a", "b");
    }
  }

  record InnerLists(@DefaultValue List<String> words) {}

  record Inner(@DefaultValue Words words) {}

  @ConfigurationProperties("app")
  record Lists(
      Map<String, List<String>> byName,
      TreeMap<String, Map<String, List<String>>> deep,
      @DefaultValue List<String> tags,
      @DefaultValue List<String> words,
      @DefaultValue InnerLists inner,
      InnerLists absent) {}

  @ConfigurationProperties("app")
  record Declared(
      Map<String, Words> byName,
      TreeMap<String, Map<String, FullTags>> deep,
      @DefaultValue FullTags tags,
      @DefaultValue Words words,
      @DefaultValue Inner inner,
      Inner absent) {}

  @EnableConfigurationProperties({Lists.class, Declared.class})
  static class Both {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "other=1",
        "app.by-name.x.y[0]=a app.by-name.z=b,c app.deep.p.q.r[0]=d",
        "app.tags=a app.words[0]=b app.inner.words=c",
        "app.tags= app.words="
      })
  void aDeclaredTypeGetsWhatAListGets(String properties) {
    try (var app = Apps.start(Both.class, properties.split(" "))) {
      assertThat(app.getBean(Declared.class))
          .hasToString(
              app.getBean(Lists.class)
                  .toString()
                  .replace("InnerLists", "Inner")
                  .replace("Lists", "Declared"));
    }
  }

  @EnableConfigurationProperties(Declared.class)
  static class WithConverter {
    @Bean
    @ConfigurationPropertiesBinding
    static Converter<String, FullTags> byBars() {
      return text -> DelegatingCollection.copyOf(FullTags.class, List.of(text.split("\\|")));
    }
  }

  @Test
  void aConverterToADeclaredTypeIsUsed() {
    try (var app = Apps.start(WithConverter.class, "app.tags=a|b")) {
      assertThat(app.getBean(Declared.class).tags()).containsExactly("a", "b");
    }
  }
}
