package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The holder of a key is found by a scan or by an index, and either must name the right one. */
class KeyHoldersTest {
  static class Part {
    private final String code;

    Part(String code) {
      this.code = code;
    }

    public String getCode() {
      return code;
    }
  }

  @Unique(value = "code", ignoreCase = true)
  interface Parts extends DelegatingCollection<Part, Parts> {
    void save(Part part);

    void saveAll(List<Part> parts);
  }

  /** Equal to any of the same name, but a hash table would keep them apart. */
  record Label(String name, int hash) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Label label && name.equals(label.name);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  record Jar(Label label) {}

  @Unique("label")
  interface Jars extends DelegatingCollection<Jar, Jars> {
    void save(Jar jar);
  }

  private static List<Part> numbered(int from, int to) {
    return IntStream.range(from, to).mapToObj(number -> new Part("p" + number)).toList();
  }

  private static void assertSavesInPlaceOrAtTheEnd(Parts parts) {
    int size = parts.size();
    Part fresh = new Part("fresh");
    Part successor = new Part("P40");
    Part last = new Part("P41");

    parts.save(fresh);
    parts.save(successor);
    parts.saveAll(List.of(new Part("p41"), last));

    assertThat(parts).hasSize(size + 1).endsWith(fresh);
    assertThat(parts.subList(40, 42)).containsExactly(successor, last);
    assertThatThrownBy(() -> parts.add(new Part("P7")))
        .isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void inAnIndex() {
    assertSavesInPlaceOrAtTheEnd(DelegatingCollection.copyOf(Parts.class, numbered(0, 100)));
  }

  @Test
  void farIntoAWrappedList() {
    assertSavesInPlaceOrAtTheEnd(
        DelegatingCollection.wrap(Parts.class, new ArrayList<>(numbered(0, 100))));
  }

  @Test
  void amongManyElementsThatAnIndexCannotVouchFor() {
    List<Part> parts = new ArrayList<>(numbered(0, 1000));
    for (int number = 0; number < 100; number++) {
      parts.add(
          new Part("q" + number) {
            @Override
            public String getCode() {
              return super.getCode() + "!";
            }
          });
    }

    assertSavesInPlaceOrAtTheEnd(DelegatingCollection.copyOf(Parts.class, parts));
  }

  @Test
  void whenMoreEnterThanAreThere() {
    Parts parts = DelegatingCollection.copyOf(Parts.class, numbered(0, 2));

    assertThatThrownBy(() -> parts.addAll(numbered(1, 50)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(parts).hasSize(2);
  }

  @Test
  void keysAreTheSameOnlyIfTheirHashesAreToo() {
    Jars jars = DelegatingCollection.create(Jars.class);

    jars.save(new Jar(new Label("jam", 1)));
    jars.save(new Jar(new Label("jam", 2)));
    jars.save(new Jar(new Label("honey", 3)));
    jars.save(new Jar(new Label("honey", 4)));
    jars.save(new Jar(new Label("honey", 4)));

    assertThat(jars).map(jar -> jar.label().hash()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void ofSeveralHoldersThatAnOwnerLeftInAWrappedListTheFirstIsNamed() {
    List<Shelf.Book> stored = new ArrayList<>(List.of(Shelf.book(1, "First")));
    Shelf.Books books = Shelf.factory().wrap(stored);
    stored.add(Shelf.book(1, "Second"));

    assertThatThrownBy(() -> books.add(Shelf.book(1, "Third")))
        .hasMessageEndingWith("It clashes with 1:First.");
  }
}
