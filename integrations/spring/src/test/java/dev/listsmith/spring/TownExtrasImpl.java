package dev.listsmith.spring;

import dev.listsmith.DelegatingCollection;
import java.util.List;

class TownExtrasImpl implements TownExtras {
  @Override
  public TownRepository.Towns imaginary() {
    return DelegatingCollection.copyOf(
        TownRepository.Towns.class, List.of(new Town(0, "Atlantis", 0)));
  }
}
