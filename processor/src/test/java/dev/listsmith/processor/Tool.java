package dev.listsmith.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/**
 * The compilers that the processor is tested with. Javac is that of the JDK that runs the tests.
 */
enum Tool {
  JAVAC,
  ECLIPSE;

  static final String PROCESSOR = ListsmithProcessor.class.getName();

  /** Compiles files against the tests' own class path and one more folder, into another. */
  List<Diagnostic<? extends JavaFileObject>> compile(
      List<Path> files, Path library, Path out, List<String> options) throws IOException {
    JavaCompiler compiler =
        this == JAVAC ? ToolProvider.getSystemJavaCompiler() : new EclipseCompiler();
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-d", Files.createDirectories(out).toString(), "-s", out.toString()));
    all.addAll(
        List.of(
            "-cp",
            Files.createDirectories(library)
                + File.pathSeparator
                + System.getProperty("java.class.path")));
    all.addAll(
        this == JAVAC
            ? List.of("-Xmaxerrs", "9999")
            : List.of("-17", "-warn:none", "-maxProblems", "9999"));
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
      Iterable<? extends JavaFileObject> sources =
          manager.getJavaFileObjectsFromFiles(files.stream().map(Path::toFile).toList());
      boolean passed =
          compiler.getTask(new StringWriter(), manager, found, all, null, sources).call();
      assertThat(passed)
          .as("the verdict, given %s", found.getDiagnostics())
          .isEqualTo(
              found.getDiagnostics().stream()
                  .noneMatch(each -> each.getKind() == Diagnostic.Kind.ERROR));
    }
    return found.getDiagnostics();
  }
}
