package dev.listsmith.hibernate.model;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** An element that does not know its owner. */
@Entity
public class Item {
  @Id String name;

  public Item() {}

  Item(String name) {
    this.name = name;
  }

  @Override
  public String toString() {
    return name;
  }
}
