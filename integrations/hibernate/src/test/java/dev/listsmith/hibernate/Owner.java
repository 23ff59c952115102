package dev.listsmith.hibernate;

import java.util.List;

/** An entity with one collection, whichever way that is mapped and whichever loader has it. */
public interface Owner {
  void setId(long id);

  void setTitle(String title);

  /** The mapped value itself. */
  Iterable<?> field();

  /** Gives the field a new collection. */
  void assign(List<?> elements);

  /** A new element, whose {@code toString} gives the name. */
  default Object element(String name) {
    return name;
  }

  /** The field as a list, which is read from the entity only now. */
  @SuppressWarnings("unchecked") // it is given only what element() made
  default List<Object> list() {
    return (List<Object>) field();
  }
}
