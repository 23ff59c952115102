package dev.listsmith.processor;

import static dev.listsmith.processor.Project.HINT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules between elements, as the compiler checks them. */
@ParameterizedClass
@EnumSource
class RulesTest {
  private final Tool tool;
  private Project project;

  RulesTest(Tool tool) {
    this.tool = tool;
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project =
        new Project(tool, folder)
            .with(
                "Stay",
                "public record Stay(String room, java.time.LocalDate start, Optional<java.time.LocalDate> end, int nights, boolean active) {}");
  }

  @Test
  void eachSoundFormCompiles() throws IOException {
    project.with(
        "Stays",
        """
        @NoOverlap(from = "start", to = "end", per = "room", when = "active", rule = "free")
        @NoOverlap(from = "nights", to = "nights", per = {"room", "start.year"}, inclusive = true)
        @Unique
        @Unique(value = "room", when = "active", rule = "once")
        interface Stays extends DelegatingCollection<Stay, Stays> {
          @Invariant(per = "room") default boolean isFair() { return size() < 5; }
          @Invariant(per = "room") static void getAlong(Stay a, Stay b) {}
          @Invariant default boolean isFree(Stay stay) { return !contains(stay); }
          @Invariant static boolean keeps(Change<Stay> change) { return true; }
          @Invariant default boolean keepsAny(Change<?> change) { return true; }
          @Adjacent(per = "room") default boolean connect(Stay stay, Stay next) { return true; }
          @OnViolation static IllegalStateException refuse(InvariantViolationException broken) { return null; }
        }
        """);

    assertThat(project.compile()).isEmpty();
  }

  @Test
  void eachFaultIsAnErrorAtItsAnnotationOrMethod() throws IOException {
    project.with(
        "Stays",
        """
        @NoOverlap(from = "start", to = "end", per = "rom")
        @NoOverlap(from = "start", to = "nights")
        @Unique(value = "start", when = "room")
        interface Stays extends DelegatingCollection<Stay, Stays> {
          @Invariant(per = "room") static boolean each(Stay stay) { return true; }
          @Invariant(per = "room") static boolean keeps(Change<Stay> change) { return true; }
          @Adjacent(per = "night") static boolean connect(Stay stay, Stay next) { return true; }
          @Adjacent static boolean lonely(Stay stay) { return true; }
          @OnViolation static Exception refuse(InvariantViolationException broken) { return null; }
        }
        """);
    String idlePer =
        ": per has no effect on a rule of one element or of a change. Remove it, or give the method two elements or no parameter."
            + HINT;

    assertThat(project.compile())
        .containsExactlyInAnyOrder(
            "Stays:1: @NoOverlap: Stay has no property \"rom\". Did you mean \"room\"?" + HINT,
            "Stays:2: @NoOverlap: start is of type LocalDate and nights of type int, which cannot be compared. Name two properties of one kind."
                + HINT,
            "Stays:3: @Unique: when needs a boolean, but room is of type String. Give the element a boolean accessor, and name that."
                + HINT,
            "Stays:5: each(Stay)" + idlePer,
            "Stays:6: keeps(Change)" + idlePer,
            "Stays:7: connect(Stay, Stay): Stay has no property \"night\". Did you mean \"nights\"?"
                + HINT,
            "Stays:8: lonely(Stay): an @Adjacent method has a body, takes one Stay and the next, and returns boolean, or is void and throws."
                + HINT,
            "Stays:9: refuse(InvariantViolationException): an @OnViolation method has a body, takes one InvariantViolationException, and returns a RuntimeException."
                + HINT);
  }

  @Test
  void aRuleOnTheElementsClassIsAnError() throws IOException {
    project
        .with(
            "Leg",
            """
            @NoOverlap(from = "start", to = "end")
            record Leg(int start, int end) {
              @Adjacent static boolean connect(Leg leg, Leg next) { return true; }
              @OnViolation static RuntimeException refuse(InvariantViolationException broken) { return null; }
            }
            """)
        .with("Legs", "interface Legs extends DelegatingCollection<Leg, Legs> {}");

    assertThat(project.compile())
        .hasSize(3)
        .allMatch(error -> error.contains("has no effect on an element's class. Move it to Legs."));
  }

  @Test
  void oneNewAnnotationMakesANarrowTypeOurs() throws IOException {
    project.with(
        "Narrow",
        """
        class Narrow {
          @NoOverlap(from = "strt", to = "end") interface Ranges extends Iterable<Stay> {}
          interface Chain extends Iterable<Stay> {
            @Adjacent(per = "rom") static boolean connect(Stay stay, Stay next) { return true; }
          }
        }
        """);

    assertThat(project.compile())
        .containsExactlyInAnyOrder(
            "Narrow:2: @NoOverlap: Stay has no property \"strt\". Did you mean \"start\"?" + HINT,
            "Narrow:4: connect(Stay, Stay): Stay has no property \"rom\". Did you mean \"room\"?"
                + HINT);
  }
}
