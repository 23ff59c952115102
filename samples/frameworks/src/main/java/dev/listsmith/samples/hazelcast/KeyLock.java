package dev.listsmith.samples.hazelcast;

import com.hazelcast.map.IMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/**
 * The lock on one key of a map, as a {@link Lock}. It is exclusive across the cluster and
 * reentrant, and Hazelcast frees it when the member that holds it dies.
 *
 * <p>Use the name of the list as the key. Hazelcast then keeps the two in one partition, so they
 * move together when a member is lost.
 */
public record KeyLock(IMap<String, ?> map, String key) implements Lock {
  @Override
  public void lock() {
    map.lock(key);
  }

  @Override
  public void unlock() {
    map.unlock(key);
  }

  @Override
  public boolean tryLock() {
    return map.tryLock(key);
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    return map.tryLock(key, time, unit);
  }

  @Override
  public void lockInterruptibly() {
    throw new UnsupportedOperationException("A wait for a map's key cannot be interrupted.");
  }

  @Override
  public Condition newCondition() {
    throw new UnsupportedOperationException("The lock on a map's key has no conditions.");
  }
}
