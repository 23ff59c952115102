package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;

import dev.listsmith.Indexed;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import java.util.List;
import org.junit.jupiter.api.Test;

class PropertyAdviceTest {
  record Owner(String name) {}

  static class Pet {
    static final int LEGS = 4;
    String colour = "red";
    public Owner owner = new Owner("Ann");
    public List<String> tags = List.of();
  }

  @Unique("owner, tags")
  @Indexed({"LEGS", "colour", "ownerName", "tags.emty", "tags.label"})
  interface Pets extends Iterable<Pet> {}

  @Test
  void anUnknownPropertyIsAnsweredWithItsLikelyCause() {
    assertFaults(
        Pets.class,
        "@Indexed: List has no property \"emty\". Did you mean \"empty\"?",
        "@Indexed: List has no property \"label\". Only a condition can go from a property to its members.",
        "@Indexed: Pet has no property \"LEGS\". Choose from owner, tags.",
        "@Indexed: Pet has no property \"colour\": its field is not public. Give it a getter.",
        "@Indexed: Pet has no property \"ownerName\". Did you mean \"owner.name\"?",
        "@Unique: Pet has no property \"owner, tags\". Give each path as a string of its own.");
  }

  @Test
  void textIsNotToldOfHiddenFields() {
    assertCallRefused(
        QueryableList.factory(Pet.class).create(),
        "findByColour",
        "Pet has no property \"colour\". Choose from owner, tags.",
        "red");
  }

  sealed interface Mark {}

  record Rest(int beats) implements Mark {}

  record Note(String pitch) implements Mark {}

  interface Bar extends Iterable<Mark> {
    List<Mark> findByPitch(String pitch);

    Mark note();

    List<Note> nots();

    List<Mark> rests();
  }

  @Test
  void theSubtypesOfASealedElementAreConsulted() {
    assertFaults(
        Bar.class,
        "findByPitch(String): Mark has no property \"pitch\", but Note has. Declare it on Mark, or use the factory's lenient().",
        "note(): cannot return Mark. Declare Optional<Note>.",
        "nots(): it is no method of List, finder, aggregate or projection. Give it a body, or @Forward. Did you mean \"notes\"?",
        "rests(): cannot return List<Mark>. Declare List<Rest>.");
  }
}
