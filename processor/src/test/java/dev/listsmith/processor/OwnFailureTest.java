package dev.listsmith.processor;

import static dev.listsmith.processor.Project.HINT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is thrown inside the processor becomes a note, and the build goes on. */
@ParameterizedClass
@MethodSource("failures")
class OwnFailureTest {
  // The compiler makes the processor itself, so these cannot be its arguments.
  private static Supplier<Throwable> failure;
  private static String failingCall;

  private final Throwable thrown;
  private Project project;

  OwnFailureTest(Throwable thrown) {
    this.thrown = thrown;
  }

  static Stream<Throwable> failures() {
    return Stream.of(
        new IllegalStateException("out of order"),
        new AnnotationFormatError("out of order"),
        new InternalError("out of order"),
        new StackOverflowError("out of order"),
        new OutOfMemoryError("out of order"));
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    failure = () -> thrown;
    project =
        new Project(Tool.JAVAC, folder)
            .withBook()
            .with(
                "Books",
                "interface Books extends DelegatingCollection<Book, Books> { Books findByTitle(String title); }");
  }

  @Test
  void beforeAnyTypeItLeavesThemAll() throws IOException {
    failingCall = "getTypeUtils";

    assertThat(project.compile("-processor", WithFailingModel.class.getName(), "-Werror"))
        .containsExactly(
            ":-1: Listsmith could not check these sources, and leaves that to run time: " + thrown);
    assertThat(project.output().resolve("shop/Books.class")).exists();
  }

  @Test
  void inOneTypeItLeavesThatType() throws IOException {
    failingCall = "getBinaryName shop.Book";

    assertThat(project.compile("-processor", WithFailingModel.class.getName(), "-Werror"))
        .containsExactly(noteOnBooks());
    assertThat(project.output().resolve("shop/Books.class")).exists();
  }

  @Test
  void theTypesAfterItAreStillChecked() throws IOException {
    failingCall = "getBinaryName shop.Book";
    project.with(
        "Pens",
        "record Pen(String ink) {} interface Pens extends DelegatingCollection<Pen, Pens> { Pens findByInc(String ink); }");

    assertThat(project.compile("-processor", WithFailingModel.class.getName()))
        .containsExactly(
            noteOnBooks(),
            "Pens:1: findByInc(String): Pen has no property \"inc\". Did you mean \"ink\"?" + HINT);
  }

  private String noteOnBooks() {
    return ":-1: Listsmith could not check shop.Books, and leaves that to run time: " + thrown;
  }

  /** Runs the processor in a wrapped environment, as build tools do, and one that fails. */
  public static final class WithFailingModel extends AbstractProcessor {
    private final Processor ours = new ListsmithProcessor();

    @Override
    public synchronized void init(ProcessingEnvironment real) {
      ours.init(failing(ProcessingEnvironment.class, real));
    }

    private static <T> T failing(Class<T> type, T real) {
      InvocationHandler handler =
          (proxy, method, arguments) -> {
            if (failingCall.equals(
                method.getName() + (arguments == null ? "" : " " + arguments[0]))) {
              throw failure.get();
            }
            Object answer = method.invoke(real, arguments);
            return answer instanceof Elements elements ? failing(Elements.class, elements) : answer;
          };
      return type.cast(
          Proxy.newProxyInstance(
              WithFailingModel.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return ours.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return ours.getSupportedSourceVersion();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      assertThat(ours.process(annotations, round)).isFalse();
      return false;
    }
  }
}
