package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.spring.Types.Bag;
import dev.listsmith.spring.Types.FullTags;
import dev.listsmith.spring.Types.Items;
import dev.listsmith.spring.Types.PlainItems;
import dev.listsmith.spring.Types.Ports;
import dev.listsmith.spring.Types.Shelf;
import dev.listsmith.spring.Types.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;

class PropertiesTest {
  @ConfigurationProperties("made")
  record Made(
      Items full,
      PlainItems plain,
      Bag bag,
      Shelf narrow,
      Words words,
      Ports ports,
      QueryableList<Duration> waits,
      Map<String, Shelf> shelves,
      @DefaultValue({"a", "b"}) FullTags tags,
      List<Integer> other) {}

  @ConfigurationProperties("set")
  public static class WithSetters {
    private Items full;
    private Shelf narrow;
    private Ports ports = DelegatingCollection.create(Ports.class);
    private FullTags frozen =
        DelegatingCollection.factory(FullTags.class)
            .require(tag -> !tag.equals("x"), "no x")
            .create()
            .readOnly();
    private final Words fixed = DelegatingCollection.copyOf(Words.class, List.of("old", "older"));

    public void setFull(Items full) {
      this.full = full;
    }

    public void setNarrow(Shelf narrow) {
      this.narrow = narrow;
    }

    public Ports getPorts() {
      return ports;
    }

    public void setPorts(Ports ports) {
      this.ports = ports;
    }

    public FullTags getFrozen() {
      return frozen;
    }

    public void setFrozen(FullTags frozen) {
      this.frozen = frozen;
    }

    public Words getFixed() {
      return fixed;
    }
  }

  @ConfigurationProperties("limits")
  record Limits(Words banned) {}

  @EnableConfigurationProperties({Made.class, WithSetters.class, Limits.class})
  static class App {
    /** Depends on properties that hold another declared type. */
    @Bean
    CollectionFactory<Integer, Ports> ports(Limits limits) {
      return Types.highPorts();
    }
  }

  @Test
  void aRecordGetsEachKindOfType() {
    try (var app =
        Apps.start(
            App.class,
            "made.full[0].name=a",
            "made.full[1].name=b",
            "made.plain[0].name=c",
            "made.bag[0].name=d",
            "made.narrow[0].name=e",
            "made.narrow[0].count=2",
            "made.words=x,y",
            "made.ports[0]=8080",
            "made.waits=2s,1m",
            "made.shelves.top[0].name=f",
            "made.other=1,2",
            "limits.banned=no")) {
      Made made = app.getBean(Made.class);

      assertThat(made)
          .hasToString(
              "Made[full=[a0, b0], plain=[c0], bag=[d0], narrow=[e2], words=[x, y], ports=[8080], waits=[PT2S, PT1M], shelves={top=[f0]}, tags=[a, b], other=[1, 2]]");
      assertThat(made.other()).isExactlyInstanceOf(ArrayList.class);
      assertThatThrownBy(() -> made.full().add(made.full().get(0)))
          .isInstanceOf(InvariantViolationException.class);
    }
  }

  @Test
  void aBeanGetsThemThroughSettersAndGetters() {
    try (var app =
        Apps.start(
            App.class,
            "set.full[0].name=a",
            "set.narrow[0].name=b",
            "set.ports=8080",
            "set.frozen=c",
            "set.fixed=new")) {
      WithSetters set = app.getBean(WithSetters.class);

      assertThat(List.of(set.full, set.narrow, set.ports, set.frozen, set.fixed))
          .hasToString("[[a0], [b0], [8080], [c], [new]]");
      assertThatThrownBy(() -> set.frozen.add("d"))
          .isInstanceOf(UnsupportedOperationException.class);
      assertThat(app.getBean(Made.class).narrow()).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "made.full[0].name=a made.full[1].name=a, unique name",
    "made.plain[0].count=1, an item has a name",
    "made.narrow[0].name=a made.narrow[1].name=a, unique name",
    "made.ports=80, a port is high",
    "set.ports=80, a port is high",
    "set.frozen=x, no x",
    "set.fixed=lengthy, a word is short"
  })
  void aBrokenRuleStopsTheStart(String properties, String rule) {
    assertThat(Types.ruleBehind(catchThrowable(() -> Apps.start(App.class, properties.split(" ")))))
        .isEqualTo(rule);
  }
}
