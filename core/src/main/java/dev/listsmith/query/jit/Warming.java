package dev.listsmith.query.jit;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Code that is shared at first, and gets {@linkplain Copies classes of its own} once it is busy.
 *
 * <p>This is the one place that decides when. Those classes are only ever for speed, so if they
 * cannot be made, or the JVM has enough of them, the shared code goes on.
 *
 * <p>Threads may race on an instance. That can lose a count, which delays the busy form, or make it
 * twice, and either will do.
 *
 * @param <T> the busy form, which gives the same answers and exceptions as the shared code
 */
public abstract class Warming<T> {
  /** How much work makes each kind of code busy. */
  public enum Threshold {
    /**
     * Calls of a query. They are fewer than the 256 after which HotSpot starts to record what a
     * method calls, so a declared method is only ever seen to call the busy form.
     */
    QUERY_CALLS(200),
    /** Calls of a getter, a rule's method or a constructor. */
    MEMBER_CALLS(1_000),
    /** Elements that the rules of a type check. */
    ELEMENTS_CHECKED(5_000),
    /** Elements that a loop reads. */
    ELEMENTS_READ(20_000),
    /**
     * Elements checked by the rules of one factory, which may be built anew for each use. So they
     * wait until they have cost far more than their classes will.
     */
    ELEMENTS_CHECKED_FOR_ONE_FACTORY(1_000_000);

    private final int work;

    Threshold(int work) {
      this.work = work;
    }
  }

  /** When code is busy. Only tests change it, with {@link #setMode} or {@link #MODE_PROPERTY}. */
  public enum Mode {
    ORDINARY,
    /** At once, with no budget. A busy form that cannot be made is then an error. */
    ALWAYS,
    /** No more code becomes busy. What is busy already stays so. */
    NEVER
  }

  public static final String MODE_PROPERTY = "listsmith.test.busy";

  /** One run says nothing of whether there will be another, however large it is. */
  private static final int FEWEST_RUNS = 8;

  /** The copies that the JVM may hold for code that has just passed its threshold. */
  static final int USUAL_COPIES = 2_000;

  /** The rest are a reserve, so that a flood of queries cannot shut out those that matter most. */
  static final int MOST_COPIES = 3_000;

  /** How many times its threshold code must reach to draw on the reserve. */
  static final int BUSIER_FOR_RESERVE = 1_000;

  private static final Copier COPIER = new Copier();

  private static volatile Mode mode = Mode.valueOf(System.getProperty(MODE_PROPERTY, "ORDINARY"));

  private final Threshold threshold;
  private long work;
  private long nextAttempt;
  private @Nullable T own;

  protected Warming(Threshold threshold) {
    this.threshold = threshold;
    this.nextAttempt = threshold.work;
  }

  /** Makes the busy form. It must have no other effect, since it may fail at any point. */
  protected abstract T makeOwn(Copier copier);

  public final Threshold threshold() {
    return threshold;
  }

  /** The busy form, or null so far. */
  public final @Nullable T own() {
    return own;
  }

  /** Counts one run of so much work. Gives the busy form, or null if the shared code must do it. */
  protected final @Nullable T ownFor(int amount) {
    T known = own;
    return known != null ? known : count(amount);
  }

  /**
   * The busy form, for a caller that has become busy itself and wants it as a constant. Null if the
   * shared code must do.
   */
  protected final @Nullable T ownNow() {
    T known = own;
    return known != null ? known : attempt(MOST_COPIES);
  }

  private @Nullable T count(int amount) {
    work += Math.min(amount, threshold.work / FEWEST_RUNS);
    if (work < nextAttempt && mode != Mode.ALWAYS) {
      return null;
    }
    nextAttempt = 2 * work; // what stands in the way may pass, but asking is not free
    return attempt(work / threshold.work < BUSIER_FOR_RESERVE ? USUAL_COPIES : MOST_COPIES);
  }

  private @Nullable T attempt(int budget) {
    try {
      if (mode == Mode.ALWAYS || (mode == Mode.ORDINARY && Copies.loaded() < budget)) {
        T made = makeOwn(COPIER);
        own = made;
        return made;
      }
    } catch (Throwable failure) {
      if (mode == Mode.ALWAYS && !(failure instanceof VirtualMachineError)) {
        throw new AssertionError("Busy code could not be made", failure);
      }
    }
    return null;
  }

  /** For tests only. Gives the mode that was in force. */
  public static Mode setMode(Mode next) {
    Mode previous = mode;
    mode = next;
    return previous;
  }

  /** The constant that a copy was made for, given its own lookup. The original has none. */
  public static <C> @Nullable C constantOf(MethodHandles.Lookup own, Class<C> type) {
    return Copies.constantOf(own, type);
  }

  /** The right to make copies, which only {@link #makeOwn} is given. */
  public static final class Copier {
    private Copier() {}

    /**
     * An instance of a new copy of a class.
     *
     * @param role a supertype of the original
     * @param itsPackage a lookup with full access in the original's package
     * @param constant what {@link #constantOf} gives the copy
     */
    public <R> R copy(
        Class<R> role,
        Class<? extends R> original,
        MethodHandles.Lookup itsPackage,
        Object constant) {
      return role.cast(Copies.of(original, itsPackage, constant));
    }
  }
}
