package dev.listsmith;

/**
 * A ready-made collection, for querying a list without declaring a type. Its finders go through
 * {@link #call}, so a misspelt name is found only when it runs.
 *
 * <pre>{@code
 * QueryableList<Book> books = QueryableList.copyOf(Book.class, source);
 * books.where(Condition.gte("year", 1970)).orderBy(Sort.asc("title"));
 * books.call("countByAuthor", "Le Guin");
 * }</pre>
 *
 * @param <E> the element type
 */
public interface QueryableList<E> extends DelegatingCollection<E, QueryableList<E>> {
  /**
   * Makes a list of its own from elements.
   *
   * @param <E> the element type
   * @param element the class whose properties can be queried; {@code Map.class} for rows
   * @param elements read once, and not kept
   * @return the list
   */
  static <E> QueryableList<E> copyOf(Class<E> element, Iterable<? extends E> elements) {
    return factory(element).copyOf(elements);
  }

  /**
   * Starts a factory, to add rules or settings.
   *
   * @param <E> the element type
   * @param element the class whose properties can be queried
   * @return a factory with no settings
   */
  @SuppressWarnings("unchecked") // a class literal cannot have type arguments
  static <E> CollectionFactory<E, QueryableList<E>> factory(Class<E> element) {
    return DelegatingCollection.factory(
        (Class<QueryableList<E>>) (Class<?>) QueryableList.class, element);
  }
}
