package dev.listsmith.query.column;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.runtime.Warming;
import java.lang.invoke.MethodHandles;

/**
 * A column that gets loops of its own once it is busy.
 *
 * <p>At first it uses the loops that all queries share, in which the JIT can inline no getter. Once
 * it has done enough work, it gets its own copy of them, with its getter as a constant. That copy
 * is as fast as a loop written by hand.
 */
final class WarmingColumn extends Warming<ColumnLoops> implements Column {

  private final Path path;
  private final ColumnLoops shared;

  WarmingColumn(Path path) {
    super(Threshold.ELEMENTS_READ);
    this.path = path;
    this.shared = new CopyableLoops(ColumnReader.shared(path));
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public ColumnLoops loopsFor(int size) {
    ColumnLoops own = ownFor(size);
    return own != null ? own : shared;
  }

  @Override
  public Column direct() {
    ColumnLoops own = ownNow();
    return own != null ? new Direct(path, own) : this;
  }

  private record Direct(Path path, ColumnLoops loops) implements Column {
    @Override
    public ColumnLoops loopsFor(int size) {
      return loops;
    }
  }

  @Override
  protected ColumnLoops makeOwn(Copier copier) {
    return path.isKnown()
        ? copier.copy(
            ColumnLoops.class,
            CopyableLoops.class,
            MethodHandles.lookup(),
            ColumnReader.direct(path))
        : shared;
  }
}
