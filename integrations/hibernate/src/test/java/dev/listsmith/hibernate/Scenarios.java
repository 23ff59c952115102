package dev.listsmith.hibernate;

import static dev.listsmith.hibernate.Trial.add;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import jakarta.persistence.EntityGraph;
import jakarta.persistence.EntityManager;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.Persistence;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Root;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hibernate.Hibernate;
import org.hibernate.StatelessSession;

/** What programs do with a mapped collection. */
final class Scenarios {
  /**
   * @param stored all the names in the end, or null if that depends on the mapping
   */
  record Scenario(String name, String stored, Consumer<Trial> steps) {}

  private Scenarios() {}

  static List<Scenario> loading() {
    return List.of(
        new Scenario("a clean flush", "abc", t -> t.managed((db, owner) -> db.flush())),
        new Scenario(
            "a clean flush once loaded",
            "abc",
            t -> t.managed((db, owner) -> t.seeElements(owner))),
        new Scenario(
            "isInitialized and initialize",
            "abc",
            t ->
                t.managed(
                    (db, owner) -> {
                      t.see(Hibernate.isInitialized(owner.field()));
                      t.see(Persistence.getPersistenceUtil().isLoaded(owner.field()));
                      Hibernate.initialize(owner.field());
                      t.see(t.database.statements.size());
                      assertThat(Hibernate.isInitialized(owner.field())).isTrue();
                    })),
        new Scenario(
            "Hibernate.size",
            "abc",
            t ->
                t.managed(
                    (db, owner) -> {
                      if (!t.isNarrow()) {
                        assertThat(Hibernate.size(owner.list())).isEqualTo(3);
                      }
                      t.see(Hibernate.isInitialized(owner.field()));
                    })),
        new Scenario(
            "use outside a session",
            "abc",
            t -> {
              Owner unloaded = t.detached(owner -> {});
              t.attempt(() -> t.seeElements(unloaded));
              t.seeElements(t.detached(owner -> Hibernate.initialize(owner.field())));
            }),
        new Scenario(
            "read through a proxy",
            "abc",
            t -> t.database.run(db -> t.seeElements(db.getReference(t.type, 1L)))),
        new Scenario(
            "add through a proxy",
            "abcd",
            t -> t.database.run(db -> add(db.getReference(t.type, 1L), "d"))),
        new Scenario(
            "a proxy that was loaded first",
            "abcd",
            t ->
                t.database.run(
                    db -> {
                      Owner proxy = db.getReference(t.type, 1L);
                      Hibernate.initialize(proxy);
                      db.flush();
                      add(proxy, "d");
                    })),
        new Scenario(
            "a stateless fetch of a bag",
            "abc",
            t -> {
              try (StatelessSession session = t.database.sessions.openStatelessSession()) {
                Owner owner = session.get(t.type, 1L);
                // Hibernate casts an indexed list to its own class here. The docs say so.
                if (!t.isIndexed()) {
                  session.fetch(owner.field());
                  t.seeElements(owner);
                }
              }
            }),
        new Scenario(
            "refresh",
            "abc",
            t ->
                t.managed(
                    (db, owner) -> {
                      owner.list().remove(0);
                      db.refresh(owner);
                      t.seeElements(owner);
                    })),
        new Scenario(
            "add after refresh",
            "abcd",
            t ->
                t.managed(
                    (db, owner) -> {
                      db.refresh(owner);
                      add(owner, "d");
                    })));
  }

  static List<Scenario> queries() {
    return List.of(
        new Scenario(
            "join fetch",
            "abcde",
            t -> {
              t.database.run(db -> db.persist(t.newOwner(2, "d", "e")));
              t.database
                  .call(db -> t.query(db, "select o from %s o join fetch o.%s order by o.id"))
                  .forEach(t::seeElements);
            }),
        new Scenario(
            "join fetch for a managed owner",
            "abc",
            t ->
                t.managed(
                    (db, owner) -> {
                      t.query(db, "select o from %s o join fetch o.%s");
                      assertThat(Hibernate.isInitialized(owner.field())).isTrue();
                      assertThat(owner.field()).hasSize(3);
                    })),
        new Scenario(
            "an entity graph",
            "abc",
            t -> {
              Owner owner =
                  t.database.call(
                      db -> {
                        EntityGraph<?> graph = db.createEntityGraph(t.type);
                        if (t.path().equals("elements")) {
                          graph.addAttributeNodes("elements");
                        } else {
                          graph.addSubgraph("part").addAttributeNodes("elements");
                        }
                        return db.find(t.type, 1L, Map.of("jakarta.persistence.fetchgraph", graph));
                      });
              assertThat(owner.field()).hasSize(3);
            }),
        new Scenario(
            "a graph that leaves it out",
            "abcd",
            t ->
                t.database.run(
                    db -> {
                      Map<String, Object> hints =
                          Map.of("jakarta.persistence.fetchgraph", db.createEntityGraph(t.type));
                      add(db.find(t.type, 1L, hints), "d");
                    })),
        new Scenario(
            "HQL",
            "abc",
            t ->
                t.database.run(
                    db -> {
                      assertThat(t.query(db, "from %s o where size(o.%s) = 3")).hasSize(1);
                      assertThat(t.query(db, "from %s o where o.%s is empty")).isEmpty();
                    })),
        new Scenario(
            "Criteria", "abc", t -> t.database.run(db -> assertThat(joined(db, t)).hasSize(3))));
  }

  private static List<Object> joined(EntityManager db, Trial t) {
    CriteriaQuery<Object> query = db.getCriteriaBuilder().createQuery();
    Root<?> root = query.from(t.type);
    From<?, ?> holder = t.path().equals("elements") ? root : root.join("part");
    return db.createQuery(query.select(holder.joinList("elements"))).getResultList();
  }

