package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Types that cannot be among the sources of these tests. */
@Tag("slow")
class CompiledTypesTest {
  @TempDir Path folder;

  @Test
  void aTypeAndItsElementMayBePackagePrivateInTheUnnamedPackage() throws Exception {
    String source =
        """
        record Word(String text) {}

        interface Full extends DelegatingCollection<Word, Full> { Full findByText(String text); }
        interface Plain extends List<Word> { List<String> texts(); }
        abstract class Narrow implements Iterable<Word> { abstract long countByText(String text); }

        public class Main implements Supplier<Object> {
          public Object get() {
            List<Word> words = List.of(new Word("a"), new Word("b"));
            return List.of(
                copyOf(Full.class, words).findByText("b"),
                copyOf(Plain.class, words).texts(),
                copyOf(Narrow.class, words).countByText("a"));
          }
        }
        """;
    assertThat(run(17, source)).hasToString("[[Word[text=b]], [a, b], 1]");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void aTypeCompiledForJava21MayOverrideItsNewMethods() throws Exception {
    String source =
        """
        interface Full extends DelegatingCollection<String, Full> {
          @Forward("addFirst") void superAddFirst(String word);
          @Override default void addFirst(String word) { superAddFirst(word.toUpperCase()); }
          @Override Full reversed();
        }

        abstract class Plain implements List<String> {
          @Invariant static boolean isWord(String word) { return !word.isEmpty(); }
          @Override public void addLast(String word) { List.super.addLast(word.strip()); }
          @Forward("reversed") abstract Plain backwards();
          @Override public Plain reversed() { return (Plain) backwards().subList(0, 1); }
        }

        interface Sequence extends SequencedCollection<String> {}

        public class Main implements Supplier<Object> {
          public Object get() {
            SequencedCollection<String> full = copyOf(Full.class, List.of("b"));
            full.addFirst("a");
            ((List<String>) full).reversed().addFirst("c");
            SequencedCollection<String> plain = copyOf(Plain.class, List.of("a"));
            plain.addLast(" b ");
            String refusal = "none";
            try {
              plain.addLast(" ");
            } catch (InvariantViolationException e) {
              refusal = e.rule();
            }
            Sequence sequence = copyOf(Sequence.class, List.of("a", "b"));
            return List.of(
                full, full.reversed() instanceof Full, plain.reversed(), refusal,
                sequence.reversed(), sequence.reversed() instanceof Sequence);
          }
        }
        """;
    assertThat(run(21, source)).hasToString("[[A, b, C], true, [b], isWord, [b, a], true]");
  }

  @Test
  void aTypeCompiledForJava17MayGiveThoseNamesOtherReturnTypes() throws Exception {
    String source =
        """
        interface Early extends List<String> {
          Early addFirst(String word);
          void removeLast();
          Early reversed();
        }

        public class Main implements Supplier<Object> {
          public Object get() {
            Early words = copyOf(Early.class, List.of("b", "c")).addFirst("a");
            words.removeLast();
            return words.reversed();
          }
        }
        """;
    assertThat(run(17, source)).hasToString("[b, a]");
  }

  private Object run(int release, String source) throws Exception {
    String imports =
        """
        import static dev.listsmith.DelegatingCollection.copyOf;
        import dev.listsmith.*;
        import java.util.*;
        import java.util.function.*;
        """;
    Path out =
        Jdk.compile(
            folder,
            Map.of("Main.java", imports + source),
            "--release",
            String.valueOf(release),
            "-cp",
            Jdk.LIBRARY);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader())) {
      return ((Supplier<?>) loader.loadClass("Main").getConstructor().newInstance()).get();
    }
  }
}
