package dev.listsmith.declaring.elsewhere;

import dev.listsmith.BeforeAdd;
import dev.listsmith.Cached;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Supertypes whose package-private methods and classes a subtype in another package cannot see. */
public final class Bases {
  private Bases() {}

  public abstract static class Positive implements List<Integer> {
    @Invariant("positive")
    boolean valid(Integer number) {
      return number > 0;
    }
  }

  public abstract static class Opened extends Positive {
    @Override
    protected boolean valid(Integer number) {
      return number > 10;
    }
  }

  public abstract static class Doubling implements List<Integer> {
    @BeforeAdd
    Integer convert(Integer number) {
      return 2 * number;
    }
  }

  public abstract static class NeverOverridden implements List<Integer> {
    @Invariant("not one")
    public static boolean hidden(Integer number) {
      return number != 1;
    }

    @Invariant("not two")
    private boolean secret(Integer number) {
      return number != 2;
    }

    public boolean accepts(Integer number) {
      return secret(number);
    }
  }

  public abstract static class WithOwnMeanings implements Iterable<String> {
    int size() {
      return -1;
    }

    long countByLength(int length) {
      return -length;
    }

    String label() {
      return "base";
    }

    Object writeReplace() {
      return label();
    }

    public List<Object> ask() {
      return List.of(size(), countByLength(1), label());
    }
  }

  public abstract static class WithAnnotations implements Iterable<String> {
    @Cached
    int answer() {
      return 42;
    }

    @Forward("size")
    abstract int count();

    abstract String about();
  }

  public abstract static class WithAbstractRule implements Collection<String> {
    @Invariant("not empty")
    abstract boolean valid(String word);
  }

  public abstract static class WithHolders implements Iterable<String> {
    final List<String> notes = List.of("base");

    List<String> tags() {
      return notes;
    }

    @Forward(value = "get", to = "notes")
    public abstract String note(int index);

    @Forward(value = "get", to = "tags")
    public abstract String tag(int index);
  }

  public abstract static class WithCachedSecret implements Iterable<String> {
    @Cached
    public Secret secret() {
      return new Secret();
    }

    @Cached
    public Secret[] secrets() {
      return new Secret[0];
    }
  }

  public abstract static class Taking<T> implements Iterable<String> {
    public abstract T echo(T value);
  }

  public abstract static class TakingSecrets extends Taking<Secret> {
    @Override
    public Secret echo(Secret value) {
      return value;
    }

    public boolean echoes() {
      Taking<Secret> erased = this;
      Secret secret = new Secret();
      return erased.echo(secret).equals(echo(secret));
    }
  }

  public abstract static class Passing<T> implements Iterable<String> {
    public final Vault vault = new Vault();

    @Forward(to = "vault")
    public abstract void keep(T value);
  }

  public abstract static class PassingSecrets extends Passing<Secret> {
    public void keepOne() {
      keep(new Secret());
    }
  }

  public static final class Vault {
    private final List<Secret> kept = new ArrayList<>();

    public void keep(Secret secret) {
      kept.add(secret);
    }

    public int size() {
      return kept.size();
    }
  }

  static final class Secret {}
}
