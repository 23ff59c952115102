package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Group;
import dev.listsmith.query.table.Measure;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.table.Tallies;
import dev.listsmith.query.table.Tally;
import dev.listsmith.query.table.TallySpec;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers one aggregate query from a tally, on the tables where it is asked often enough to pay.
 */
final class KeptAggregate {
  /** To read so few elements is about as quick as to ask a tally. */
  private static final int FEW = 8;

  private final Plan plan;
  private final TallySpec spec;
  private final boolean counts;

  KeptAggregate(Measure measure, @Nullable Path measured, Plan plan, QueryContext context) {
    this.plan = plan;
    this.spec = new TallySpec(measure, measured, plan.filter(), context.declaredIndexes());
    this.counts = measure == Measure.COUNT;
  }

  /** Whether the types allow a tally. */
  boolean isPossible() {
    return spec.isPossible();
  }

  /** What is kept about the matches of a call, or null if the caller must read them. */
  @Nullable Group find(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Tally tally = tally(source, matchers, arguments, /* charging= */ true);
    return tally == null ? null : tally.groupFor(matchers);
  }

  /**
   * Says how the next call will be answered.
   *
   * @param byReading says how it finds its matches, if it has to read them
   */
  String explain(
      Source source, Matcher[] matchers, @Nullable Object[] arguments, Supplier<String> byReading) {
    if (tally(source, matchers, arguments, /* charging= */ false) != null) {
      return "kept " + spec;
    }
    Table table = source.indexedTable();
    String reason = table == null ? null : spec.whyReadEachTime(table);
    return byReading.get() + (reason == null ? "" : "; " + reason);
  }

  private @Nullable Tally tally(
      Source source, Matcher[] matchers, @Nullable Object[] arguments, boolean charging) {
    Table table = spec.isPossible() ? source.indexedTable() : null;
    Tallies kept = table == null ? null : table.tallies(charging);
    if (table == null || kept == null || !spec.isPossibleFor(table)) {
      return null;
    }
    Object identity = spec.identify(matchers, arguments);
    if (identity == null) {
      return null;
    }
    Tally tally = kept.find(identity, spec, matchers, charging ? table.size() : 0);
    if (tally == null && charging) {
      int effort = plan.effort(table, matchers, counts);
      if (effort > FEW) {
        kept.charge(identity, spec, effort);
      }
    }
    return tally;
  }
}
