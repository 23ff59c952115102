package dev.listsmith.samples.directory;

import org.springframework.data.repository.CrudRepository;

interface PlaceRepository extends CrudRepository<Place, Long> {
  Places findByLevel(Place.Level level);
}
