package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Reading an annotation initializes the enums that it names, which may make the same collection.
 */
class ReentryTest {
  @Test
  void anEnumInAnAnnotationMayMakeTheCollectionThatIsBeingRead() {
    assertThat(new Program().get()).containsExactly(true, true, 1L, 1L);
  }

  @Test
  @SuppressWarnings("unchecked") // the same class, loaded again
  void alsoInAClassLoaderBelowOurs() throws Exception {
    URL classes = Program.class.getProtectionDomain().getCodeSource().getLocation();
    ClassLoader withoutThisTest =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(ReentryTest.class.getName())) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, withoutThisTest)) {
      Object program = loader.loadClass(Program.class.getName()).getConstructor().newInstance();
      assertThat(program.getClass()).isNotEqualTo(Program.class);
      assertThat(((Supplier<List<Object>>) program).get()).containsExactly(true, true, 1L, 1L);
    }
  }

  public static final class Program implements Supplier<List<Object>> {
    @Override
    public List<Object> get() {
      Words words = DelegatingCollection.copyOf(Words.class, List.of("b"));
      Names names = DelegatingCollection.copyOf(Names.class, List.of("b"));
      return List.of(
          words.getClass() == Level.LOW.words.getClass(),
          names.getClass() == Group.ALL.names.getClass(),
          words.countByLength(1),
          Level.LOW.words.countByLength(1));
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Audit {
    Level value();
  }

  @SuppressWarnings("ImmutableEnumChecker") // the collection in the constant is the point
  enum Level {
    LOW;

    final Words words = DelegatingCollection.copyOf(Words.class, List.of("a"));
  }

  interface Words extends List<String> {
    @Audit(Level.LOW)
    long countByLength(int length);
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Owner {
    Group value();
  }

  @SuppressWarnings("ImmutableEnumChecker") // as above
  enum Group {
    ALL;

    final Names names = DelegatingCollection.create(Names.class);
  }

  @Owner(Group.ALL)
  interface Names extends List<String> {}
}