  static List<Scenario> changes() {
    return List.of(
        new Scenario(
            "add",
            "abcd",
            t ->
                t.managed(
                    (db, owner) -> {
                      add(owner, "d");
                      t.see(Hibernate.isInitialized(owner.field()));
                    })),
        new Scenario(
            "add and read",
            "abcd",
            t ->
                t.managed(
                    (db, owner) -> {
                      add(owner, "d");
                      t.seeElements(owner);
                    })),
        new Scenario(
            "addAll",
            "abcde",
            t ->
                t.managed(
                    (db, owner) ->
                        owner.list().addAll(List.of(owner.element("d"), owner.element("e"))))),
        new Scenario(
            "insert",
            "abcd",
            t -> t.managed((db, owner) -> owner.list().add(1, owner.element("d")))),
        new Scenario(
            "set", "acd", t -> t.managed((db, owner) -> owner.list().set(1, owner.element("d")))),
        new Scenario(
            "remove",
            "ac",
            t -> t.managed((db, owner) -> owner.list().remove(owner.list().get(1)))),
        new Scenario(
            "removeIf",
            "b",
            t ->
                t.managed(
                    (db, owner) -> owner.list().removeIf(each -> !each.toString().equals("b")))),
        new Scenario("clear", "", t -> t.managed((db, owner) -> owner.list().clear())),
        new Scenario(
            "sort",
            "abc",
            t ->
                t.managed(
                    (db, owner) ->
                        owner.list().sort(Comparator.comparing(Object::toString).reversed()))),
        new Scenario(
            "edit",
            "abd",
            t ->
                t.managed(
                    (db, owner) ->
                        edit(
                            owner.list(),
                            draft -> {
                              Collections.reverse(draft);
                              draft.set(0, owner.element("d"));
                            }))),
        new Scenario(
            "a refused change",
            "abc",
            t ->
                t.managed(
                    (db, owner) -> {
                      t.seeElements(owner);
                      if (t.isDeclared()) {
                        assertThatThrownBy(() -> owner.list().set(0, owner.element(" ")))
                            .isInstanceOf(InvariantViolationException.class);
                      }
                    })),
        new Scenario(
            "two flushes",
            "bcd",
            t ->
                t.managed(
                    (db, owner) -> {
                      add(owner, "d");
                      db.flush();
                      owner.list().remove(0);
                    })),
        new Scenario(
            "a stale version",
            "abc",
            t -> {
              Owner stale = t.detached(t::seeElements);
              t.managed((db, owner) -> owner.setTitle("new"));
              add(stale, "d");
              assertThatThrownBy(() -> t.database.run(db -> db.merge(stale)))
                  .isInstanceOf(OptimisticLockException.class);
            }),
        new Scenario("remove the owner", "", t -> t.managed(EntityManager::remove)),
        new Scenario(
            "assign another collection",
            null,
            t ->
                t.attempt(
                    () ->
                        t.managed(
                            (db, owner) -> {
                              t.assign(owner, "d");
                              db.flush();
                              add(owner, "e");
                            }))),
        new Scenario(
            "a reference from before persist",
            "abcefg",
            t ->
                t.database.run(
                    db -> {
                      Owner owner = t.newOwner(2, "d", "e");
                      List<Object> early = owner.list();
                      db.persist(owner);
                      db.flush();
                      early.add(owner.element("f"));
                      db.flush();
                      add(owner, "g");
                      early.remove(0);
                      t.see(early.toString());
                      t.seeElements(owner);
                    })));
  }

  private static void edit(List<Object> list, Consumer<List<Object>> changes) {
    if (list instanceof DelegatingCollection<Object, ?> declared) {
      declared.edit(changes);
    } else {
      changes.accept(list);
    }
  }

  static List<Scenario> merges() {
    return List.of(
        new Scenario(
            "merge a new owner",
            "abcdef",
            t ->
                t.database.run(
                    db -> {
                      Owner given = t.newOwner(2, "d", "e");
                      add(db.merge(given), "f");
                      t.seeElements(given);
                    })),
        new Scenario(
            "merge a detached owner",
            "bcd",
            t -> {
              Owner owner = t.detached(t::seeElements);
              owner.list().remove(0);
              add(owner, "d");
              t.database.run(db -> t.seeElements(db.merge(owner)));
            }),
        new Scenario(
            "merge an unchanged owner",
            "abc",
            t -> {
              Owner owner = t.detached(t::seeElements);
              t.database.run(db -> db.merge(owner));
            }),
        new Scenario(
            "merge an unloaded owner",
            "abc",
            t -> {
              Owner owner = t.detached(unused -> {});
              owner.setTitle("new");
              t.database.run(db -> db.merge(owner));
            }),
        new Scenario(
            "merge a managed owner",
            "abcde",
            t ->
                t.managed(
                    (db, owner) -> {
                      t.seeElements(owner);
                      add(owner, "d");
                      db.merge(owner);
                      add(owner, "e");
                    })),
        new Scenario(
            "merge an owner that was just persisted",
            "abcde",
            t ->
                t.database.run(
                    db -> {
                      Owner owner = t.newOwner(2, "d");
                      db.persist(owner);
                      db.merge(owner);
                      add(owner, "e");
                    })),
        new Scenario(
            "merge an owner with another collection",
            "de",
            t -> {
              Owner owner = t.detached(t::loadIfNarrow);
              t.assign(owner, "d", "e");
              t.database.run(db -> db.merge(owner));
            }),
        new Scenario(
            "merge a managed owner with another collection",
            null,
            t ->
                t.attempt(
                    () ->
                        t.managed(
                            (db, owner) -> {
                              t.assign(owner, "d");
                              db.merge(owner);
                              t.seeElements(owner);
                            }))));
  }
}
