package dev.listsmith.samples.docs;

/** A line of Java, and its number on the page that it came from. */
record Line(int number, String text) {
  /** A line that is on no page. */
  static Line added(String text) {
    return new Line(0, text);
  }
}
