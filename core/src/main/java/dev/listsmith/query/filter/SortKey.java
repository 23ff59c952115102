package dev.listsmith.query.filter;

/** A path to sort by, as it was written, and the direction. */
public record SortKey(String path, boolean descending) {
  @Override
  public String toString() {
    return path + (descending ? " Desc" : " Asc");
  }
}
