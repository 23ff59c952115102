package dev.listsmith.declaring;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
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
            Map.entry("bridge", Set.of("api", "declare", "list", "rule")),
            Map.entry("api", Set.of("link", "declare", "generate", "list", "rule", "change")),
            Map.entry("link", Set.of("declare", "generate", "list", "rule", "change")),
            Map.entry("declare", Set.of("generate", "list", "rule")),
            Map.entry("generate", Set.of("list")),
            Map.entry("list", Set.of("rule", "wrapped", "live", "change")),
            Map.entry("live", Set.of("change")),
            Map.entry("rule", Set.of("change")),
            Map.entry("wrapped", Set.of("change")),
            Map.entry("change", Set.of()),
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
  void checkingCannotDefineAClassOrOpenAModule() {
    noClasses()
        .that()
        .resideInAPackage("dev.listsmith.declare")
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
        .doesNotContain("dev.listsmith.list");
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
        .haveNameNotMatching("dev\\.listsmith\\.query\\.property\\.ClassFile(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.bytebuddy..")
        .check(LIBRARY);
  }

  @Test
  void theseAreAllThePublicTypes() {
    assertThat(publicTypesIn("dev.listsmith"))
        .containsExactly(
            "Adjacent",
            "Allows",
            "BeforeAdd",
            "Cached",
            "Change",
            "Change$Step",
            "Change$Watch",
            "CollectionFactory",
            "DefinitionException",
            "DelegatingCollection",
            "Forward",
            "Forwarding",
            "Indexed",
            "Invariant",
            "InvariantViolationException",
            "KeepLast",
            "Lookup",
            "LookupBy",
            "NoOverlap",
            "NoOverlap$List",
            "OnClash",
            "OnViolation",
            "Operation",
            "QueryableList",
            "SortedBy",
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
