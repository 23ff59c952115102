package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.declaring.StoredTypes.Annotated;
import dev.listsmith.declaring.StoredTypes.Archives;
import dev.listsmith.declaring.StoredTypes.Diary;
import dev.listsmith.declaring.StoredTypes.Generic;
import dev.listsmith.declaring.StoredTypes.Narrow;
import dev.listsmith.declaring.StoredTypes.Player;
import dev.listsmith.declaring.StoredTypes.Shelf;
import dev.listsmith.declaring.StoredTypes.Stripping;
import dev.listsmith.declaring.StoredTypes.Team;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Wrote the fixtures in {@code format2/release-1.1}: a collection of each shape and with each
 * setting that can be serialized. It ran on Java 17, against the jars of core and delegation that
 * commit 12371a6 builds. It refuses any other release, and never replaces a file.
 */
final class Format2Writer {
  private static final List<Book> BOOKS = List.of(A, B, C);

  private Format2Writer() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    String release = DelegatingCollection.class.getPackage().getImplementationVersion();
    if (!"1.1.0".equals(release)) {
      throw new IllegalStateException("These fixtures need the jars of 1.1.0, found " + release);
    }
    for (Map.Entry<String, Object> each : byName().entrySet()) {
      Path file = Path.of(args[0], each.getKey() + ".ser");
      Files.write(file, Streams.write(each.getValue()), CREATE_NEW);
    }
  }

  static Map<String, Object> byName() throws IOException, ClassNotFoundException {
    Map<String, Object> all = new TreeMap<>();
    addShapes(all);
    addSettings(all);
    addKindsOfType(all);
    addGraphs(all);
    addWaivers(all);
    return all;
  }

  @SuppressWarnings("JdkObsolete") // a wrapped list that is not RandomAccess has a class of its own
  private static void addShapes(Map<String, Object> all) {
    Archive books = DelegatingCollection.copyOf(Archive.class, BOOKS);
    all.put("plain", books);
    all.put("copy", books.copy());
    all.put("wrapped", factory(Archive.class).wrap(new ArrayList<>(BOOKS)));
    all.put("wrapped-linked", factory(Archive.class).wrap(new LinkedList<>(BOOKS)));
    all.put("wrapped-lazily", factory(Archive.class).wrapLazily(() -> BOOKS));
    all.put("result", books.filter(B::equals));
    all.put("empty-result", books.limit(0));
    all.put("sub-list", books.subList(1, 2));
    all.put("reversed", books.reversed());
    all.put("read-only", books.readOnly());
    all.put("read-only-result", books.readOnly().filter(B::equals));
  }

  private static void addSettings(Map<String, Object> all) {
    CollectionFactory<Book, Archive> plain = factory(Archive.class);
    all.put("require", plain.require(Archive.Modern.BOOKS, "modern").copyOf(List.of(A, C)));
    all.put("before-add", plain.beforeAdd(Stripping.TITLES).copyOf(BOOKS));
    all.put("unique", plain.unique("title").unique("genre", "year").copyOf(BOOKS));
    all.put("index", plain.index("genre").index("year").copyOf(BOOKS));
    all.put("queryable", plain.queryable("genre").queryable("id", "year").copyOf(BOOKS));
    all.put("lenient", plain.lenient().copyOf(BOOKS));
    all.put("thread-safe", plain.threadSafe().copyOf(BOOKS));
    all.put("lock-with-copy", plain.lockWith(new ReentrantLock()).copyOf(BOOKS).copy());
    all.put("arguments", factory(Shelf.class).arguments(9, "old").arguments(4, null).copyOf(BOOKS));

    Diary diary = new Diary();
    Archive watched = plain.afterChange(diary).copyOf(BOOKS);
    all.put("after-change", List.of(diary, watched, watched.limit(2)));
    all.put(
        "every-setting",
        List.of(
            diary,
            factory(Shelf.class)
                .arguments(3, "new")
                .require(Archive.Modern.BOOKS, "modern")
                .beforeAdd(Stripping.TITLES)
                .afterChange(diary)
                .unique("year")
                .index("genre")
                .queryable("genre", "pages")
                .lenient()
                .threadSafe()
                .copyOf(List.of(A, C))));
  }

  @SuppressWarnings("unchecked") // a class literal cannot have type arguments
  private static void addKindsOfType(Map<String, Object> all) {
    all.put("annotated", DelegatingCollection.copyOf(Annotated.class, BOOKS));
    all.put("narrow", DelegatingCollection.copyOf(Narrow.class, BOOKS));
    all.put("empty", DelegatingCollection.create(Narrow.class));
    all.put(
        "generic",
        factory((Class<Generic<Book>>) (Class<?>) Generic.class, Book.class).copyOf(BOOKS));
  }

  private static void addGraphs(Map<String, Object> all) {
    Archive twice = DelegatingCollection.copyOf(Archive.class, BOOKS);
    all.put(
        "nested",
        DelegatingCollection.copyOf(
            Archives.class,
            List.of(twice, DelegatingCollection.copyOf(Archive.class, List.of(A, D)), twice)));

    Team team = new Team();
    team.players.addAll(List.of(new Player("Ann", team), new Player("Bob", team)));
    all.put("circular", team);
  }

  private static void addWaivers(Map<String, Object> all)
      throws IOException, ClassNotFoundException {
    Ledger changed = (Ledger) Streams.read(Streams.fixture(1, "overlooked"));
    changed.remove(0);
    changed.set(1, 9);
    all.put("waived-in-part", changed);
    all.put("waived", Streams.read(Streams.fixture(1, "overlooked")));
    all.put("waived-result", Streams.read(Streams.fixture(1, "overlooked-result")));
    all.put("waived-read-only", Streams.read(Streams.fixture(1, "overlooked-settings")));
  }
}
