package dev.listsmith.hibernate.boot;

import java.util.List;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;

interface Albums extends JpaRepository<Album, Long> {
  @EntityGraph(attributePaths = "tracks")
  Album getWithTracksById(Long id);

  List<Album> findByTracksTitle(String title);

  List<Album> findByTagsContaining(String tag);

  List<Album> findByTracksIsEmpty();
}
