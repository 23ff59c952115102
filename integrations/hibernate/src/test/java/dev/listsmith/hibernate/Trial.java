package dev.listsmith.hibernate;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** One run of a scenario on one mapping. The owner with id 1 is stored, and holds a, b and c. */
final class Trial {
  final Database database;
  final Class<? extends Owner> type;

  /** What the scenario saw on its way. */
  final List<Object> seen = new ArrayList<>();

  Trial(Database database, Class<? extends Owner> type) {
    this.database = database;
    this.type = type;
    database.drain();
    database.run(db -> db.persist(newOwner(1, "a", "b", "c")));
  }

  boolean isDeclared() {
    return type.getName().contains("Declared");
  }

  boolean isNarrow() {
    return type.getSimpleName().equals("Narrow");
  }

  boolean isIndexed() {
    return List.of("Ordered", "Joined", "Generic").contains(type.getSimpleName());
  }

  /** An enhanced class compares what is assigned with what it replaces, but for a Collection. */
  void loadIfNarrow(Owner owner) {
    if (isNarrow()) {
      seeElements(owner);
    }
  }

  void assign(Owner owner, String... names) {
    loadIfNarrow(owner);
    owner.assign(Stream.of(names).map(owner::element).toList());
  }

  /** The collection's path from its owner, in a query. */
  String path() {
    return type.getSimpleName().equals("Whole") ? "part.elements" : "elements";
  }

  Owner newOwner(long id, String... names) {
    try {
      Owner owner = type.getConstructor().newInstance();
      owner.setId(id);
      add(owner, names);
      return owner;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  static void add(Owner owner, String... names) {
    Stream.of(names).forEach(name -> owner.list().add(owner.element(name)));
  }

  void managed(BiConsumer<EntityManager, Owner> work) {
    database.run(db -> work.accept(db, db.find(type, 1L)));
  }

  Owner detached(Consumer<Owner> meanwhile) {
    return database.call(
        db -> {
          Owner owner = db.find(type, 1L);
          meanwhile.accept(owner);
          return owner;
        });
  }

  List<Owner> query(EntityManager db, String hql) {
    return db.createQuery(hql.formatted(type.getSimpleName(), path()), Owner.class).getResultList();
  }

  void see(Object value) {
    seen.add(value);
  }

  void seeElements(Owner owner) {
    see(names(owner));
  }

  /** Notes the class of what Hibernate throws, if it does. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException thrown) {
      see(thrown.getClass());
    }
  }

  static List<String> names(Owner owner) {
    return StreamSupport.stream(owner.field().spliterator(), false).map(Object::toString).toList();
  }

  /** The names that all the owners hold, in alphabetical order. */
  String stored() {
    return database.call(
        db ->
            String.join(
                "",
                query(db, "from %s order by id").stream()
                    .flatMap(owner -> names(owner).stream())
                    .sorted()
                    .toList()));
  }
}
