package dev.listsmith.samples;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Lookup;
import dev.listsmith.LookupBy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The pages of a site, found by key, by pattern and by name. */
public final class SitePages {
  record Page(String uri, String name) {}

  @LookupBy({"uri", "name"})
  interface Pages extends DelegatingCollection<Page, Pages> {
    @Lookup("/")
    Page home();

    @Lookup // the key is the method's name, in any case
    Optional<Page> about();

    List<String> names();
  }

  private SitePages() {}

  public static void main(String[] args) {
    Pages pages =
        DelegatingCollection.copyOf(
            Pages.class,
            List.of(
                new Page("/", "Welcome"),
                new Page("/about", "About"),
                new Page("/blog/hello", "Hello"),
                new Page("/blog/spring", "Spring news"),
                new Page("/sitemap.xml", "Sitemap")));

    System.out.println("By uri: " + pages.lookup("/about").orElseThrow());
    System.out.println("By name: " + pages.lookup("Hello").orElseThrow());
    System.out.println("By pattern: " + pages.lookupAll(Pattern.compile("^/blog/")).names());

    System.out.println("home(): " + pages.home());
    System.out.println("about(): " + pages.about().orElseThrow());

    // A template can ask for a page that no method names.
    System.out.println("sitemap: " + pages.call("sitemap"));
    System.out.println("shop?: " + pages.call("shop?"));
  }
}
