package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertRefused;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Lookup;
import dev.listsmith.LookupBy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LookupByKeyTest {
  record Page(int number, String uri, String name) {}

  @LookupBy({"uri", "name", "number"})
  interface Pages extends DelegatingCollection<Page, Pages> {
    @Lookup("About")
    Page aboutUs();

    @Lookup("about")
    Page exactly();

    @Lookup
    Optional<Page> siteMap();

    @Lookup("Shop")
    boolean hasShop();

    @Lookup
    boolean about();
  }

  private static final Page ABOUT = new Page(1, "/about", "About");
  private static final Page MAP = new Page(2, "/map", "Sitemap");
  private static final Page ECHO = new Page(3, "About", "About");
  private static final Page COUNT = new Page(4, "/count", "count");
  private static final Page CONTACT = new Page(5, "/contact", "Contact");

  private final Pages pages =
      DelegatingCollection.copyOf(Pages.class, List.of(ABOUT, MAP, ECHO, COUNT, CONTACT));

  @Test
  void theFirstElementInListOrderWinsWhicheverPropertyHoldsTheKey() {
    assertThat(pages.lookup("About")).contains(ABOUT);
    assertThat(pages.lookup("/map")).contains(MAP);
    assertThat(pages.lookup(3)).contains(ECHO);
    assertThat(pages.lookup("about")).isEmpty();
  }

  @Test
  void lookupAllGivesEachElementOnce() {
    assertThat(pages.lookupAll("About")).isInstanceOf(Pages.class).containsExactly(ABOUT, ECHO);
    assertThat(pages.lookupAll("nothing")).isEmpty();
  }

  @Test
  void aPatternIsSearchedFor() {
    assertThat(pages.lookup(Pattern.compile("map"))).contains(MAP);
    assertThat(pages.lookupAll(Pattern.compile("^/co"))).containsExactly(COUNT, CONTACT);
  }

  @Test
  void aLookupMethodTakesItsExactKeyOrItsNameInAnyCase() {
    assertThat(pages.aboutUs()).isEqualTo(ABOUT);
    assertThat(pages.exactly()).isNull();
    assertThat(pages.siteMap()).contains(MAP);
    assertThat(pages.limit(1).siteMap()).isEmpty();
    assertThat(pages.hasShop()).isFalse();
    assertThat(pages.about()).isTrue();
  }

  @Test
  void aCalledNameIsAKeyInAnyCase() {
    assertThat(pages.call("contact")).isEqualTo(CONTACT);
    assertThat(pages.call("/MAP")).isEqualTo(MAP);
    assertThat(pages.explain("contact")).isEqualTo("look-up by key");
    assertCallRefused(
        pages,
        "shop",
        "this is no finder, aggregate, projection or type of element, and no element has that key.");
  }

  @Test
  void aBangAsksForTheExactKeyAndAQuestionMarkForPresence() {
    assertThat(pages.call("Contact!")).isEqualTo(CONTACT);
    assertCallRefused(pages, "contact!", "no element has exactly that key.");
    assertThat(pages.call("contact?")).isEqualTo(true);
    assertThat(pages.call("shop?")).isEqualTo(false);
  }

  @Test
  void aNameIsAQueryFirstUnlessItIsMarked() {
    assertThat(pages.call("count")).isEqualTo(5L);
    assertThat(pages.call("count!")).isEqualTo(COUNT);
  }

  @Test
  void aNameThatFailsAsAQueryMayStillBeAKey() {
    Page search = new Page(6, "/find", "findUs");
    pages.add(search);

    assertThat(pages.call("findUs")).isEqualTo(search);
  }

  @Test
  void whetherItRespondsFollowsTheElements() {
    assertThat(Stream.of("contact", "Contact!", "shop?")).allMatch(pages::respondsTo);
    assertThat(Stream.of("shop", "contact!")).noneMatch(pages::respondsTo);

    pages.remove(CONTACT);

    assertThat(pages.respondsTo("contact")).isFalse();
  }

  @Test
  void keysNeedTheAnnotationAndTakeNoArguments() {
    String marked =
        "a name that ends in ! or ? is a key: it takes no arguments, and the type needs @LookupBy.";

    assertCallRefused(pages, "contact?", marked, 1);
    assertCallRefused(
        pages,
        "contact",
        "this is no finder, aggregate, projection or type of element, and no element has that key.",
        1);
    assertCallRefused(shelf(), "Amber!", marked);
    assertRefused(
        () -> shelf().lookup("Amber"),
        "lookup: no property holds keys. Name one on the type, as in @LookupBy(\"name\").");
    assertThatThrownBy(() -> pages.lookup(null)).isInstanceOf(NullPointerException.class);
  }
}
