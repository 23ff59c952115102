package dev.listsmith.list;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lock of one thread-safe list and its views: the caller's, or else one of its own.
 *
 * <p>Calls nest, as when a rule or one of the type's own methods calls a finder. Only the outermost
 * takes the real lock. So a cluster's lock costs two trips over the network for each call from
 * outside, and no more. And a method that recurses until the stack overflows still lets go of the
 * lock, which an inner call might have no stack left to do.
 */
public final class ListLock {
  private final Lock lock;
  private final boolean given;

  /**
   * Read without the lock. That is safe, since a thread only finds itself here by its own write.
   */
  private @Nullable Thread holder;

  private ListLock(Lock lock, boolean given) {
    this.lock = lock;
    this.given = given;
  }

  public static ListLock given(Lock lock) {
    return new ListLock(lock, /* given= */ true);
  }

  public static ListLock ofItsOwn() {
    return new ListLock(new ReentrantLock(), /* given= */ false);
  }

  public boolean isGiven() {
    return given;
  }

  @SuppressWarnings("ReferenceEquality") // a subclass of Thread may have its own equals
  public boolean isHeld() {
    return holder == Thread.currentThread();
  }

  /** Starts a call, and returns whether it is the outermost. If this throws, nothing is held. */
  public boolean enter() {
    if (isHeld()) {
      return false;
    }
    lock.lock();
    holder = Thread.currentThread();
    return true;
  }

  /** Ends a call that returned. */
  public void exit(boolean outermost) {
    if (outermost) {
      holder = null;
      lock.unlock();
    }
  }

  /** Ends a call that threw, and gives its exception back, with any from the lock suppressed. */
  @SuppressWarnings("ReferenceEquality") // an exception cannot suppress itself
  public Throwable exitAfter(Throwable thrown, boolean outermost) {
    try {
      exit(outermost);
    } catch (Throwable fromLock) {
      if (fromLock != thrown) {
        thrown.addSuppressed(fromLock);
      }
    }
    return thrown;
  }

  /** Makes a call as a generated method does. */
  public <T> T around(Supplier<T> call) {
    boolean outermost = enter();
    T result;
    try {
      result = call.get();
    } catch (Throwable thrown) {
      exitAfter(thrown, outermost);
      throw thrown;
    }
    exit(outermost);
    return result;
  }
}
