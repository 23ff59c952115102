package dev.listsmith.samples.docs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks of a page, arranged as one Java class. */
final class Program {
  static final String CLASS = "example.PageProgram";
  static final String FILE = "PageProgram.java";

  private static final String HEAD =
      """
      package example;

      import dev.listsmith.*;
      import dev.listsmith.query.*;
      import java.io.*;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import java.util.function.*;
      import java.util.regex.Pattern;
      """;

  private static final String CLASS_HEAD =
      """
      public class PageProgram {
        static void expectText$(Object value, String text) {
          if (!String.valueOf(value).equals(text)) {
            throw new AssertionError("expected " + text + " but got " + value);
          }
        }

        static void expectThrown$(Throwable thrown, String name) {
          Class<?> type = thrown == null ? null : thrown.getClass();
          for (; type != null; type = type.getSuperclass()) {
            if (type.getSimpleName().equals(name) || type.getName().equals(name)) {
              return;
            }
          }
          throw new AssertionError(
              "expected " + name + " but got " + (thrown == null ? "no exception" : thrown), thrown);
        }
      """;

  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++'|//[^\n]*|/\\*.*?\\*/");
  private static final Pattern TYPE =
      Pattern.compile("(?s)^(?:[^{;=(]|\\([^)]*\\))*?\\b(class|enum|interface|record)\\s+\\w");
  private static final Pattern CHECK =
      Pattern.compile("(?<code>.*?);?\\s*// (?:=> ?(?<text>.*)|throws (?<thrown>[\\w.]*\\w).*)");

  private final List<Line> imports = new ArrayList<>();
  private final List<Line> types = new ArrayList<>();
  private final List<Line> statements = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  Program(List<List<Line>> blocks) {
    blocks.forEach(this::sortOut);
    add(HEAD);
    lines.addAll(imports);
    add(CLASS_HEAD);
    lines.addAll(types);
    add("public static void main(String[] args$) throws Throwable {");
    lines.addAll(statements);
    add("}}");
  }

  String source() {
    return textOf(lines);
  }

  /** The page's line for a line of the source, or 0 if it has none. */
  int pageLine(long sourceLine) {
    return sourceLine < 1 ? 0 : lines.get((int) sourceLine - 1).number();
  }

  private void add(String text) {
    text.lines().map(Line::added).forEach(lines::add);
  }

  /** Cuts a block wherever a line ends with ; or } and leaves no bracket open. */
  private void sortOut(List<Line> block) {
    String[] code = withoutLiteralsAndComments(textOf(block)).split("\n", -1);
    int start = 0;
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i < block.size(); i++) {
      piece.append(code[i]).append('\n');
      String text = piece.toString().strip();
      if (isComplete(text) || i == block.size() - 1) {
        place(block.subList(start, i + 1), text);
        start = i + 1;
        piece.setLength(0);
      }
    }
  }

  private void place(List<Line> piece, String code) {
    Matcher type = TYPE.matcher(code);
    if (code.startsWith("import ")) {
      imports.addAll(piece);
    } else if (type.find()) {
      if (!code.substring(0, type.end()).matches("(?s).*\\bstatic\\s.*")) {
        types.add(Line.added("static"));
      }
      types.addAll(piece);
    } else {
      piece.stream().map(Program::checked).forEach(statements::add);
    }
  }

  /** A check that is not a whole statement on one line does not compile, so none is skipped. */
  private static Line checked(Line line) {
    Matcher check = CHECK.matcher(line.text());
    if (!check.matches()) {
      return line;
    }
    String code = check.group("code");
    if (check.group("text") != null) {
      String text = check.group("text").strip().replace("\\", "\\\\").replace("\"", "\\\"");
      return new Line(line.number(), "expectText$(%s, \"%s\");".formatted(code, text));
    }
    return new Line(
        line.number(),
        "{ Throwable thrown$ = null; try { %s; } catch (Throwable t$) { thrown$ = t$; } expectThrown$(thrown$, \"%s\"); }"
            .formatted(code, check.group("thrown")));
  }

  private static boolean isComplete(String code) {
    return (code.endsWith(";") || code.endsWith("}")) && count(code, "({[") == count(code, ")}]");
  }

  private static long count(String code, String brackets) {
    return code.chars().filter(c -> brackets.indexOf(c) >= 0).count();
  }

  private static String withoutLiteralsAndComments(String code) {
    return LITERAL_OR_COMMENT.matcher(code).replaceAll(m -> m.group().replaceAll("[^\n]", " "));
  }

  private static String textOf(List<Line> lines) {
    return lines.stream().map(Line::text).collect(joining("\n", "", "\n"));
  }
}
