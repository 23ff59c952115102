package dev.listsmith.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the processor behaves towards the compiler and the build around it. */
class JavacTest {
  private static final String BOOKS =
      "interface Books extends DelegatingCollection<Book, Books> { Books findByTitle(String title); }";

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(Tool.JAVAC, folder).withBook();
  }

  @Test
  void itAddsNoLintWarning() throws IOException {
    project.with("Books", BOOKS);

    assertThat(project.compile("-processor", Tool.PROCESSOR, "-Xlint:all,-path", "--release", "17"))
        .isEmpty();
  }

  /** Javac's own lint for unclaimed annotations shows which ones reached the end of the line. */
  @Test
  void itClaimsNoAnnotation() throws IOException {
    project.with("Books", "@Unique(\"title\") " + BOOKS);

    assertThat(project.compile("-processor", Tool.PROCESSOR, "-Xlint:processing"))
        .singleElement()
        .asString()
        .contains("No processor claimed", "dev.listsmith.Unique");
    assertThat(project.compile("-processor", Tool.PROCESSOR, "-Xlint:all,-path,-processing"))
        .isEmpty();
  }

  /** Its verdict on a base depends on the subtypes in sight, so it must see every source. */
  @Test
  void itIsAServiceAndDoesNotCallItselfIncremental() throws IOException {
    ClassLoader loader = ListsmithProcessor.class.getClassLoader();

    assertThat(
            ServiceLoader.load(Processor.class).stream().map(provider -> provider.type().getName()))
        .contains(Tool.PROCESSOR);
    for (URL list :
        Collections.list(
            loader.getResources("META-INF/gradle/incremental.annotation.processors"))) {
      try (InputStream in = list.openStream()) {
        assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
            .doesNotContain(Tool.PROCESSOR);
      }
    }
  }

  /** Runs the processor in a wrapped environment, as build tools do, and one that fails. */
  public static final class WithFailingModel extends AbstractProcessor {
    private final Processor ours = new ListsmithProcessor();

    @Override
    public synchronized void init(ProcessingEnvironment real) {
      ours.init(
          (ProcessingEnvironment)
              Proxy.newProxyInstance(
                  getClass().getClassLoader(),
                  new Class<?>[] {ProcessingEnvironment.class},
                  (proxy, method, arguments) -> {
                    if (method.getName().equals("getTypeUtils")) {
                      throw new IllegalStateException("out of order");
                    }
                    return method.invoke(real, arguments);
                  }));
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

  @Test
  void aFailureOfItsOwnIsANoteAndTheBuildGoesOn() throws IOException {
    project.with("Books", BOOKS);

    assertThat(project.compile("-processor", WithFailingModel.class.getName(), "-Werror"))
        .containsExactly(
            ":-1: Listsmith could not check these sources, and leaves that to run time: java.lang.IllegalStateException: out of order");
    assertThat(project.output().resolve("shop/Books.class")).exists();
  }
}
