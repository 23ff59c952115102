package dev.listsmith.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.jackson3.ListsmithModule;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ShopTest {
  private record Answer(int status, JsonNode body) {
    String text(String field) {
      return body.get(field).asString();
    }
  }

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private static ConfigurableApplicationContext shop;

  @BeforeAll
  static void start() {
    shop = SpringApplication.run(Shop.class, "--server.address=127.0.0.1", "--server.port=0");
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  @Test
  void aSoundOrderReachesTheRouteAsItsOwnType() throws Exception {
    String lines = "[{'sku':'mug','quantity':100},{'sku':'pan','quantity':1}]";

    Answer answer = post("{'lines':" + lines + "}");

    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.body()).hasToString(json("{'lines':" + lines + ",'items':101}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'lines':[{'sku':'mug','quantity':1},{'sku':'pan','quantity':0}]} | /lines/1 | Broken rule: a quantity is positive
          {'lines':[{'sku':'mug','quantity':1},{'sku':'mug','quantity':2}]} | /lines/1 | Broken rule: unique sku
          {'lines':[{'quantity':1}]}                                        | /lines/0 | Broken rule: a line names a product
          {'lines':[{'sku':'mug','quantity':101}]}                          | /lines/0 | Broken rule: a quantity is at most 100
          {'lines':[]}                                                      | /lines   | Broken rule: an order has a line
          {'lines':null}                                                    | /lines   | Broken rule: an order has a line
          {}                                                                | /lines   | Broken rule: an order has a line
          {'lines':[null]}                                                  | /lines/0 | The body cannot be read.
          """)
  void aBadOrderIsA400ThatSaysWhereAndWhy(String body, String pointer, String detail)
      throws Exception {
    Answer answer = post(body);

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.text("detail")).isEqualTo(detail);
    assertThat(answer.text("pointer")).isEqualTo(pointer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                           | kettle lamp mug pan
          category=kitchen&sort=-price | pan kettle mug
          price=45                     | lamp pan
          sort=-price,-sku             | pan lamp kettle mug
          category=garden              | ''
          """)
  void parametersFilterAndSort(String query, String skus) throws Exception {
    Answer answer = search(query);

    assertThat(answer.status()).isEqualTo(200);
    assertThat(String.join(" ", answer.body().findValuesAsString("sku"))).isEqualTo(skus);
    assertThat(answer.body().findValues("cost")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cost=2          | "cost"
          sort=cost       | "cost"
          catgory=kitchen | Did you mean "category"?
          price=cheap     | "cheap"
          sort=-          | ""
          """)
  void aBadParameterIsA400ThatNamesIt(String query, String named) throws Exception {
    Answer answer = search(query);

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.text("detail")).contains(named);
  }

  @Test
  void bootFindsTheModuleBesideTheBean() {
    assertThat(shop.getBean(JsonMapper.class).registeredModules())
        .filteredOn(ListsmithModule.class::isInstance)
        .hasSize(2);
  }

  @Test
  void aHiddenPropertyIsNeverSuggested() throws Exception {
    assertThat(search("kost=2").text("detail")).doesNotContain("cost");
  }

  private static Answer post(String body) throws Exception {
    return send(
        to("/orders")
            .header("Content-Type", "application/json")
            .POST(BodyPublishers.ofString(json(body))));
  }

  private static Answer search(String query) throws Exception {
    return send(to("/products?" + query));
  }

  private static HttpRequest.Builder to(String path) {
    String port = shop.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private static Answer send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response = CLIENT.send(request.build(), BodyHandlers.ofString());
    return new Answer(response.statusCode(), JsonMapper.shared().readTree(response.body()));
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
