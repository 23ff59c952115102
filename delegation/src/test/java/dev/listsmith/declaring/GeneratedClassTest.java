package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.DelegatingCollection.wrap;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Cached;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import dev.listsmith.busy.Busy;
import dev.listsmith.list.Generated;
import dev.listsmith.list.ListLock;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GeneratedClassTest {
  interface Books extends DelegatingCollection<Book, Books> {}

  @Test
  void oneClassBesideTheTypeServesEveryInstanceResultAndView() {
    Books books = DelegatingCollection.copyOf(Books.class, List.of(A));
    assertThat(books.getClass().getName()).isEqualTo(Books.class.getName() + "$Listsmith");
    assertThat(books.getClass().getClassLoader()).isSameAs(Books.class.getClassLoader());
    assertThat(
            List.of(
                books.limit(1),
                books.reversed(),
                books.readOnly(),
                wrap(Books.class, new ArrayList<>()),
                factory(Books.class).unique("id").lenient().create()))
        .allMatch(other -> other.getClass() == books.getClass());
    assertThat(books.getClass().getDeclaredFields())
        .noneMatch(field -> Modifier.isStatic(field.getModifiers()));
  }

  interface Contested extends List<Book> {}

  @Test
  void threadsThatRaceForTheFirstInstanceGetOneClass() throws Exception {
    CyclicBarrier start = new CyclicBarrier(8);
    Callable<Class<?>> racer =
        () -> {
          start.await();
          return DelegatingCollection.create(Contested.class).getClass();
        };
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      Set<Class<?>> classes = new HashSet<>();
      for (Future<Class<?>> made : threads.invokeAll(Collections.nCopies(8, racer))) {
        classes.add(made.get());
      }
      assertThat(classes).hasSize(1);
    } finally {
      threads.shutdown();
    }
  }

  interface WithConstant extends List<Book> {
    WithConstant CLASSICS = DelegatingCollection.copyOf(WithConstant.class, List.of(A));

    @Invariant
    default boolean hasId(Book book) {
      return book.id() > 0;
    }
  }

  @Test
  void aStaticFieldOfTheTypeMayHoldAnInstance() {
    assertThat(DelegatingCollection.create(WithConstant.class))
        .hasSameClassAs(WithConstant.CLASSICS);
    assertThat(WithConstant.CLASSICS).containsExactly(A);
  }

  private static final FutureTask<Object> RIVAL =
      new FutureTask<>(() -> DelegatingCollection.create(Slow.class));

  interface SlowBase extends Iterable<Book> {
    Slow NONE = createWhileARivalWaits();

    default String label() {
      return "slow";
    }
  }

  interface Slow extends SlowBase {}

  private static Slow createWhileARivalWaits() {
    Thread rival = new Thread(RIVAL);
    rival.setDaemon(true);
    rival.start();
    // A thread that waits for a class is RUNNABLE, so only its stack shows that it has arrived.
    List<StackTraceElement> before;
    List<StackTraceElement> now = List.of();
    do {
      before = now;
      LockSupport.parkNanos(50_000_000);
      now = List.of(rival.getStackTrace());
    } while (now.isEmpty() || !now.equals(before));
    return DelegatingCollection.create(Slow.class);
  }

  @Test
  void aStaticFieldAndAnotherThreadDoNotDeadlockOverTheFirstInstance() throws Exception {
    assertThat(SlowBase.NONE).hasSameClassAs(RIVAL.get());
  }

  static final class DiskFull extends IOException {
    private static final long serialVersionUID = 1L;
  }

  static class Disk {
    void flush() throws IOException {
      throw new DiskFull();
    }

    List<String> trace() {
      return framesBelowTheTest();
    }
  }

  abstract static class Stored implements DelegatingCollection<Book, Stored> {
    final Disk disk = new Disk();
    List<String> ruleTrace;

    Stored(boolean failing) throws IOException {
      if (failing) {
        throw new DiskFull();
      }
    }

    @Invariant
    void isOnDisk(Book book) throws IOException {
      ruleTrace = framesBelowTheTest();
      if (book.equals(X)) {
        throw new DiskFull();
      }
    }

    @Forward(to = "disk")
    abstract void flush() throws IOException;

    @Forward(to = "disk")
    abstract List<String> trace();

    @Cached
    long countByGenreNull() throws IOException {
      throw new DiskFull();
    }

    boolean isLocked() {
      ListLock lock = ((Generated) this).listsmith$list().lock();
      return lock != null && lock.isHeld();
    }
  }

  private final CollectionFactory<Book, Stored> stores = factory(Stored.class).arguments(false);

  @Test
  void aForwardedCallIsDirect() {
    Stored books = stores.create();
    assertThat(books.trace())
        .containsExactly(Disk.class.getName(), Stored.class.getName() + "$Listsmith");
  }

  @Test
  void aBusyRuleIsCalledDirectly() {
    Stored books = stores.create();
    Busy.make(() -> books.add(A));
    assertThat(books.ruleTrace)
        .endsWith(Stored.class.getName() + "$Listsmith")
        .allMatch(frame -> frame.startsWith("dev.listsmith."));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theUsersOwnExceptionArrivesUnwrappedEvenIfChecked(boolean threadSafe) {
    CollectionFactory<Book, Stored> factory = threadSafe ? stores.threadSafe() : stores;
    Stored books = factory.create();
    assertThatThrownBy(books::flush).isInstanceOf(DiskFull.class);
    assertThatThrownBy(() -> books.add(X)).isInstanceOf(DiskFull.class);
    assertThatThrownBy(books::countByGenreNull).isInstanceOf(DiskFull.class);
    assertThatThrownBy(() -> books.call("countByGenreNull")).isInstanceOf(DiskFull.class);
    assertThatThrownBy(factory.arguments(true)::create).isInstanceOf(DiskFull.class);
  }

  @Test
  void aBodyRunsUnderTheLockOnlyIfTheFactoryIsThreadSafe() {
    assertThat(stores.create().isLocked()).isFalse();
    assertThat(stores.threadSafe().create().isLocked()).isTrue();
    assertThat(stores.threadSafe().wrapLazily(List::of).isLocked()).isTrue();
  }

  /** The classes on the stack, those of reflection included, from the caller to the test method. */
  private static List<String> framesBelowTheTest() {
    return StackWalker.getInstance(StackWalker.Option.SHOW_REFLECT_FRAMES)
        .walk(
            frames ->
                frames
                    .skip(1)
                    .map(StackWalker.StackFrame::getClassName)
                    .takeWhile(name -> !name.equals(GeneratedClassTest.class.getName()))
                    .toList());
  }
}
