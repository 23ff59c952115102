package dev.listsmith.hibernate.model;

import dev.listsmith.hibernate.Owner;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.util.List;

@MappedSuperclass
public abstract class Base implements Owner {
  @Id long id;
  @Version Integer version;
  String title;

  @Override
  public void setId(long id) {
    this.id = id;
  }

  @Override
  public void setTitle(String title) {
    this.title = title;
  }

  @SuppressWarnings("unchecked") // the elements came from element()
  static <E> List<E> typed(List<?> elements) {
    return (List<E>) elements;
  }
}
