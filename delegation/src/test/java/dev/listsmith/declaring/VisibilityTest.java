package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.declaring.elsewhere.Foreign;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class VisibilityTest {
  private record Word(String text) {}

  private interface Counting {
    long countByText(String text);
  }

  public interface PublicFull extends DelegatingCollection<Word, PublicFull>, Counting {}

  protected interface ProtectedPlain extends List<Word>, Counting {}

  interface PackageNarrow extends Iterable<Word>, Counting {}

  private interface PrivateFull extends DelegatingCollection<Word, PrivateFull>, Counting {}

  public abstract static class PublicNarrowClass implements Iterable<Word>, Counting {}

  protected abstract static class ProtectedFullClass
      implements DelegatingCollection<Word, ProtectedFullClass>, Counting {}

  abstract static class PackagePlainClass implements Collection<Word>, Counting {}

  private abstract static class PrivatePlainClass implements List<Word>, Counting {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        PublicFull.class,
        ProtectedPlain.class,
        PackageNarrow.class,
        PrivateFull.class,
        PublicNarrowClass.class,
        ProtectedFullClass.class,
        PackagePlainClass.class,
        PrivatePlainClass.class
      })
  <S extends Iterable<Word> & Counting> void typesOfEveryVisibilityWork(Class<S> type) {
    List<Word> words = List.of(new Word("a"), new Word("b"), new Word("a"));
    assertThat(DelegatingCollection.copyOf(type, words).countByText("a")).isEqualTo(2);
    assertThat(factory(type).threadSafe().wrapLazily(() -> words).countByText("b")).isEqualTo(1);
  }

  @Test
  void aTypeMayBeLocalToAMethod() {
    interface Local extends Iterable<Word> {
      List<String> texts();
    }
    assertThat(DelegatingCollection.copyOf(Local.class, List.of(new Word("a"))).texts())
        .containsExactly("a");
  }

  abstract static class Discreet implements Iterable<String> {
    protected abstract int size();

    abstract boolean isEmpty();

    abstract Object[] toArray();

    public abstract String get(int index);

    public abstract Object call(String name, Object... arguments);
  }

  @Test
  void aGeneratedMethodIsNoMoreVisibleThanItsDeclaration() throws Exception {
    Discreet words = DelegatingCollection.copyOf(Discreet.class, List.of("a"));
    Class<?> generated = words.getClass();
    assertThat(words.size()).isEqualTo(1);
    assertThat(words.isEmpty()).isFalse();
    assertThat(words.toArray()).containsExactly("a");
    assertThat(generated.getDeclaredMethod("size").getModifiers()).isEqualTo(Modifier.PROTECTED);
    assertThat(generated.getDeclaredMethod("isEmpty").getModifiers()).isZero();
    assertThat(generated.getDeclaredMethod("get", int.class).getModifiers())
        .isEqualTo(Modifier.PUBLIC);
    assertThat(generated.getDeclaredMethod("call", String.class, Object[].class).isVarArgs())
        .isTrue();
  }

  abstract static class Heir extends Foreign.WithProtected {}

  abstract static class HeirOfABody extends Foreign.WithPackagePrivateBody {}

  abstract static class Sharing extends Foreign.WithShared {
    @Forward(to = "shared")
    abstract String tell();
  }

  @Test
  void membersMayComeFromAnotherPackage() {
    assertThat(DelegatingCollection.create(Heir.class).addAndCount("a")).isEqualTo(1);
    assertThat(factory(HeirOfABody.class).threadSafe().create().ask()).isEqualTo(42);
    assertThat(DelegatingCollection.create(Sharing.class).tell()).isEqualTo("shared");
  }

  abstract static class ShutOut extends Foreign.WithPackagePrivate {}

  @Test
  void aPackagePrivateMethodOfAnotherPackageCannotBeGenerated() {
    assertRefused(
        ShutOut.class,
        "answer(): it is package-private in another package. Make it protected or public.",
        "size(): it is package-private in another package. Make it protected or public.");
  }

  abstract static class Prying extends Foreign.WithSecrets {
    @Forward(to = "secret")
    abstract String tell();
  }

  @Test
  void aClassThatTheGeneratedCodeCouldNotNameIsAFault() {
    assertRefused(
        Prying.class,
        "secrets(): Secret is not visible from the package of Prying. Make it public.",
        "tell(): Secret is not visible from the package of Prying. Make it public.");
  }
}
