package dev.listsmith.query.plan;

import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.property.Path;
import java.lang.invoke.MethodHandles;

/**
 * A column that gets loops of its own once it is busy.
 *
 * <p>At first it uses the loops that all queries share, in which the JIT can inline no getter. Once
 * it has done enough work, it gets its own copy of them, with its getter as a constant. That copy
 * is as fast as a loop written by hand.
 */
final class WarmingColumn extends Warming<ColumnScanner> implements Column {

  private final Path path;
  private final ColumnScanner shared;

  WarmingColumn(Path path) {
    super(Threshold.ELEMENTS_READ);
    this.path = path;
    this.shared = new ColumnScannerTemplate(ColumnReader.shared(path));
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public ColumnScanner scannerFor(int size) {
    ColumnScanner own = ownFor(size);
    return own != null ? own : shared;
  }

  @Override
  public Column direct() {
    ColumnScanner own = ownNow();
    return own != null ? new Direct(path, own) : this;
  }

  private record Direct(Path path, ColumnScanner scanner) implements Column {
    @Override
    public ColumnScanner scannerFor(int size) {
      return scanner;
    }
  }

  @Override
  protected ColumnScanner makeOwn(Copier copier) {
    return path.isKnown()
        ? copier.copy(
            ColumnScanner.class,
            ColumnScannerTemplate.class,
            MethodHandles.lookup(),
            ColumnReader.direct(path))
        : shared;
  }
}
