package dev.listsmith.processor;

import dev.listsmith.declare.Checker;
import dev.listsmith.declare.Fault;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Makes a mistake in a declared type a compiler error, in the words that the first instance would
 * have used. It generates nothing, claims no annotation, and runs none of the code that it checks.
 *
 * <p>It checks each interface and abstract class that extends {@code DelegatingCollection}, or has
 * or inherits one of Listsmith's annotations. {@code @SuppressWarnings("listsmith")} leaves a type
 * or a method to be checked at run time.
 */
public final class ListsmithProcessor extends AbstractProcessor {
  private @Nullable Sources sources;

  /** Makes one. The compiler does this itself. */
  public ListsmithProcessor() {}

  /** {@return all annotations, since a declared type need not have any} */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /**
   * Notes the types of each round, and checks them in the last. Only by then have other processors
   * added their getters and generated their classes, in whichever order they ran.
   */
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    try {
      if (sources == null) {
        sources = new Sources(processingEnv);
      }
      sources.add(round.getRootElements());
      // After an error, what another processor should have generated may be missing.
      if (round.processingOver() && !round.errorRaised()) {
        check(sources);
      }
    } catch (Throwable failure) {
      giveUp("these sources", failure);
    }
    return false;
  }

  private void check(Sources sources) {
    List<TypeElement> types = sources.types();
    TypeRoles roles = new TypeRoles(processingEnv.getTypeUtils(), types);
    List<TypeElement> declared = types.stream().filter(roles::isDeclared).toList();
    if (declared.isEmpty()) {
      return;
    }
    ModelLoader loader = new ModelLoader(processingEnv, sources);
    Reporter reporter = new Reporter(processingEnv.getMessager(), sources, loader);
    for (TypeElement type : declared) {
      try {
        for (Fault fault : loader.inspect(type, Checker::faultsOf).orElse(List.of())) {
          if (!roles.subtypeMayMend(type, fault)) {
            reporter.add(type, fault);
          }
        }
      } catch (Throwable failure) {
        giveUp(type.getQualifiedName(), failure);
      }
    }
    reporter.print();
  }

  /**
   * The check is optional, so no failure of it may stop the compiler, not even an {@code Error}.
   * This is a note and not a warning, which would fail a build that allows none.
   */
  private void giveUp(CharSequence what, Throwable failure) {
    processingEnv
        .getMessager()
        .printMessage(
            Diagnostic.Kind.NOTE,
            "Listsmith could not check " + what + ", and leaves that to run time: " + failure);
  }
}
