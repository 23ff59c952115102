package dev.listsmith.samples.hibernate;

import dev.listsmith.DelegatingCollection;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import org.jspecify.annotations.Nullable;

/** The declared type is the mapped field. It needs only {@code listsmith-hibernate}. */
@Entity
public class Library {
  @Id @GeneratedValue private @Nullable Long id;

  /** A listener sets the back reference, since a hook also runs for a book that is refused. */
  @OneToMany(mappedBy = "library", cascade = CascadeType.ALL, orphanRemoval = true)
  @OrderBy("id")
  private Books books =
      DelegatingCollection.factory(Books.class)
          .afterChange(change -> change.added().forEach(book -> book.shelveIn(this)))
          .create();

  public Library() {}

  public @Nullable Long id() {
    return id;
  }

  public Books books() {
    return books;
  }
}
