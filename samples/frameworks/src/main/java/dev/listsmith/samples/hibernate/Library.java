package dev.listsmith.samples.hibernate;

import dev.listsmith.DelegatingCollection;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hibernate owns the field and may swap it. Everyone else sees only {@link #books()}. */
@Entity
public class Library {
  @Id @GeneratedValue private @Nullable Long id;

  @OneToMany(mappedBy = "library", cascade = CascadeType.ALL, orphanRemoval = true)
  @OrderBy("id")
  private List<Book> books = new ArrayList<>();

  public Library() {}

  public @Nullable Long id() {
    return id;
  }

  /** A listener sets the back reference, since a hook also runs for a book that is refused. */
  public Books books() {
    return DelegatingCollection.factory(Books.class)
        .afterChange(change -> change.added().forEach(book -> book.shelveIn(this)))
        .wrapLazily(() -> books);
  }
}
