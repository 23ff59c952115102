package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/**
 * What {@link ClassLoaderTest} loads anew. It works hard enough for scans and indexes to be built.
 */
public final class Plugin implements Callable<Object> {
  record Part(int id, String name) {}

  public static final class Bin {
    public int weight = 1;
  }

  @Unique("id")
  interface Parts extends DelegatingCollection<Part, Parts> {
    @Invariant
    static boolean hasName(Part part) {
      return !part.name().isEmpty();
    }

    Optional<Part> findById(int id);

    long countByNameContaining(String text);
  }

  private abstract static class Secret implements Iterable<Part> {
    abstract int size();
  }

  @Override
  public Object call() {
    List<Part> source = IntStream.range(0, 1000).mapToObj(id -> new Part(id, "p" + id)).toList();
    Parts parts = DelegatingCollection.copyOf(Parts.class, source);
    QueryableList<Part> queryable = QueryableList.copyOf(Part.class, source);
    QueryableList<Object> mixed =
        QueryableList.factory(Object.class).lenient().copyOf(List.of(new Bin(), source.get(0)));
    List<Object> answers = List.of();
    for (int round = 0; round < 120; round++) {
      answers =
          List.of(
              parts.findById(7).orElseThrow().name(),
              parts.countByNameContaining("99"),
              queryable.call("countByNameEndingWith", "99"),
              queryable.call("countByIdLessThan", 5),
              queryable.where(Condition.eq("name", "p3")).size(),
              mixed.call("countByWeight", 1),
              mixed.call("bins") instanceof List<?> bins ? bins.size() : -1);
    }
    return List.of(
        answers,
        queryable.explain("countByIdLessThan", 5).contains("index"),
        DelegatingCollection.copyOf(Secret.class, source).size(),
        factory(Secret.class).threadSafe().create().size(),
        parts.getClass().getClassLoader() == Plugin.class.getClassLoader());
  }
}
