package dev.listsmith.benchmarks.sweep.model;

import dev.listsmith.benchmarks.data.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** So many of the rows, spread evenly over all of them, and the arguments to query them with. */
public record Sample(ElementKind kind, List<Object> elements, List<Key<Object>> keys) {
  /** A power of two, so that a mask walks round the keys. */
  public static final int KEYS = 256;

  public static Sample of(ElementKind kind, List<Place> rows, int size) {
    List<Item> items =
        IntStream.range(0, size)
            .mapToObj(i -> Item.of(rows.get((int) ((long) i * rows.size() / size))))
            .toList();
    List<Object> elements = new ArrayList<>(items.stream().map(kind::from).toList());
    Set<Object> asSet = new HashSet<>(elements);
    List<Object> spares =
        IntStream.of(-1, -2, -3)
            .mapToObj(
                code -> kind.from(Item.of(new Place(code, "Spare " + code, Place.Level.CITY, 1))))
            .toList();
    Random random = new Random(1);
    List<Key<Object>> keys = new ArrayList<>();
    while (keys.size() < KEYS) {
      int position = random.nextInt(size);
      List<Integer> others = random.ints(0, size).distinct().limit(5).boxed().toList();
      keys.add(
          new Key<>(
              position,
              elements.get(position),
              others.stream().map(elements::get).toList(),
              others.stream().map(i -> items.get(i).code()).collect(Collectors.toSet()),
              spares,
              elements,
              asSet,
              Key.Text.of(items.get(position))));
    }
    return new Sample(kind, elements, keys);
  }
}
