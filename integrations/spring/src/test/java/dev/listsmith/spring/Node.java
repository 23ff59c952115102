package dev.listsmith.spring;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
abstract class Node implements Iterable<Node> {
  @Id String name;
}
