package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.listsmith.CollectionFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** One whole application, with a server and a database, in which Boot finds Listsmith by itself. */
class ApplicationTest {
  @EnableAutoConfiguration
  static class App extends Ported {}

  @Import({Routes.class, Conflicts.class})
  static class Ported {
    @Bean
    CollectionFactory<Integer, Types.Ports> ports() {
      return Types.highPorts();
    }
  }

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private static ConfigurableApplicationContext app;
  private static TownRepository towns;

  @BeforeAll
  static void start() {
    app =
        SpringApplication.run(
            App.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--listsmith.problem-details=true");
    towns = app.getBean(TownRepository.class);
    towns.saveAll(
        List.of(
            new Town(1, "Ash", 1),
            new Town(2, "Elm", 2),
            new Town(3, "Oak", 2),
            new Town(4, "Ash", 2000)));
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /full         | tags=a,b             | [a, b]
      /plain        | tags=a&tags=b        | [a, b]
      /narrow       | tags=a,b             | [a, b]
      /narrow       | tags=a&tags=b        | [a, b]
      /narrow       | tags=                | []
      /days         | days=2.1.2020        | [2020-01-02]
      /ports/8080   | ''                   | [8080]
      /full         | tags=a,lengthy       | 400
      /plain        | tags=a&tags=lengthy  | 400
      /narrow       | tags=lengthy         | 400
      /ports/80     | ''                   | 400
      """)
  void aParameterIsConvertedOrRefused(String route, String fields, String answer) throws Exception {
    assertThat(post(route, fields)).isEqualTo(answer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"full", "plain", "narrow", "fixed", "hidden", "inner.full"})
  void theRulesJudgeTheFinishedElementsOfAForm(String path) throws Exception {
    assertThat(post("/form", "@[1].name=b&@[0].count=2&@[0].name=a".replace("@", path)))
        .isEqualTo("[a2, b0]");
    assertThat(post("/form", "@[0].name=a&@[1].name=a".replace("@", path)))
        .isEqualTo("!" + path + ": unique name");
    assertThat(post("/form", path + "[0].count=1")).isEqualTo("!" + path + ": an item has a name");
    assertThat(post("/strict", "@[0].name=a&@[1].name=a".replace("@", path))).isEqualTo("400");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /form    | lines[0].sku=a&lines[0].count=2       | [a2]
      /form    | ports[0]=8080&ports[7]=8081           | [8080, 8081]
      /form    | ports=8080,8081                       | [8080, 8081]
      /form    | ports[0]=80                           | !ports: a port is high
      /form    | ports=80                              | !ports: a port is high
      /form    | ports[0]=x                            | !ports[0]: typeMismatch
      /form    | full[0].name=a&full[0].count=x        | !full[0].count: typeMismatch
      /form    | full[x].name=a                        | !full: typeMismatch
      /form    | full[256].name=a                      | !full: typeMismatch
      /form    | other[0].name=a&other[2].name=a       | [a0, null0, a0]
      /limited | full[0].name=a-b&full[0].count=5      | [ab0]
      /filled  | full[0].name=c&full[2].name=a         | [c0, b0+, a0][mug1] 1
      /filled  | full[0].name=b&full[1].name=a         | [b0, a0+][mug1] 1
      /filled  | full[0].name=b                        | [a0, b0+][mug1] 1 !full: unique name
      /filled  | full[0].name=c&full[2].name=b         | [a0, b0+][mug1] 1 !full: unique name
      /filled  | lines[0].count=3                      | [a0, b0+][mug3] 1
      /filled  | _full[1].done=on                      | [a0, b0][mug1] 1
      /form    | _full[0].done=on&full[0].name=a       | [a0]
      /form    | full[0].name=a&full[0].done=on&_full[0].done=on&!full[0].count=4 | [a4+]
      /form    | full[0].name=a&full[0].parts[0].name=b | [a0[b0]]
      /form    | full[0].name=a&full[0].parts[0].count=1 | !full[0].parts: an item has a name
      /filled  | full[0].name=b&full[0].parts[0].name=c | [a0, b0+][mug1] 1 !full: unique name
      /limited | full[0].name=a&!full[0].count=4       | [a0]
      /order   | lines[0].sku=a&!lines[0].count=4      | Order[full=null, narrow=null, lines=[a4], ports=null]
      /order   | full[0].name=a&narrow[0].name=b       | Order[full=[a0], narrow=[b0], lines=null, ports=null]
      /order   | lines[0].sku=a&lines[0].count=1&ports[0]=8080 | Order[full=null, narrow=null, lines=[a1], ports=[8080]]
      /order   | full[0].name=a&full[1].name=a         | !full: unique name
      /order   | _full=on&_narrow=on&_lines=on&_ports=on | Order[full=[], narrow=[], lines=[], ports=[]]
      /order   | _ports=on&ports=8080                  | Order[full=null, narrow=null, lines=null, ports=[8080]]
      /filled  | _full=on&_lines=on                    | 0
      /filled  | _full=on&full[0].name=a               | [a0][mug1] 1
      /order   | ports=80                              | !ports: a port is high
      """)
  void aFormBindsOrSaysWhyNot(String route, String fields, String answer) throws Exception {
    assertThat(post(route, fields)).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /json/full      | [{"name":"a"}]              | [a0]
      /json/narrow    | [{"name":"a"}]              | [a0]
      /json/full      | [{"name":" "}]              | 400
      /json/bag       | [{"name":" "}]              | 400
      /json/narrow    | [{"name":" "}]              | 400
      /json/errors    | [{"name":"a"},{"name":" "}] | ![1].name: NotBlank
      /json/unchecked | [{"name":" "}]              | [ 0]
      /json/ports     | [8080]                      | [8080]
      /json/ports     | [80]                        | 400
      """)
  void aBodyIsReadWithItsFactoryAndValidated(String route, String json, String answer)
      throws Exception {
    assertThat(post(route, json)).isEqualTo(answer);
  }

  @Test
  void aRepositoryReturnsEachKindOfType() {
    assertThat(
            towns
                .findBySizeLessThan(9, PageRequest.of(0, 2, Sort.by("name").descending()))
                .where(Map.of("size", 2)))
        .hasToString("[Oak, Elm]");
    assertThat(towns.findByIdIn(List.of(2L, 1L), Sort.by("id"))).hasToString("[Ash, Elm]");
    assertThat(towns.findBySize(2).findByName("Oak")).isPresent();
    assertThat(towns.findBySize(7)).isEmpty();
    assertThat(towns.smallerThan(9)).hasToString("[Ash, Elm, Oak]");
    assertThat(towns.findAll(Sort.by("id"))).hasToString("[Ash, Elm, Oak, Ash]");
  }

  @Test
  void rowsThatBreakARuleAreRefused() {
    assertThat(Types.ruleBehind(catchThrowable(() -> towns.smallerThan(9000))))
        .isEqualTo("unique name");
    assertThat(Types.ruleBehind(catchThrowable(() -> towns.sizesOf("Elm"))))
        .isEqualTo("a port is high");
  }

  @Test
  void theOtherMethodsOfARepositoryAreLeftAlone() {
    assertThat(towns.findByName("Ash")).isExactlyInstanceOf(ArrayList.class).hasSize(2);
    assertThat(towns.smallest()).hasToString("[Ash]");
    assertThat(towns.imaginary()).hasToString("[Atlantis]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /json/full  | [{"name":"mug"},{"name":"mug"}] | 400 | unique name     | 1
      /json/twice | [{"sku":"mug","count":1},{"sku":"mug","count":1}] | 400 | unique sku | 1
      /json/twice | [{"sku":"old","count":1},{"sku":"old","count":1}] | 400 | unique sku | 1
      /full       | tags=a,a-big-mug                | 400 | a word is short | 1
      /strict     | full[0].name=mug&full[1].name=mug | 400 | unique name   | 1
      /json/twice | [{"sku":"mug","count":1}]       | 409 | unique sku      |
      """)
  void aBrokenRuleIsAProblemDetailWithNoElement(
      String route, String body, int status, String rule, Integer position) throws Exception {
    HttpResponse<String> response = send(route, body);
    JsonObject problem = JsonParser.parseString(response.body()).getAsJsonObject();

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(problem.get("rule").getAsString()).isEqualTo(rule);
    assertThat(problem.has("position") ? problem.get("position").getAsInt() : null)
        .isEqualTo(position);
    assertThat(response.body()).doesNotContain("mug");
  }

  @Test
  void otherFailuresKeepTheirAnswers() throws Exception {
    assertThat(post("/json/twice", "[{\"sku\":\"old\",\"count\":1}]")).isEqualTo("410");
    assertThat(post("/json/twice", "[]")).isEqualTo("503");
    assertThat(post("/json/odd", "")).isEqualTo("406");
    assertThat(send("/json/full", "[").body()).contains("400").doesNotContain("rule");
  }

  @Test
  void springdocDescribesADeclaredTypeAsAList() throws Exception {
    String text =
        CLIENT.send(to("/v3/api-docs").build(), HttpResponse.BodyHandlers.ofString()).body();
    JsonObject api = JsonParser.parseString(text).getAsJsonObject();
    JsonObject schemas = api.getAsJsonObject("components").getAsJsonObject("schemas");
    Function<String, JsonObject> route =
        path -> api.getAsJsonObject("paths").getAsJsonObject(path).getAsJsonObject("post");

    assertThat(schemas.get("Declared")).isNotNull().isEqualTo(schemas.get("Listed"));
    assertThat(route.apply("/json/declared").get("responses"))
        .isEqualTo(route.apply("/json/listed").get("responses"));
    assertThat(route.apply("/json/narrow").get("requestBody").toString())
        .contains("array", "schemas/Item");
    assertThat(route.apply("/narrow").get("parameters").toString()).contains("array", "string");
    assertThat(text).doesNotContain("\"empty\"");
  }

  /** The answer, or the status if that is not 200. */
  private static String post(String route, String body) throws Exception {
    HttpResponse<String> response = send(route, body);
    return response.statusCode() == 200
        ? response.body().strip()
        : String.valueOf(response.statusCode());
  }

  private static HttpRequest.Builder to(String route) {
    String port = app.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + route));
  }

  private static HttpResponse<String> send(String route, String body) throws Exception {
    HttpRequest request =
        to(route)
            .header(
                "Content-Type",
                route.startsWith("/json")
                    ? "application/json"
                    : "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
  }
}
