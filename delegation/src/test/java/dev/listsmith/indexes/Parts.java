package dev.listsmith.indexes;

import dev.listsmith.DelegatingCollection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The collection that the tests of indexes share. */
interface Parts extends DelegatingCollection<Parts.Part, Parts> {
  /** More calls than any index of a small list waits for. */
  int OFTEN = 300;

  record Part(int id, String name, Integer bin, double weight) {
    static List<Part> numbered(int count) {
      return IntStream.range(0, count)
          .mapToObj(i -> new Part(i, "p" + i % 10, i % 7 == 0 ? null : i % 5, i / 2.0))
          .toList();
    }
  }

  Optional<Part> findById(int id);

  Parts findByName(String name);

  Parts findByBin(Integer bin);

  List<Integer> ids();

  static Parts of(int count) {
    return DelegatingCollection.copyOf(Parts.class, Part.numbered(count));
  }

  static Parts indexed(List<Part> parts) {
    return DelegatingCollection.factory(Parts.class)
        .index("id")
        .index("name")
        .index("bin")
        .index("weight")
        .copyOf(parts);
  }

  default void ask(int times, String finder, Object... arguments) {
    for (int i = 0; i < times; i++) {
      call(finder, arguments);
    }
  }
}
