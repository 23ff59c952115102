package dev.listsmith.query.table;

import dev.listsmith.query.filter.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Finds and builds the tallies among a table's followers. Each must be {@linkplain Account earned}.
 */
public final class Tallies {
  private final Followers followers;

  Tallies(Followers followers) {
    this.followers = followers;
  }

  /**
   * The tally of a call, if it is built or now due, and can answer.
   *
   * @param identity what {@link TallySpec#identify} gave
   * @param saved how many {@linkplain Price reads} it spares the caller
   */
  public @Nullable Tally find(Object identity, TallySpec spec, Matcher[] matchers, int saved) {
    Account account = followers.budget.find(identity);
    if (account == null) {
      return null;
    }
    Follower follower = account.follower;
    if (follower == null) {
      follower = followers.budget.followerOf(account, false, () -> build(spec, matchers));
    }
    if (follower instanceof Tally tally && tally.isComplete()) {
      account.credit(saved);
      return tally;
    }
    return null;
  }

  /** Notes that a tally would have spared a call so many reads. */
  public void charge(Object identity, TallySpec spec, int reads) {
    followers.budget.charge(identity, spec.measure().price(), reads);
  }

  private @Nullable Tally build(TallySpec spec, Matcher[] matchers) {
    Tally tally =
        spec.newTally(matchers, spec.keepsEntries() ? followers.rows() : followers.positions());
    return tally.fill() ? tally : null;
  }
}
