package dev.listsmith.benchmarks;

import com.googlecode.cqengine.ConcurrentIndexedCollection;
import com.googlecode.cqengine.IndexedCollection;
import com.googlecode.cqengine.attribute.Attribute;
import com.googlecode.cqengine.query.QueryFactory;
import com.googlecode.cqengine.resultset.ResultSet;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Contenders;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.PlaceBean;
import dev.listsmith.benchmarks.data.PlaceBeans;
import dev.listsmith.benchmarks.data.PlaceRepository;
import dev.listsmith.benchmarks.data.Places;
import java.util.List;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.FixedValue;
import net.bytebuddy.matcher.ElementMatchers;

/** Run in a new JVM: prints the nanoseconds to a first collection, and to one of a second type. */
public final class Startup {
  private Startup() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    // A search that fails opens every jar, or a library late on the class path would pay for that.
    ClassLoader.getSystemResource("absent");
    long start = System.nanoTime();
    make(arguments[0], true);
    long between = System.nanoTime();
    make(arguments[0], false);
    long end = System.nanoTime();
    System.out.println((between - start) + " " + (end - between));
  }

  static Object make(String contender, boolean first) throws ReflectiveOperationException {
    return switch (contender) {
      case "listsmith" -> first ? Ours.first() : Ours.second();
      case "cqengine" -> Contenders.CqEngine.indexed(List.of(place()));
      case "listsmithQuery" -> Ours.queried();
      case "cqengineQuery" -> Theirs.queried();
      case "spring" -> PlaceRepository.of(List.of(bean()));
      default -> Bare.subclass();
    };
  }

  private static Place place() {
    return new Place(1, "Manila", Place.Level.CITY, 0);
  }

  private static PlaceBean bean() {
    return new PlaceBean(1, "Manila", Place.Level.CITY);
  }

  /** Each is apart, so that verifying this class loads neither library before the clock starts. */
  private static final class Ours {
    static Object first() {
      return DelegatingCollection.copyOf(Places.class, List.of(place()));
    }

    static Place queried() {
      return DelegatingCollection.copyOf(Places.class, List.of(place()))
          .findByCode(1)
          .orElseThrow();
    }

    static Object second() {
      return DelegatingCollection.copyOf(PlaceBeans.class, List.of(bean()));
    }
  }

  /** The least that CQEngine needs for the same query: one attribute, and no index. */
  private static final class Theirs {
    static Place queried() {
      Attribute<Place, Integer> code =
          QueryFactory.attribute(Place.class, Integer.class, "code", Place::code);
      IndexedCollection<Place> places = new ConcurrentIndexedCollection<>();
      places.add(place());
      try (ResultSet<Place> found = places.retrieve(QueryFactory.equal(code, 1))) {
        return found.iterator().next();
      }
    }
  }

  private static final class Bare {
    static Object subclass() throws ReflectiveOperationException {
      return new ByteBuddy()
          .subclass(Object.class)
          .method(ElementMatchers.isToString())
          .intercept(FixedValue.value("bare"))
          .make()
          .load(Startup.class.getClassLoader())
          .getLoaded()
          .getConstructor()
          .newInstance();
    }
  }
}
