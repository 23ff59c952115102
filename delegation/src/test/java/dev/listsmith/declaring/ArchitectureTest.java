package dev.listsmith.declaring;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Operation;
import dev.listsmith.query.Condition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  void eachPackageUsesOnlyThoseThatItMay() {
    Map<String, Set<String>> mayUse =
        Map.ofEntries(
            Map.entry("bridge", Set.of("api", "guard", "rule", "declare", "member")),
            Map.entry(
                "api", Set.of("link", "declare", "member", "generate", "guard", "rule", "patch")),
            Map.entry(
                "link", Set.of("declare", "member", "generate", "guard", "lock", "rule", "patch")),
            Map.entry("declare", Set.of("member", "generate", "guard")),
            Map.entry("member", Set.of()),
            Map.entry("generate", Set.of("guard", "lock")),
            Map.entry("guard", Set.of("member", "lock", "loop", "rule", "patch")),
            Map.entry("lock", Set.of()),
            Map.entry("loop", Set.of()),
            Map.entry("rule", Set.of("patch")),
            Map.entry("patch", Set.of()),
            Map.entry("query", Set.of()));
    for (JavaClass type : LIBRARY) {
      String layer = layerOf(type);
      assertThat(mayUse).as("the layer of %s", type.getName()).containsKey(layer);
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        boolean free =
            !used.getName().startsWith("dev.listsmith.")
                || layerOf(used).equals(layer)
                || layerOf(used).equals("query")
                || (VOCABULARY.test(used) && !layer.equals("query"));
        if (!free) {
          assertThat(mayUse.get(layer)).as(use.getDescription()).contains(layerOf(used));
        }
      }
    }
  }

  /** The package right below dev.listsmith, or "api" for that package itself. */
  private static String layerOf(JavaClass type) {
    String[] names = type.getPackageName().split("\\.", -1);
    return names.length > 2 ? names[2] : "api";
  }

  @Test
  void noPackageOutgrowsAScreen() {
    Map<String, Long> files =
        LIBRARY.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(groupingBy(JavaClass::getPackageName, counting()));
    assertThat(files)
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(25));
  }

  @Test
  void checkingCannotDefineAClassOrOpenAModule() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.listsmith.declare", "dev.listsmith.member")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*(Emitter|Handles|Handles\\$Lookup|MethodHandle|Invoker)")
        .orShould()
        .callMethodWhere(
            describe(
                "a method that grants access or runs code",
                call ->
                    call.getName()
                        .matches(
                            "add(Opens|Exports|Reads)|(tryS|s)etAccessible|invoke|newInstance|forName")))
        .check(LIBRARY);
  }

  @Test
  void theGuardedListIsExportedToNoIntegration() throws IOException {
    assertThat(Files.readString(Path.of("src/main/java/module-info.java")))
        .contains("exports dev.listsmith.bridge")
        .doesNotContain("dev.listsmith.guard");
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
  void onlyWhatWritesOrReadsClassFilesKnowsByteBuddy() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.listsmith.generate")
        .and()
        .haveNameNotMatching("dev\\.listsmith\\.query\\.fixed\\.ClassFile(\\$.*)?")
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
        .containsExactly("Condition", "GetterRef", "QueryException", "Sort");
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
