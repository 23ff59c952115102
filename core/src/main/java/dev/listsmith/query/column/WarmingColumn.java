package dev.listsmith.query.column;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.runtime.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * A column that gets loops of its own once it is busy.
 *
 * <p>At first it uses the loops that all queries share, in which the JIT can inline no getter. Once
 * it has done enough work, it gets its own copy of them, with its getter as a constant. That copy
 * is as fast as a loop written by hand.
 */
final class WarmingColumn implements Column {
  /**
   * Making a copy is slow, so a column gets one only after this many runs, and after reading enough
   * elements.
   */
  private static final int RUNS_UNTIL_BUSY = 8;

  private static final int ELEMENTS_UNTIL_BUSY = 20_000;

  private final Path path;
  private final ColumnLoops shared;

  // Racing readers may lose a count, which only delays the copy, or at worst make a second one.
  private long runs;
  private long elementsRead;
  private @Nullable ColumnLoops own;

  WarmingColumn(Path path) {
    this.path = path;
    this.shared = new CopyableLoops(ColumnReader.shared(path));
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public ColumnLoops loopsFor(int size) {
    ColumnLoops known = own;
    return known != null ? known : count(size);
  }

  private ColumnLoops count(int size) {
    runs++;
    elementsRead += size;
    return runs < RUNS_UNTIL_BUSY || elementsRead < ELEMENTS_UNTIL_BUSY ? shared : ownLoops();
  }

  @Override
  public Column direct() {
    return new Direct(path, ownLoops());
  }

  private record Direct(Path path, ColumnLoops loops) implements Column {
    @Override
    public ColumnLoops loopsFor(int size) {
      return loops;
    }
  }

  private ColumnLoops ownLoops() {
    ColumnLoops known = own;
    if (known == null) {
      known =
          path.isKnown()
              ? Copies.of(
                  ColumnLoops.class,
                  CopyableLoops.class,
                  MethodHandles.lookup(),
                  ColumnReader.direct(path))
              : shared;
      own = known;
    }
    return known;
  }
}
