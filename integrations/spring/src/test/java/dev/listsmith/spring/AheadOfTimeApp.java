package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Boot finds the generated code only for a main class that is not nested. */
@EnableAutoConfiguration
public class AheadOfTimeApp {
  public static void main(String[] arguments) {
    try (var app =
        SpringApplication.run(
            AheadOfTimeApp.class,
            "--spring.main.web-application-type=none",
            "--spring.data.jdbc.repositories.enabled=false")) {
      assertThat(AotDetector.useGeneratedArtifacts()).isTrue();
      RepositoriesTest.fill(app);
      // The code that Spring Data generates for a list cannot bind an Optional, so it is no model
      // here.
      assertThat(
              RepositoriesTest.queries()
                  .map(query -> RepositoriesTest.rowsOf(app, DeclaredTowns.class, query)))
          .map(
              rows ->
                  String.join(",", rows)
                      .replaceAll(" (NONE|READ|OPTIMISTIC)", "")
                      .replace(" PESSIMISTIC_WRITE", "!"))
          .containsExactly(
              "Ash",
              "Elm!,Oak!",
              "",
              "Ash!,Elm!,Oak!,Ash!",
              "Atlantis of no session",
              "only Ash,only Elm,only Oak",
              "Elm",
              "Elm,Oak");
      assertThat(app.getBean(TownRepository.class).smallerThan(9)).hasToString("[Ash, Elm, Oak]");
    }
  }
}
