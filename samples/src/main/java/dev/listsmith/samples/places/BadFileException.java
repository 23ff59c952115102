package dev.listsmith.samples.places;

/** Why a file cannot be read, in one line. */
final class BadFileException extends Exception {
  private static final long serialVersionUID = 1L;

  BadFileException(String cause) {
    super(cause.replaceAll("\\R", " "));
  }

  BadFileException(long row, String cause) {
    this("row " + row + ": " + cause);
  }
}
