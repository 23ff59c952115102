package dev.listsmith.declaring;

import java.io.Serializable;

record Book(int id, String title, String genre, int year) implements Serializable {
  static final Book A = new Book(1, "Amber", "sf", 2005);
  static final Book B = new Book(2, "Birch", "crime", 2001);
  static final Book C = new Book(3, "Cedar", "sf", 2003);
  static final Book D = new Book(4, "Dawn", null, 2002);

  /** Its title is blank. */
  static final Book X = new Book(9, " ", "sf", 2000);

  @Override
  public String toString() {
    return "#" + id;
  }
}
