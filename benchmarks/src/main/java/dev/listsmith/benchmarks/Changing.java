package dev.listsmith.benchmarks;

import com.googlecode.cqengine.IndexedCollection;
import com.googlecode.cqengine.query.QueryFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Contenders;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.Places;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Changes the list, and looks a row up by code after each change. The size ends as it began. */
public class Changing extends Workload {
  /** Which collection is changed. */
  @Param({"hand", "listsmith", "cqengine"})
  public String contender = "hand";

  /** A list with a look-up by code. */
  private interface Kept {
    void insert(int position, Place place);

    Place set(int position, Place place);

    Place remove(int position);

    long find(int code);
  }

  private Kept kept = new ByHand(List.of());
  private final Deque<Place> spare = new ArrayDeque<>();
  private int[] positions = {};
  private int size;
  private int turn;

  @Override
  void fill() {
    size = rows.size() - 2;
    List<Place> start = rows.subList(0, size);
    spare.addAll(rows.subList(size, rows.size()));
    positions = new Random(1).ints(Data.KEYS, 0, size).toArray();
    kept =
        switch (contender) {
          case "listsmith" -> new ByListsmith(start);
          case "cqengine" -> new ByCqEngine(start);
          default -> new ByHand(start);
        };
  }

  /** An append, a set, an insertion and two removals, at random positions. */
  @Benchmark
  public long anywhere() {
    return insert(size)
        + set(position())
        + insert(position())
        + remove(position())
        + remove(position());
  }

  /** Only the changes that move no other element. */
  @Benchmark
  public long inPlace() {
    return insert(size) + set(position()) + remove(size);
  }

  private long insert(int position) {
    Place place = spare.remove();
    kept.insert(position, place);
    return kept.find(place.code());
  }

  private long set(int position) {
    Place place = spare.remove();
    spare.add(kept.set(position, place));
    return kept.find(place.code());
  }

  private long remove(int position) {
    spare.add(kept.remove(position));
    return kept.find(nextCode());
  }

  private int position() {
    return positions[turn++ & (Data.KEYS - 1)];
  }

  private static Place checked(Place place) {
    place.requireNamed();
    return place;
  }

  /** An {@code ArrayList}, and some index beside it. */
  private abstract static class Paired implements Kept {
    private final List<Place> list;

    Paired(List<Place> rows) {
      list = new ArrayList<>(rows);
    }

    abstract void link(Place place);

    abstract Place unlink(Place place);

    @Override
    public void insert(int position, Place place) {
      list.add(position, checked(place));
      link(place);
    }

    @Override
    public Place set(int position, Place place) {
      Place old = unlink(list.set(position, checked(place)));
      link(place);
      return old;
    }

    @Override
    public Place remove(int position) {
      return unlink(list.remove(position));
    }
  }

  private static final class ByHand extends Paired {
    private final Map<Integer, Place> byCode = new HashMap<>();

    ByHand(List<Place> rows) {
      super(rows);
      rows.forEach(this::link);
    }

    @Override
    void link(Place place) {
      byCode.put(place.code(), place);
    }

    @Override
    Place unlink(Place place) {
      byCode.remove(place.code());
      return place;
    }

    @Override
    public long find(int code) {
      Place place = byCode.get(code);
      return place == null ? 0 : place.code();
    }
  }

  /** CQEngine has no positions, so it needs the list too. */
  private static final class ByCqEngine extends Paired {
    private final IndexedCollection<Place> indexed;

    ByCqEngine(List<Place> rows) {
      super(rows);
      indexed = Contenders.CqEngine.byCode(rows);
    }

    @Override
    void link(Place place) {
      indexed.add(place);
    }

    @Override
    Place unlink(Place place) {
      indexed.remove(place);
      return place;
    }

    @Override
    public long find(int code) {
      return LookingUp.Cq.sum(indexed, QueryFactory.equal(Contenders.CqEngine.CODE, code));
    }
  }

  private static final class ByListsmith implements Kept {
    private final Places places;

    ByListsmith(List<Place> rows) {
      places = DelegatingCollection.copyOf(Places.class, rows);
      Contenders.askUntilIndexed(places, "findByCode", rows.get(rows.size() - 1).code());
    }

    @Override
    public void insert(int position, Place place) {
      places.add(position, place);
    }

    @Override
    public Place set(int position, Place place) {
      return places.set(position, place);
    }

    @Override
    public Place remove(int position) {
      return places.remove(position);
    }

    @Override
    public long find(int code) {
      Optional<Place> place = places.findByCode(code);
      return place.isEmpty() ? 0 : place.get().code();
    }
  }
}
