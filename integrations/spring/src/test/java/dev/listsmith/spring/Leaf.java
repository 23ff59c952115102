package dev.listsmith.spring;

import jakarta.persistence.Entity;
import java.util.Collections;
import java.util.Iterator;

@Entity
class Leaf extends Node {
  @Override
  public Iterator<Node> iterator() {
    return Collections.emptyIterator();
  }
}
