package dev.listsmith.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** What replaces a collection inside a container gets the rules of the one that it replaced. */
class HeldCollectionsTest {
  interface Names extends DelegatingCollection<String, Names> {}

  interface Tags extends DelegatingCollection<String, Tags> {}

  private final Names brief =
      DelegatingCollection.factory(Names.class)
          .require(name -> name.length() < 4, "a name is brief")
          .copyOf(List.of("Ann"));

  private static HeldCollections noted(int depth, Object container) {
    HeldCollections held = new HeldCollections(depth);
    held.note(container);
    return held;
  }

  private static void assertIsBriefNames(Object kept, String only) {
    assertThat(kept).isInstanceOf(Names.class).isEqualTo(List.of(only));
    assertThatThrownBy(() -> ((Names) kept).add("Bartholomew"))
        .isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void onlyOurCollectionsAtTheGivenDepthAreNoted() {
    assertThat(noted(1, Map.of("k", brief)).isEmpty()).isFalse();
    assertThat(noted(2, Map.of("k", brief)).isEmpty()).isTrue();
    assertThat(noted(1, Map.of("k", List.of("Ann"), "text", "Ann")).isEmpty()).isTrue();
    assertThat(noted(1, Optional.empty()).isEmpty()).isTrue();
  }

  @Test
  void aMapKeepsTheRulesOfEachKey() {
    List<String> plain = List.of("Bartholomew");
    Map<String, Object> map = new HashMap<>(Map.of("replaced", brief, "untouched", brief));
    HeldCollections held = noted(1, map);
    map.putAll(Map.of("replaced", List.of("Bo"), "new", plain, "text", "Bartholomew"));

    assertThat(held.keepRulesIn(map)).isSameAs(map);

    assertIsBriefNames(map.get("replaced"), "Bo");
    assertThat(map.get("untouched")).isSameAs(brief);
    assertThat(map.get("new")).isSameAs(plain);
    assertThat(map).containsEntry("text", "Bartholomew");
  }

  @Test
  void aMapThatNeedsNoChangeMayBeImmutable() {
    Map<String, Names> map = Map.of("k", brief);

    assertThat(noted(1, map).keepRulesIn(map)).isSameAs(map);
  }

  @Test
  void containersMayBeNestedAndAnOptionalIsMadeAnew() {
    AtomicReference<Object> reference = new AtomicReference<>(Optional.of(brief));
    Map<String, Object> map = Map.of("k", reference);
    HeldCollections held = noted(3, map);
    Object untouched = reference.get();
    held.keepRulesIn(map);
    assertThat(reference.get()).isSameAs(untouched);

    reference.set(Optional.of(List.of("Bo")));
    held.keepRulesIn(map);

    assertIsBriefNames(((Optional<?>) reference.get()).orElseThrow(), "Bo");
  }

  @Test
  void aRefusedReplacementCanBeTakenBack() {
    AtomicReference<Object> reference = new AtomicReference<>(brief);
    HeldCollections held = noted(1, reference);
    reference.set(List.of("Bartholomew"));

    assertThatThrownBy(() -> held.keepRulesIn(reference))
        .isInstanceOf(InvariantViolationException.class);

    assertThat(held.putBackInto(reference)).isSameAs(reference);
    assertThat(reference.get()).isSameAs(brief);
  }

  @Test
  void aCollectionOfAnotherDeclaredTypeIsLeftAsItIs() {
    HeldCollections held = noted(1, Optional.of(brief));
    Optional<Tags> tags = Optional.of(DelegatingCollection.copyOf(Tags.class, List.of("Bo")));

    assertThat(held.keepRulesIn(tags)).isSameAs(tags);
    for (Object sameKind :
        List.of(
            DelegatingCollection.copyOf(Names.class, List.of("Bo")),
            QueryableList.copyOf(String.class, List.of("Bo")))) {
      Optional<?> kept = (Optional<?>) held.keepRulesIn(Optional.of(sameKind));
      assertIsBriefNames(kept.orElseThrow(), "Bo");
    }
  }

  @Test
  void aCollectionIsMissingWhenNoneOfOursIsUnderItsKey() {
    HeldCollections held = noted(1, Map.of("k", brief));

    assertThat(held.isAnyMissingFrom(Map.of("k", brief, "more", brief))).isFalse();
    assertThat(held.isAnyMissingFrom(Map.of("other", brief))).isTrue();
    assertThat(held.isAnyMissingFrom(null)).isTrue();
  }
}
