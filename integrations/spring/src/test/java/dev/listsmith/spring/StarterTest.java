package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.spring.Types.Item;
import dev.listsmith.spring.Types.Items;
import dev.listsmith.spring.Types.Line;
import dev.listsmith.spring.Types.Lines;
import dev.listsmith.spring.Types.Ports;
import dev.listsmith.spring.Types.Shelf;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import java.io.File;
import java.lang.reflect.Method;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;

/** What a team expects of any Boot starter. */
class StarterTest {
  @Test
  void theWebSliceKeepsTheRules() throws Exception {
    try (var app = Slices.webMvc(ApplicationTest.Ported.class)) {
      MockMvc server = MockMvcBuilders.webAppContextSetup((WebApplicationContext) app).build();
      for (String name : List.of("a", "b")) {
        int status = name.equals("a") ? 400 : 200;
        server
            .perform(
                MockMvcRequestBuilders.post("/json/full")
                    .contentType("application/json")
                    .content("[{\"name\":\"a\"},{\"name\":\"" + name + "\"}]"))
            .andExpect(answer -> assertThat(answer.getResponse().getStatus()).isEqualTo(status));
        server
            .perform(
                MockMvcRequestBuilders.post("/strict")
                    .param("full[0].name", "a")
                    .param("full[1].name", name))
            .andExpect(answer -> assertThat(answer.getResponse().getStatus()).isEqualTo(status));
      }
    }
  }

  static class WithFactory {
    @Bean
    CollectionFactory<Integer, Ports> ports() {
      return Types.highPorts();
    }
  }

  @Test
  void theJsonSliceReadsWithTheFactoryBeans() throws Exception {
    try (var app = Slices.json(WithFactory.class)) {
      Object mapper =
          app.getBean(
              app.containsBean("jacksonJsonMapper") ? "jacksonJsonMapper" : "jacksonObjectMapper");
      Method read = ClassUtils.getMethod(mapper.getClass(), "readValue", String.class, Class.class);

      assertThat(Types.ruleBehind(catchThrowable(() -> read.invoke(mapper, "[80]", Ports.class))))
          .isEqualTo("a port is high");
    }
  }

  interface Stock extends DelegatingCollection<Line, Stock> {
    @Cacheable(cacheNames = "counts", key = "#sku")
    long countBySku(String sku);
  }

  abstract static class Basket implements Iterable<Line> {
    @Cacheable("sums")
    abstract long sumOfCount();

    abstract void add(Line line);
  }

  @EnableCaching(proxyTargetClass = true)
  static class Cached {
    @Bean
    ConcurrentMapCacheManager caches() {
      return new ConcurrentMapCacheManager();
    }

    @Bean
    Stock stock() {
      return DelegatingCollection.factory(Stock.class)
          .require(line -> line.count() > 0, "some")
          .create();
    }

    @Bean
    Basket basket() {
      return DelegatingCollection.factory(Basket.class).threadSafe().create();
    }
  }

  @Test
  void aCollectionIsAdvisedLikeAnyBean() {
    try (var app = Apps.start(Cached.class)) {
      Stock stock = app.getBean(Stock.class);
      Basket basket = app.getBean(Basket.class);
      assertThat(stock.countBySku("mug") + basket.sumOfCount()).isZero();

      stock.addAll(List.of(new Line("mug", 1), new Line("pan", 1)));
      basket.add(new Line("mug", 1));

      assertThat(stock.countBySku("mug") + basket.sumOfCount()).as("from the caches").isZero();
      assertThat(stock.countBySku("pan")).isOne();
      assertThat(DelegatingCollection.copyOf(Lines.class, stock)).isEqualTo(stock);
      assertThatThrownBy(() -> stock.add(new Line("lid", 0)))
          .isInstanceOf(InvariantViolationException.class);
    }
  }

  interface Marked extends DelegatingCollection<@Valid Item, Marked> {}

  record Validated(
      @Valid Items full, @Valid Shelf narrow, QueryableList<@Valid Item> generic, Marked marked) {}

  /** Hibernate Validator's warning advises the last form, which the manual therefore warns of. */
  @Test
  void validReachesTheElementsInTheFormsThatTheManualGives() {
    Item blank = new Item();
    blank.setName(" ");
    List<Item> one = List.of(blank);
    Validated holder =
        new Validated(
            DelegatingCollection.copyOf(Items.class, one),
            DelegatingCollection.copyOf(Shelf.class, one),
            QueryableList.copyOf(Item.class, one),
            DelegatingCollection.copyOf(Marked.class, one));

    try (var validators = Validation.buildDefaultValidatorFactory()) {
      assertThat(validators.getValidator().validate(holder))
          .map(violation -> violation.getPropertyPath().iterator().next().getName())
          .containsExactlyInAnyOrder("full", "narrow", "generic");
    }
  }

  @Test
  void thePomBringsNoVersionOfSpring() throws Exception {
    String brought =
        XPathFactory.newInstance()
            .newXPath()
            .evaluate(
                "/project/dependencies/dependency[groupId != 'dev.listsmith' and not(optional = 'true') and not(scope = 'test')]/artifactId",
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new File("pom.xml")));

    assertThat(brought).isEmpty();
  }
}
