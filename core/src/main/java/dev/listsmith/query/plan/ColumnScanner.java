package dev.listsmith.query.plan;

import dev.listsmith.query.table.KeyPart;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Total;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What can be computed of one property of the elements of a table. Each method reads each element
 * once, in order. A null element has a null value.
 *
 * <p>A parameter named {@code declared} is the class that the user declared for the values. One of
 * another class is refused: the values of a map cannot be checked any earlier.
 */
public interface ColumnScanner {
  /** The sum or the mean of the values that are not null. The mean of no values is null. */
  @Nullable Number total(Table table, Total wanted);

  /** The least or the greatest of the values that are not null. */
  Extreme extreme(Table table, boolean greatest);

  /** Adds each value to a collection. */
  void addAll(Table table, Class<?> declared, Collection<@Nullable Object> into);

  /** The values, in a new array. */
  @Nullable Object[] values(Table table, Class<?> declared);

  /** The values, in a new array whose component type may be primitive. */
  Object toArray(Table table, Class<?> declared, Class<?> component);

  /** The groups of equal values, in order of first appearance, each under an equality key. */
  Map<@Nullable Object, Bucket> group(Table table, Grouper grouper);

  /**
   * The first position in a range whose value {@linkplain KeyPart#mayBeSame may be the same} as
   * that of an element, or -1. The position {@code except} is passed over.
   */
  int nextAlike(Object element, KeyPart part, Table table, int from, int to, int except);

  /**
   * The outcome of a search for the least or greatest value.
   *
   * @param value null if all values are
   * @param position that of the first element with the value, or -1
   * @param firstNull the position of the first element whose value is null, or -1
   */
  record Extreme(@Nullable Object value, int position, int firstNull) {}

  /**
   * How to group.
   *
   * @param byEquals whether each value of the declared class can serve as its own equality key
   * @param listsMembers false if the elements are only counted
   */
  record Grouper(Class<?> declared, boolean byEquals, boolean listsMembers) {}
}
