package dev.listsmith.samples.directory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.samples.docs.DocPage;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DirectoryTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private static ConfigurableApplicationContext directory;

  @BeforeAll
  static void start() {
    directory =
        SpringApplication.run(
            Directory.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--directory.file=" + DocPage.projectRoot().resolve("samples/places.csv"));
  }

  @AfterAll
  static void stop() {
    directory.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      level=REGION                                    | [1, 2] | 2
      level=REGION&sort=name,desc                     | [2, 1] | 2
      level=BARANGAY&name=pobla&sort=name&size=1      | [1000] | 2
      level=BARANGAY&name=pobla&sort=name&size=1&page=1 | [2000] | 2
      level=REGION&page=2000000000                    | []     | 2
      """)
  void theRoutePagesAndSorts(String query, String codes, int total) throws Exception {
    JsonNode answer = JsonMapper.shared().readTree(get(query).body());

    assertThat(answer.get("content").findValuesAsString("code")).hasToString(codes);
    assertThat(answer.at("/page/totalElements").asInt()).isEqualTo(total);
  }

  @Test
  void theFactoryBeanLimitsWhatCanBeSortedBy() throws Exception {
    assertThat(get("level=REGION&sort=level").statusCode()).isEqualTo(400);
  }

  private static HttpResponse<String> get(String query) throws Exception {
    String port = directory.getEnvironment().getProperty("local.server.port");
    URI address = URI.create("http://127.0.0.1:" + port + "/places?" + query);
    return CLIENT.send(
        HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
  }
}
