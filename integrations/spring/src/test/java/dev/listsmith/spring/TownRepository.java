package dev.listsmith.spring;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.query.Param;

interface TownRepository extends JpaRepository<Town, Long>, TownExtras {
  @Unique("name")
  interface Atlas extends Iterable<Town> {
    Optional<Town> findByName(String name);
  }

  interface Towns extends DelegatingCollection<Town, Towns>, Atlas {}

  interface PlainTowns extends List<Town> {}

  Towns findBySizeLessThan(int size, Pageable page);

  PlainTowns findByIdIn(Collection<Long> ids, Sort sort);

  Atlas findBySize(int size);

  @Query("select t from Town t where t.size < :size order by t.id")
  Atlas smallerThan(int size);

  @Query("select t.size from Town t where t.name = :name")
  Types.Ports sizesOf(@Param("name") String town);

  @Override
  PlainTowns findAll(Sort sort);

  List<Town> findByName(String name);

  default Towns smallest() {
    return findBySizeLessThan(2, Pageable.unpaged());
  }
}
