package dev.listsmith.declaring;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Operation;
import dev.listsmith.query.Condition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      ArchConfiguration.withThreadLocalScope(
          configuration -> {
            configuration.setResolveMissingDependenciesFromClassPath(false);
            return new ClassFileImporter()
                .importUrls(
                    Stream.of(DelegatingCollection.class, Condition.class)
                        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                        .toList());
          });

  /** What describes a declared type, and has no behaviour of its own that could be called. */
  private static final DescribedPredicate<JavaClass> VOCABULARY =
      describe(
          "an annotation, Operation or DelegatingCollection",
          type ->
              type.getPackageName().equals("dev.listsmith")
                  && (type.isAnnotation()
                      || type.isEquivalentTo(Operation.class)
                      || type.isEquivalentTo(DelegatingCollection.class)));

  @Test
  void packagesImportInOneDirection() {
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            alwaysTrue(),
            describe("vocabulary", type -> VOCABULARY.test(type.getBaseComponentType())))
        .check(LIBRARY);
  }

  @Test
  void nothingBelowTheApiCallsItsFactories() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.listsmith", "dev.listsmith.bridge")
        .should()
        .callMethodWhere(
            describe(
                "a static method of DelegatingCollection",
                call ->
                    call.getTargetOwner().isEquivalentTo(DelegatingCollection.class)
                        && call.getTarget()
                            .resolveMember()
                            .orElseThrow()
                            .getModifiers()
                            .contains(JavaModifier.STATIC)))
        .check(LIBRARY);
  }

  @Test
  void onlyTheGeneratorKnowsByteBuddy() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.listsmith.generate")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.bytebuddy..")
        .check(LIBRARY);
  }

  @Test
  void theseAreAllThePublicTypes() {
    assertThat(publicTypesIn("dev.listsmith"))
        .containsExactly(
            "Allows",
            "BeforeAdd",
            "Cached",
            "Change",
            "CollectionFactory",
            "DefinitionException",
            "DelegatingCollection",
            "Forward",
            "Forwarding",
            "Indexed",
            "Invariant",
            "InvariantViolationException",
            "Lookup",
            "LookupBy",
            "Operation",
            "QueryableList",
            "Unique",
            "Unique$List");
    assertThat(publicTypesIn("dev.listsmith.query"))
        .containsExactly("Condition", "QueryException", "Sort");
  }

  private static List<String> publicTypesIn(String name) {
    return LIBRARY.getPackage(name).getClasses().stream()
        .filter(type -> !type.isArray() && isPublic(type))
        .map(type -> type.getName().substring(name.length() + 1))
        .sorted()
        .toList();
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }
}
