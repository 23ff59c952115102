package dev.listsmith.samples.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Unique;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A recipe of the docs, tried by more routes than its page shows. */
class SettingsTest {
  record Property(String name, String value) {}

  @Unique("name")
  interface Settings extends Iterable<Property> {
    @Forward(value = "save", onCopy = true)
    Settings with(Property property);

    @Forward(value = "saveAll", onCopy = true)
    Settings overriddenBy(Iterable<Property> others);

    @Forward(value = "deleteByName", onCopy = true)
    Settings without(String name);

    @Forward("findByName")
    Optional<Property> property(String name);

    List<Property> toList();

    default String valueOr(String name, String fallback) {
      return property(name).map(Property::value).orElse(fallback);
    }
  }

  private static final Property PORT = new Property("port", "80");
  private static final Property HOST = new Property("host", "shop");

  private final Settings usual = DelegatingCollection.copyOf(Settings.class, List.of(PORT, HOST));

  @Test
  void eachChangeGivesACopy() {
    Property other = new Property("port", "8080");

    assertThat(usual.with(other)).containsExactly(other, HOST);
    assertThat(usual.without("port").overriddenBy(List.of(PORT, other)))
        .containsExactly(HOST, other);
    assertThat(usual.without("host").valueOr("host", "none")).isEqualTo("none");
    assertThat(usual).containsExactly(PORT, HOST);
  }

  @Test
  void nothingThatItHandsOutCanChangeIt() {
    var iterator = usual.iterator();
    iterator.next();

    assertThatThrownBy(iterator::remove).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> usual.toList().clear())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(usual).isNotInstanceOf(Collection.class);
  }

  @Test
  void itCanBeTheKeyOfAMap() {
    assertThat(Map.of(usual, "found")).containsKey(usual.without("host").with(HOST));
  }
}
