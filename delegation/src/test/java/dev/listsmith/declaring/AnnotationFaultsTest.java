package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Refusals.assertRefused;

import dev.listsmith.BeforeAdd;
import dev.listsmith.Cached;
import dev.listsmith.CollectionFactory;
import dev.listsmith.Forwarding;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.Lookup;
import dev.listsmith.LookupBy;
import dev.listsmith.Unique;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AnnotationFaultsTest {
  interface LateErrors extends List<Book> {
    List<Book> findByYearBetween(int year);

    List<Book> findByYear(List<Integer> years);
  }

  @Test
  void faultyFindersFailWhenTheFirstInstanceIsMade() {
    assertRefused(
        LateErrors.class,
        "findByYear(List): Equals needs int for year, found List<Integer>. To match any of several values, put In after the property.",
        "findByYearBetween(int): Between needs 2 arguments for year, found 1.");
  }

  interface Meaningless extends Iterable<Book> {
    int sise();

    void polish();
  }

  @Test
  void aMethodWithNoMeaningIsAFault() {
    String fault =
        "it is no method of List, finder, aggregate or projection. Give it a body, or @Forward.";
    assertRefused(
        Meaningless.class, "polish(): " + fault, "sise(): " + fault + " Did you mean \"size\"?");
  }

  @Unique("idd")
  @Forwarding(except = "claer")
  interface AllWrong extends List<Book> {
    @Cached
    List<Book> findByYear(int year);

    List<Book> findByTitel(String title);

    @Invariant
    static int rule(Book book) {
      return 0;
    }
  }

  @Test
  void faultsOfEveryOriginComeInOneExceptionEachTime() {
    CollectionFactory<Book, AllWrong> factory = factory(AllWrong.class).index("yaer").arguments(1);
    for (int attempt = 0; attempt < 2; attempt++) {
      assertRefused(
          factory,
          "AllWrong",
          "@Forwarding: \"claer\" is no method of List that can be hidden. Did you mean \"clear\"?",
          "@Unique: Book has no property \"idd\". Did you mean \"id\"?",
          "AllWrong: an interface has no constructor to take (Integer). Make it an abstract class.",
          "findByTitel(String): Book has no property \"titel\". Did you mean \"title\"?",
          "findByYear(int): a @Cached method takes no arguments and returns a value.",
          "index: Book has no property \"yaer\". Did you mean \"year\"?",
          "rule(Book): an @Invariant has a body, and returns boolean, or is void and throws.");
    }
  }

  interface BadRules extends Iterable<Book> {
    @Invariant
    boolean isEmpty();

    @Invariant
    static boolean ofText(String text) {
      return true;
    }

    @Invariant
    static boolean ofThree(Book one, Book third, Book other) {
      return true;
    }

    @Invariant
    static boolean ofNothing() {
      return true;
    }
  }

  @Test
  void anInvariantHasABodyAndTakesAnElementOrNothing() {
    String takes =
        "an @Invariant takes one Book, two, a Change<Book>, or nothing to judge the whole collection.";
    assertRefused(
        BadRules.class,
        "isEmpty(): an @Invariant has a body, and returns boolean, or is void and throws.",
        "ofNothing(): a static method cannot see the collection. Remove \"static\", or give it a Book parameter.",
        "ofText(String): " + takes,
        "ofThree(Book, Book, Book): " + takes);
  }

  interface BadHooks extends Iterable<Book> {
    @BeforeAdd
    void addLast(Book book);

    @BeforeAdd
    static Book ofText(String text) {
      return A;
    }

    @BeforeAdd
    static String toText(Book book) {
      return book.title();
    }
  }

  @Test
  void aHookHasABodyAndTakesAndGivesAnElement() {
    String fault = "a @BeforeAdd method has a body, takes one Book, and returns Book or void.";
    assertRefused(
        BadHooks.class,
        "addLast(Book): " + fault,
        "ofText(String): " + fault,
        "toText(Book): " + fault);
  }

  @Unique(
      value = {"id", "year"},
      ignoreCase = true)
  @Unique(
      value = {"id", "title"},
      ignoreCase = true)
  @Unique(value = "tile", ignoreCase = true)
  @Indexed("gerne")
  @LookupBy({})
  interface BadPaths extends Iterable<Book> {}

  @Test
  void theAnnotationsOfATypeNameRealPropertiesAndHaveAnEffect() {
    assertRefused(
        BadPaths.class,
        "@Indexed: Book has no property \"gerne\". Did you mean \"genre\"?",
        "@LookupBy: it names no property. Name one, or remove it.",
        "@Unique: Book has no property \"tile\". Did you mean \"title\"?",
        "@Unique: ignoreCase has no effect, since no part of [id, year] is text. Remove it.");
  }

  interface NoKeys extends Iterable<Book> {
    @Lookup
    Book amber();
  }

  @LookupBy("title")
  interface BadLookups extends Iterable<Book> {
    @Lookup
    Book amber(int edition);

    @Lookup
    Optional<String> birch();
  }

  @Test
  void aLookupNeedsKeysTakesNothingAndGivesAnElement() {
    assertRefused(
        NoKeys.class,
        "amber(): @Lookup needs @LookupBy on the type, to say which properties hold keys.");
    assertRefused(
        BadLookups.class,
        "amber(int): a @Lookup method takes no arguments. For a key that varies, use lookup(key).",
        "birch(): cannot return Optional<String>. Declare Book, Optional<Book> or boolean.");
  }
}
