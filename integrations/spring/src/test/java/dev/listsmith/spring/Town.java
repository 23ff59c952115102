package dev.listsmith.spring;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Town {
  @Id long id;
  private String name;
  private int size;

  Town() {}

  Town(long id, String name, int size) {
    this.id = id;
    this.name = name;
    this.size = size;
  }

  public String getName() {
    return name;
  }

  public int getSize() {
    return size;
  }

  @Override
  public String toString() {
    return name;
  }
}
