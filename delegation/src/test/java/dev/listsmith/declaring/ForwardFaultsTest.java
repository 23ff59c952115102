package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Refusals.assertRefused;

import dev.listsmith.Forward;
import dev.listsmith.Lookup;
import dev.listsmith.LookupBy;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ForwardFaultsTest {
  interface Misnamed extends Iterable<Book> {
    @Forward("ad")
    void put(Book book);

    @Forward("add")
    void put(String title);

    boolean isEmpty(int index);

    Book get(String title);
  }

  @Test
  void theListMustHaveTheMethod() {
    assertRefused(
        Misnamed.class,
        "get(String): the list has no get(String). Declare the parameters of get(int).",
        "isEmpty(int): the list has no isEmpty(int). Declare the parameters of isEmpty().",
        "put(Book): the list has no method \"ad\". Did you mean \"add\"?",
        "put(String): the list has no add(String). Declare the parameters of add(Book) or add(int, Book).");
  }

  interface WrongReturns extends Iterable<Book> {
    @Forward("size")
    short count();

    @Forward("clear")
    Object wipe();

    Optional<String> first();

    List<Book> subList(int from, int to);

    WrongReturns find(Predicate<Book> test);
  }

  @Test
  void aMethodMustBeAbleToReturnWhatItsTargetGives() {
    assertRefused(
        WrongReturns.class,
        "count(): cannot return short, since size gives int. Declare that, or WrongReturns to return this.",
        "find(Predicate): cannot return WrongReturns, since find gives Optional<Book>. Declare that.",
        "first(): cannot return Optional<String>, since first gives Optional<Book>. Declare that.",
        "subList(int, int): cannot return List<Book>, since subList gives WrongReturns. Declare that.",
        "wipe(): cannot return Object, since clear gives void. Declare that, or WrongReturns to return this.");
  }

  abstract static class NotFluent implements List<Book> {
    final Map<String, Book> loans = new HashMap<>();

    @Forward(value = "keySet", to = "loans")
    abstract List<String> readers();
  }

  @Test
  void aListTypeDoesNotPassItselfOffAsTheListThatWasAskedFor() {
    assertRefused(
        NotFluent.class,
        "readers(): cannot return List<String>, since keySet gives Set<String>. Declare that, or NotFluent to return this.");
  }

  interface WrongTypeArguments extends Iterable<Book> {
    boolean addAll(List<String> titles);

    boolean removeIf(Predicate<String> test);

    void sort(Comparator<Record> order);

    boolean containsAll(Set<String> anything);
  }

  @Test
  void theTypeArgumentsOfParametersMustFit() {
    assertRefused(
        WrongTypeArguments.class,
        "addAll(List): addAll cannot take List<String>. Declare Book in place of String.",
        "removeIf(Predicate): removeIf cannot take Predicate<String>. Declare Book in place of String.");
  }

  interface Sink {
    void take(CharSequence text);

    void take(Comparable<?> value);

    void flush() throws IOException;

    void check() throws IllegalStateException, AssertionError;

    <T extends Number> void order(Comparator<? super T> order);
  }

  abstract static class WrongTargets implements Iterable<Book> {
    Sink sink;
    int count;

    @Forward(to = "sunk")
    abstract void drain();

    @Forward(value = "toString", to = "count")
    abstract String counted();

    @Forward(to = "sink")
    abstract void flash();

    @Forward(to = "sink")
    abstract void take(int one, int two);

    @Forward(to = "sink")
    abstract void take(String text);

    @Forward(to = "sink")
    abstract void flush() throws InterruptedException;

    @Forward(to = "sink")
    abstract void check();

    @Forward(to = "sink")
    abstract void order(Comparator<Integer> order);

    @Forward(value = "trim", to = "name")
    abstract String name();
  }

  @Test
  void aFieldMustExistAndHaveOneMethodThatFits() {
    assertRefused(
        WrongTargets.class,
        "counted(): WrongTargets has no field or accessor \"count\" to forward to. Did you mean \"counted\"?",
        "drain(): WrongTargets has no field or accessor \"sunk\" to forward to. Did you mean \"sink\"?",
        "flash(): Sink has no method \"flash\". Did you mean \"flush\"?",
        "flush(): flush may throw a checked exception. Add \"throws IOException\".",
        "name(): it would forward to its own result. Name another field or accessor.",
        "take(String): it could mean take(CharSequence) or take(Comparable). Declare the parameters of one.",
        "take(int, int): Sink has no take(int, int). Declare the parameters of take(CharSequence) or take(Comparable).");
  }

  @LookupBy("title")
  interface Misplaced extends Iterable<Book> {
    @Forward("size")
    default int count() {
      return 0;
    }

    @Lookup
    default Book amber() {
      return A;
    }

    @Forward("size")
    static int total() {
      return 0;
    }

    @Lookup
    static Book birch() {
      return B;
    }

    @Forward("getFirst")
    @Lookup
    Book cedar();
  }

  @Test
  void forwardAndLookupAreForAbstractMethodsAndExcludeEachOther() {
    assertRefused(
        Misplaced.class,
        "amber(): it has a body, so @Forward and @Lookup have no effect. Remove the body or the annotation.",
        "birch(): @Lookup is for an abstract method.",
        "cedar(): it has both @Forward and @Lookup. Keep one.",
        "count(): it has a body, so @Forward and @Lookup have no effect. Remove the body or the annotation.",
        "total(): @Forward is for an abstract method.");
  }
}
