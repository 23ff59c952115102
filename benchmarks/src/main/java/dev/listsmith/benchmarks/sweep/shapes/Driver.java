package dev.listsmith.benchmarks.sweep.shapes;

import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.benchmarks.sweep.model.Key;
import dev.listsmith.benchmarks.sweep.model.Sample;
import dev.listsmith.benchmarks.sweep.model.Trial;
import dev.listsmith.benchmarks.sweep.model.Way;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls one side again and again. Each copy of this class only ever sees that one side. */
public final class Driver<C extends List<Item>> implements Trial {
  private final Function<List<Item>, C> collect;
  private final Side<? super C> side;
  private Key<?>[] keys = {};

  /** Volatile, so that the JIT cannot work out an answer once and use it for every call. */
  private volatile C collection;

  /** Depends on every answer, so that the JIT cannot drop the work. */
  public long digest;

  private Driver(Shape.Contender<C> contender) {
    collect = contender.collect();
    side = contender.side();
    collection = collect.apply(List.of());
  }

  public static Trial of(Supplier<List<Shape>> group, int index, Way way) {
    return new Driver<>(group.get().get(index).contender(way));
  }

  @Override
  @SuppressWarnings("unchecked") // this copy of the class was made for the sample's kind
  public void load(Sample sample) {
    collection = collect.apply((List<Item>) (List<?>) sample.elements());
    keys = sample.keys().toArray(new Key<?>[0]);
  }

  @Override
  public void run(int calls, int firstKey, int keyCount) {
    long sum = 0;
    for (int call = 0; call < calls; call++) {
      sum += Answers.read(answer(firstKey + (call & (keyCount - 1))));
    }
    digest += sum;
  }

  @Override
  @SuppressWarnings("unchecked") // as in load
  public @Nullable Object answer(int key) {
    return side.run(collection, (Key<Item>) keys[key & (Sample.KEYS - 1)]);
  }

  @Override
  public List<?> contents() {
    return collection;
  }
}
