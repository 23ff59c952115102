package dev.listsmith.declaring.elsewhere;

import dev.listsmith.Cached;
import dev.listsmith.Forward;

/** Supertypes for declarations in another package. */
public final class Foreign {
  private Foreign() {}

  public abstract static class WithProtected implements Iterable<String> {
    protected abstract boolean add(String word);

    protected abstract int size();

    public int addAndCount(String word) {
      add(word);
      return size();
    }
  }

  public abstract static class WithPackagePrivate implements Iterable<String> {
    abstract int size();

    @Cached
    int answer() {
      return 42;
    }
  }

  public abstract static class WithPackagePrivateBody implements Iterable<String> {
    int answer() {
      return 42;
    }

    public int ask() {
      return answer();
    }
  }

  public abstract static class WithSecrets implements Iterable<String> {
    protected final Secret secret = new Secret();

    @Forward("toArray")
    public abstract Secret[] secrets();
  }

  public abstract static class WithShared implements Iterable<String> {
    protected final Shared shared = new Shared();
  }

  static final class Secret {
    public String tell() {
      return "secret";
    }
  }

  protected static final class Shared {
    public String tell() {
      return "shared";
    }
  }
}
