package dev.listsmith.processor;

import static dev.listsmith.processor.Project.HINT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.declare.Checker;
import dev.listsmith.declare.Fault;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Makes each of a library's annotated classes the element of a declared type, with a query on each
 * getter and one that is misspelt. The compiler must say of it just what the checker says of the
 * real classes at run time.
 */
class RealClassesTest {
  /** To meet them all, give a larger number in this property. */
  private static final int MOST_OF_A_LIBRARY = Integer.getInteger("listsmith.realClasses", 200);

  private static final String MISSPELT = "existsByMisspelt";
  private static final String LEFT = ", and leaves that to run time";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"jackson-", "hibernate-", "spring-"})
  void theCompilerSaysWhatTheFirstInstanceWould(String jars) throws Exception {
    List<Class<?>> elements = sampleOf(AnnotatedClasses.inJars(jars));
    Project project = new Project(Tool.JAVAC, folder);
    for (Class<?> element : elements) {
      project.with(nameFor(element), declarationFor(element));
    }

    List<String> said = project.compile("-proc:only", "-processor", Tool.PROCESSOR);

    List<String> expected = new ArrayList<>();
    List<String> checked = new ArrayList<>();
    URL[] compiled = {project.asLibrary().library().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(compiled, getClass().getClassLoader())) {
      for (Class<?> element : elements) {
        String name = nameFor(element);
        try {
          for (Fault fault : Checker.faultsOf(loader.loadClass("shop." + name))) {
            expected.add(name + ":1: " + fault.message() + HINT);
          }
          checked.add(name);
        } catch (NoClassDefFoundError | TypeNotPresentException needsAnOptionalLibrary) {
          expected.add(":-1: Listsmith could not check shop." + name + LEFT);
        }
      }
    }
    assertThat(said)
        .map(message -> message.replaceFirst(LEFT + ".*", LEFT))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(checked)
        .hasSizeGreaterThan(150)
        .allMatch(
            name -> said.stream().anyMatch(error -> error.startsWith(name + ":1: " + MISSPELT)));
  }

  private static List<Class<?>> sampleOf(List<Class<?>> all) {
    List<Class<?>> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(1));
    // On a map, any name may be a key, so none is misspelt.
    shuffled.removeIf(Map.class::isAssignableFrom);
    return shuffled.subList(0, Math.min(MOST_OF_A_LIBRARY, shuffled.size()));
  }

  private static String nameFor(Class<?> element) {
    return "Of_" + element.getCanonicalName().replace('.', '_');
  }

  private static String declarationFor(Class<?> element) {
    int variables = element.getTypeParameters().length;
    String arguments =
        variables == 0 ? "" : "<" + String.join(",", Collections.nCopies(variables, "?")) + ">";
    String queries =
        Stream.of(element.getMethods())
            .filter(RealClassesTest::isGetter)
            .map(getter -> "existsBy" + getter.getName().substring("get".length()) + "Is")
            .distinct()
            .map(name -> "boolean " + name + "(Object value); ")
            .collect(Collectors.joining());
    return "@SuppressWarnings({\"deprecation\", \"removal\"}) interface %1$s extends DelegatingCollection<%2$s, %1$s> { %3$s boolean %4$s(Object value); }"
        .formatted(nameFor(element), element.getCanonicalName() + arguments, queries, MISSPELT);
  }

  private static boolean isGetter(Method method) {
    return method.getName().matches("get[A-Z].*")
        && method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && method.getDeclaringClass() != Object.class
        && !Modifier.isStatic(method.getModifiers());
  }
}
