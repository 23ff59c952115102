package dev.listsmith.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A user's sources in a folder, which a test compiles. */
final class Project {
  static final String HINT =
      "\nTo leave this check to run time, as lenient() needs, add @SuppressWarnings(\"listsmith\").";

  /** On one line with the test's first, so that a test can count lines from its own text. */
  private static final String HEADER = "package shop; import dev.listsmith.*; import java.util.*; ";

  private final Tool tool;
  private final Path folder;
  private final List<Path> files = new ArrayList<>();

  Project(Tool tool, Path folder) {
    this.tool = tool;
    this.folder = folder;
  }

  Project withBook() throws IOException {
    return with("Book", "public record Book(String title, int year) {}");
  }

  /** Adds a file, which is in the package shop unless it names another. */
  Project with(String name, String source) throws IOException {
    boolean whole = source.startsWith("package ") || source.startsWith("module ");
    return withWholeFile(name, whole ? source : HEADER + source);
  }

  Project withWholeFile(String name, String source) throws IOException {
    files.add(Files.writeString(folder.resolve(name + ".java"), source));
    return this;
  }

  /** Compiles the files so far with no processor, and puts their classes on the class path. */
  Project asLibrary() throws IOException {
    assertThat(Tool.JAVAC.compile(files, library(), library(), List.of("-proc:none"))).isEmpty();
    for (Path file : files) {
      Files.delete(file);
    }
    files.clear();
    return this;
  }

  Path library() {
    return folder.resolve("library");
  }

  Path output() {
    return folder.resolve("out");
  }

  /** All that the compiler says with Listsmith's processor, each as "File:line: message". */
  List<String> compile() throws IOException {
    return compile("-processor", Tool.PROCESSOR);
  }

  List<String> compile(String... options) throws IOException {
    return tool.compile(files, library(), output(), List.of(options)).stream()
        .map(Project::describe)
        .toList();
  }

  private static String describe(Diagnostic<? extends JavaFileObject> said) {
    String file = said.getSource() == null ? "" : new File(said.getSource().getName()).getName();
    // Javac indents the lines after the first.
    return (file.replace(".java", "")
            + ":"
            + said.getLineNumber()
            + ": "
            + said.getMessage(Locale.ROOT))
        .replaceAll("\\R *", "\n");
  }
}
