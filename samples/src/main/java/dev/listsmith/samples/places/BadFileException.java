package dev.listsmith.samples.places;

import java.util.List;

/** Why a file cannot be read, in one line for each cause. */
final class BadFileException extends Exception {
  private static final long serialVersionUID = 1L;

  BadFileException(List<String> causes) {
    super(String.join("\n", causes.stream().map(BadFileException::oneLine).toList()));
  }

  BadFileException(String cause) {
    this(List.of(cause));
  }

  BadFileException(long row, String cause) {
    this("row " + row + ": " + cause);
  }

  List<String> causes() {
    return String.valueOf(getMessage()).lines().toList();
  }

  private static String oneLine(String cause) {
    return cause.replaceAll("\\R", " ");
  }
}
