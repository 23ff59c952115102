package dev.listsmith.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.declare.Checker;
import dev.listsmith.declare.Fault;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles the sources of the library's own tests, with their hundreds of sound and faulty
 * declarations, and holds the compiler's errors against what making an instance says.
 */
class SuiteTest {
  private static final Path SOURCES = Path.of("../delegation/src/test/java");
  private static final Path CLASSES = Path.of("../delegation/target/test-classes");
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?([a-z0-9.]+\\.[A-Z]\\w*)");

  private static final List<Path> FILES = new ArrayList<>();
  private static final List<Class<?>> TYPES = new ArrayList<>();
  private static URLClassLoader loader;

  /** What {@link Probe} found, by the name of the type. */
  private static final Map<String, List<String>> FROM_MODEL = new TreeMap<>();

  /** Gives the checker every type of the sources, also those that the processor would pass over. */
  public static final class Probe extends AbstractProcessor {
    private Sources sources;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      sources = sources == null ? new Sources(processingEnv) : sources;
      sources.add(round.getRootElements());
      if (round.processingOver()) {
        ModelLoader model = new ModelLoader(processingEnv, sources);
        for (TypeElement type : sources.types()) {
          FROM_MODEL.put(
              processingEnv.getElementUtils().getBinaryName(type).toString(),
              model.inspect(type, SuiteTest::faultsOf).orElse(List.of("not checked")));
        }
      }
      return false;
    }
  }

  @BeforeAll
  static void findTheDeclarations() throws Exception {
    loader =
        new URLClassLoader(new URL[] {CLASSES.toUri().toURL()}, SuiteTest.class.getClassLoader());
    List<URL> classPath = new ArrayList<>(List.of(CLASSES.toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (Stream<Path> files = Files.walk(SOURCES);
        URLClassLoader compilersView =
            new URLClassLoader(
                classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).sorted().toList()) {
        if (importsOnlyFrom(compilersView, file)) {
          FILES.add(file);
          String name = SOURCES.relativize(file).toString().replace(File.separatorChar, '.');
          addWithNested(loader.loadClass(name.substring(0, name.lastIndexOf('.'))));
        }
      }
    }
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  /** A few tests use a library that this module lacks, or need another processor. */
  private static boolean importsOnlyFrom(ClassLoader classPath, Path file) throws IOException {
    return IMPORT
        .matcher(Files.readString(file))
        .results()
        .allMatch(
            name ->
                !name.group(1).matches("(lombok|com.google.auto)\\..*")
                    && classPath.getResource(name.group(1).replace('.', '/') + ".class") != null);
  }

  private static void addWithNested(Class<?> type) {
    TYPES.add(type);
    Stream.of(type.getDeclaredClasses()).forEach(SuiteTest::addWithNested);
  }

  @ParameterizedTest
  @EnumSource
  void theCompilerSaysWhatTheFirstInstanceWould(Tool tool, @TempDir Path out) throws IOException {
    FROM_MODEL.clear();
    List<Diagnostic<? extends JavaFileObject>> said =
        tool.compile(
            FILES,
            CLASSES,
            out,
            List.of("-proc:only", "-processor", Probe.class.getName() + "," + Tool.PROCESSOR));
    List<String> errors =
        said.stream()
            .map(each -> each.getMessage(Locale.ROOT).lines().findFirst().orElseThrow())
            .map(line -> line.replaceFirst("^\\w+ cannot be implemented: ", ""))
            .toList();

    List<String> possible = new ArrayList<>();
    List<String> certain = new ArrayList<>();
    int sound = 0;
    for (Class<?> type : TYPES) {
      if (tool == Tool.ECLIPSE && isMisreadByEclipse(type)) {
        possible.addAll(FROM_MODEL.get(type.getName()));
      } else {
        assertThat(FROM_MODEL.get(type.getName())).as("%s", type).isEqualTo(faultsOf(type));
      }
      if (Modifier.isAbstract(type.getModifiers())) {
        List<String> atRunTime = faultsOfFirstInstance(type);
        possible.addAll(atRunTime);
        sound += atRunTime.isEmpty() ? 1 : 0;
        if (needsNoFactoryOrSubtype(type)) {
          atRunTime.stream().filter(fault -> !fault.contains("constructor")).forEach(certain::add);
        }
      }
    }
    assertThat(errors).containsAll(certain).isSubsetOf(possible);
    assertThat(sound).isGreaterThan(150);
    assertThat(certain).hasSizeGreaterThan(50);
  }

  /** In a large compilation, its model has some unrelated class for the type argument Record. */
  private static boolean isMisreadByEclipse(Class<?> type) {
    return type.isInterface()
        && Stream.of(type.getDeclaredMethods())
            .anyMatch(method -> method.toGenericString().contains("<java.lang.Record>"));
  }

  private static List<String> faultsOf(Class<?> type) {
    return Checker.faultsOf(type).stream().map(Fault::message).toList();
  }

  @SuppressWarnings("unchecked") // some of these types are refused for not being an Iterable
  private static List<String> faultsOfFirstInstance(Class<?> type) {
    try {
      DelegatingCollection.factory((Class<Iterable<Object>>) type).wrapLazily(List::of);
      return List.of();
    } catch (DefinitionException refusal) {
      return refusal.getMessage().lines().skip(1).map(String::strip).toList();
    } catch (Exception | LinkageError fromItsConstructor) {
      return List.of();
    }
  }

  private static boolean needsNoFactoryOrSubtype(Class<?> type) {
    return type.getTypeParameters().length == 0
        && TYPES.stream().noneMatch(other -> other != type && type.isAssignableFrom(other))
        && (DelegatingCollection.class.isAssignableFrom(type)
            || Stream.<AnnotatedElement>concat(
                    Stream.of(type), Stream.of(type.getDeclaredMethods()))
                .flatMap(member -> Stream.of(member.getDeclaredAnnotations()))
                .anyMatch(each -> each.annotationType().getPackageName().equals("dev.listsmith")));
  }
}
