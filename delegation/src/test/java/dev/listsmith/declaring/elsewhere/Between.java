package dev.listsmith.declaring.elsewhere;

import dev.listsmith.Cached;
import dev.listsmith.declaring.Home;
import dev.listsmith.declaring.ReleasedTypes;

/** Classes between a base and a subtype that share another package. */
public final class Between {
  private Between() {}

  public abstract static class WithPublicBody extends Home {
    public boolean valid(Integer number) {
      return true;
    }
  }

  public abstract static class WithPackagePrivateBody extends Home {
    boolean valid(Integer number) {
      return true;
    }
  }

  public abstract static class Counting extends ReleasedTypes.WithOwnCounts {
    public abstract long countByLength(int length);

    @Cached
    public int total() {
      return 7;
    }
  }

  public abstract static class WithAbstract extends Home {
    public abstract boolean valid(Integer number);
  }
}
