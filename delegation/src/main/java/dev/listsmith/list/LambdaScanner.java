package dev.listsmith.list;

import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The loops that call a user's function on each element of a table.
 *
 * <p>One loop for all the lambdas of a program could inline none of them, where a hand-written loop
 * has its test built in. So each lambda that is busy gets its own {@linkplain Warming copy} of the
 * loops. Every loop that is given the list fails fast if the function changes it.
 */
public abstract class LambdaScanner {

  private static final PerClass<Use> BY_FUNCTION = new PerClass<>(unused -> new Use());

  /** How much the functions of one class have been used. */
  private static final class Use extends Warming<LambdaScanner> {
    private static final LambdaScanner SHARED = new LambdaScannerTemplate();

    Use() {
      super(Threshold.ELEMENTS_READ);
    }

    LambdaScanner scannerFor(int elements) {
      LambdaScanner own = ownFor(elements);
      return own != null ? own : SHARED;
    }

    @Override
    protected LambdaScanner makeOwn(Copier copier) {
      return copier.copy(
          LambdaScanner.class, LambdaScannerTemplate.class, MethodHandles.lookup(), "unused");
    }
  }

  /** The loops with which to call a function on so many elements. */
  public static LambdaScanner calling(Object function, int elements) {
    return BY_FUNCTION.get(function.getClass()).scannerFor(elements);
  }

  /** The elements that pass. */
  public abstract Table select(ChangeCounts list, Table table, Predicates tests);

  /** The positions of the elements that pass. */
  public abstract Positions positions(Table table, Predicate<? super Object> test);

  /** The position of the first element that passes, or -1. */
  public abstract int first(ChangeCounts list, Table table, Predicate<? super Object> test);

  public abstract <R extends @Nullable Object> List<R> map(
      ChangeCounts list, Table table, Function<? super Object, ? extends R> function);

  /** The elements by key, with the keys in order of first appearance. */
  public abstract <K extends @Nullable Object> Map<K, List<Object>> group(
      ChangeCounts list, Table table, Function<? super Object, ? extends K> key);

  /** As {@link #group}, with each count in an array of one. */
  public abstract <K extends @Nullable Object> Map<K, long[]> count(
      ChangeCounts list, Table table, Function<? super Object, ? extends K> key);

  /** Like an iterator, it lets the action replace elements. */
  public abstract void forEach(ChangeCounts list, Table table, Consumer<? super Object> action);
}
