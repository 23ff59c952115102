package dev.listsmith.busy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.listsmith.query.jit.Warming;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A copy has another name than its original, so nothing in it may depend on that name. */
class CopiedClassesTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.listsmith");

  /** The classes that are named wherever a copy is asked for, without the roles that they play. */
  static Stream<Class<?>> copied() {
    List<Class<?>> named =
        LIBRARY.get(Warming.Copier.class).getMethodCallsToSelf().stream()
            .flatMap(call -> call.getOrigin().getReferencedClassObjects().stream())
            .<Class<?>>map(literal -> literal.getValue().reflect())
            .distinct()
            .toList();
    return named.stream()
        .filter(type -> named.stream().filter(type::isAssignableFrom).count() == 1);
  }

  @Test
  void everyClassThatExpectsAConstantIsAmongThem() {
    List<Class<?>> expecting =
        LIBRARY.get(Warming.class).getMethodCallsToSelf().stream()
            .filter(call -> call.getName().equals("constantOf"))
            .<Class<?>>map(call -> call.getOriginOwner().reflect())
            .toList();

    assertThat(expecting).isNotEmpty().isSubsetOf(copied().toList());
  }

  @ParameterizedTest
  @MethodSource("copied")
  void itObeysTheConditions(Class<?> type) {
    assertThat(faultsOf(type)).as(type.getName()).isEmpty();
  }

  @Test
  void aClassThatBreaksThemIsFoundOut() {
    assertThat(faultsOf(Careless.class))
        .containsExactly(
            "nested classes",
            "a lambda",
            "a member of its own type",
            "static state",
            "no constructor without parameters");
  }

  static final class Careless {
    static int calls;

    Careless(Careless other) {
      Runnable count = () -> calls++;
      count.run();
    }
  }

  private static List<String> faultsOf(Class<?> type) {
    List<String> faults = new ArrayList<>();
    if (type.getNestMembers().length > 1) {
      faults.add("nested classes");
    }
    if (Stream.of(type.getDeclaredMethods())
        .anyMatch(each -> each.getName().startsWith("lambda$"))) {
      faults.add("a lambda");
    }
    if (typesOfMembers(type).anyMatch(type::equals)) {
      faults.add("a member of its own type");
    }
    if (Stream.of(type.getDeclaredFields())
        .map(Field::getModifiers)
        .anyMatch(modifiers -> Modifier.isStatic(modifiers) && !Modifier.isFinal(modifiers))) {
      faults.add("static state");
    }
    if (Stream.of(type.getDeclaredConstructors()).allMatch(each -> each.getParameterCount() > 0)) {
      faults.add("no constructor without parameters");
    }
    return faults;
  }

  private static Stream<Class<?>> typesOfMembers(Class<?> type) {
    return Stream.<Stream<Class<?>>>of(
            Stream.of(type.getDeclaredFields()).map(Field::getType),
            Stream.of(type.getDeclaredMethods()).map(Method::getReturnType),
            Stream.<Executable[]>of(type.getDeclaredMethods(), type.getDeclaredConstructors())
                .flatMap(Stream::of)
                .flatMap(each -> Stream.of(each.getParameterTypes())))
        .flatMap(types -> types);
  }

  @Test
  void onlyWarmingMakesCopies() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Warming(\\$.*)?|Copies)")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Copies")
        .check(LIBRARY);
  }

  @Test
  void theLibraryLeavesTheSwitchToTests() {
    assertThat(LIBRARY.get(Warming.class).getMethodCallsToSelf())
        .isNotEmpty()
        .noneMatch(call -> call.getName().equals("setMode"));
  }
}
