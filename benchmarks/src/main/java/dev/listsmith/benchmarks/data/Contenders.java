package dev.listsmith.benchmarks.data;

import com.googlecode.cqengine.ConcurrentIndexedCollection;
import com.googlecode.cqengine.IndexedCollection;
import com.googlecode.cqengine.attribute.Attribute;
import com.googlecode.cqengine.index.hash.HashIndex;
import com.googlecode.cqengine.index.navigable.NavigableIndex;
import com.googlecode.cqengine.index.unique.UniqueIndex;
import com.googlecode.cqengine.query.QueryFactory;
import dev.listsmith.DelegatingCollection;
import java.util.List;

/** Listsmith and CQEngine, each with indexes on the code, the name and the parent's code. */
public final class Contenders {
  private Contenders() {}

  /** Asks each finder until its index has built itself. */
  public static Places selfIndexed(List<Place> rows) {
    Places places = DelegatingCollection.copyOf(Places.class, rows);
    Place last = rows.get(rows.size() - 1);
    askUntilIndexed(places, "findByCode", last.code());
    askUntilIndexed(places, "findByName", last.name());
    // A range of one value would be answered by a hashed index.
    askUntilIndexed(places, "findByParentCodeBetween", last.code(), last.code() + 1);
    return places;
  }

  public static void askUntilIndexed(Places places, String finder, Object... arguments) {
    for (int asked = 0; !places.explain(finder, arguments).contains("index"); asked++) {
      if (asked > 1000) {
        throw new IllegalStateException(finder + " is never indexed");
      }
      places.call(finder, arguments);
    }
  }

  /** Apart, so that no other contender loads CQEngine. */
  public static final class CqEngine {
    public static final Attribute<Place, Integer> CODE =
        QueryFactory.attribute(Place.class, Integer.class, "code", Place::code);
    public static final Attribute<Place, String> NAME =
        QueryFactory.attribute(Place.class, String.class, "name", Place::name);
    public static final Attribute<Place, Integer> PARENT =
        QueryFactory.nullableAttribute(Place.class, Integer.class, "parentCode", Place::parentCode);

    private CqEngine() {}

    public static IndexedCollection<Place> byCode(List<Place> rows) {
      IndexedCollection<Place> places = new ConcurrentIndexedCollection<>();
      places.addAll(rows);
      places.addIndex(UniqueIndex.onAttribute(CODE));
      return places;
    }

    public static IndexedCollection<Place> indexed(List<Place> rows) {
      IndexedCollection<Place> places = byCode(rows);
      places.addIndex(HashIndex.onAttribute(NAME));
      places.addIndex(NavigableIndex.onAttribute(PARENT));
      return places;
    }
  }
}
