package dev.listsmith.samples.hibernate;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** Its id is null until it is persisted, and a null key never clashes. */
@Entity
public class Book {
  @Id @GeneratedValue private @Nullable Long id;

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Library library;

  private String title = "";
  private String genre = "";

  /** For Hibernate. */
  protected Book() {}

  public Book(String title, String genre) {
    this.title = title;
    this.genre = genre;
  }

  public @Nullable Long getId() {
    return id;
  }

  public String getTitle() {
    return title;
  }

  public String getGenre() {
    return genre;
  }

  public @Nullable Library getLibrary() {
    return library;
  }

  void shelveIn(Library owner) {
    library = owner;
  }
}
