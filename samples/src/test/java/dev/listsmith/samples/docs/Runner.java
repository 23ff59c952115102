package dev.listsmith.samples.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles and runs a page's program, and reports what goes wrong by the page's own lines. */
record Runner(String page, Program program) {
  void run() throws IOException {
    Path folder =
        Files.createTempDirectory(Files.createDirectories(Path.of("target", "pages")), "page");
    compile(folder);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      loader
          .loadClass(Program.CLASS)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } catch (InvocationTargetException e) {
      Throwable cause = e.getCause();
      Object what = cause instanceof AssertionError ? cause.getMessage() : cause;
      throw new AssertionError(page + ":" + failingLine(cause) + ": " + what, cause);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private void compile(Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve(Program.FILE), program.source());
    List<String> options =
        List.of("-proc:none", "-parameters", "--release", "17", "-d", folder.toString());
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      if (!javac
          .getTask(null, files, found, options, null, files.getJavaFileObjects(source))
          .call()) {
        throw new AssertionError(
            found.getDiagnostics().stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                .map(this::describe)
                .collect(joining("\n")));
      }
    }
  }

  private String describe(Diagnostic<?> error) {
    int line = program.pageLine(error.getLineNumber());
    return page + ":" + line + ": " + error.getMessage(Locale.ROOT);
  }

  /** The outermost frame is the statement that was running. */
  private int failingLine(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getClassName().equals(Program.CLASS))
        .mapToInt(frame -> program.pageLine(frame.getLineNumber()))
        .reduce(0, (inner, outer) -> outer);
  }
}
