package dev.listsmith.query.filter;

/** One sort key. */
public record Order(String path, boolean descending) {
  @Override
  public String toString() {
    return path + (descending ? " Desc" : " Asc");
  }
}
