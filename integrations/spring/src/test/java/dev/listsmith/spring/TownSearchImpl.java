package dev.listsmith.spring;

import java.util.List;

class TownSearchImpl implements TownSearch {
  @Override
  public Iterable<Town> findByNameNot(String name) {
    return List.of(new Town(0, "Atlantis", 0));
  }
}
