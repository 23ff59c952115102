package dev.listsmith.change;

import dev.listsmith.query.table.Splices;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What the caller asked for, as far as the splices of a {@link Patch} do not show it.
 *
 * <p>A <em>newcomer</em> is an element that the caller gave, as opposed to one that only moves.
 *
 * @param newcomers their indexes among the entering elements, in the caller's order. Null if they
 *     are all of those, in list order
 * @param positionsInInput what a violation gives as the position of each newcomer. Null if that
 *     follows from the request
 * @param moves null if no element moves
 * @param keptRule a rule that need not check the change, since it planned it
 * @param formerKeys null unless the elements that leave may have been mutated during the change
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared, and a load cannot afford boxes
public record Cause(
    Request request,
    int @Nullable [] newcomers,
    int @Nullable [] positionsInInput,
    @Nullable Moves moves,
    @Nullable Object keptRule,
    @Nullable FormerKeys formerKeys) {

  public static final Cause SINGLE = of(Request.SINGLE);
  public static final Cause SET = of(Request.SET);
  public static final Cause MANY = of(Request.MANY);
  public static final Cause CLEAR = of(Request.CLEAR);
  public static final Cause RECHECK = of(Request.RECHECK);

  /** What kind of call it was. */
  public enum Request {
    /** One that gave a single element or none, such as {@code add} or {@code removeIf}. */
    SINGLE,
    SET,
    /** One that gave a collection of elements, even if that held only one. */
    MANY,
    CLEAR,
    /** A sort or an edit, after which iterators and sub-lists have lost their place. */
    REARRANGE,
    /** None: what a list holds already is judged as if it entered. */
    RECHECK
  }

  /**
   * Tells the elements that move from those that come and go.
   *
   * @param isNewcomer by index among the entering elements
   * @param departed those that leave for good, in list order
   */
  record Moves(BitSet isNewcomer, Object[] departed) {}

  Cause(
      Request request,
      int @Nullable [] newcomers,
      int @Nullable [] positionsInInput,
      @Nullable Moves moves,
      @Nullable Object keptRule) {
    this(request, newcomers, positionsInInput, moves, keptRule, null);
  }

  Cause keptBy(@Nullable Object rule) {
    return new Cause(request, newcomers, positionsInInput, moves, rule, formerKeys);
  }

  public Cause with(FormerKeys keys) {
    return new Cause(request, newcomers, positionsInInput, moves, keptRule, keys);
  }

  private static Cause of(Request request) {
    return new Cause(request, null, null, null, null);
  }

  /** For so many newcomers that were given in reverse, as a reversed view takes them. */
  public static Cause manyBackwards(int count) {
    int[] newcomers = new int[count];
    Arrays.setAll(newcomers, nth -> count - 1 - nth);
    return new Cause(Request.MANY, newcomers, null, null, null);
  }

  /** For splices in which what enters and what leaves count as far as they do not cancel out. */
  static Cause netOf(Splices splices) {
    BitSet all = new BitSet();
    all.set(0, splices.entering().length);
    return new Cause(Request.SINGLE, null, null, new Moves(all, splices.leaving()), null);
  }

  /** For a change in which every element only moves. */
  public static Cause sort() {
    return new Cause(
        Request.REARRANGE, new int[0], null, new Moves(new BitSet(), Splices.NOTHING), null);
  }
}
