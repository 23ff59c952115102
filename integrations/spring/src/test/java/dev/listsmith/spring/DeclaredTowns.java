package dev.listsmith.spring;

import dev.listsmith.QueryableList;
import dev.listsmith.spring.TownRepository.Atlas;
import dev.listsmith.spring.TownRepository.Towns;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Optional;
import org.springframework.data.domain.Sort;
import org.springframework.data.util.Streamable;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

interface DeclaredTowns extends ListQueries<Town, String>, TownSearch {
  @Retention(RetentionPolicy.RUNTIME)
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  @interface InOwnTransaction {}

  /** Spring Data makes this one itself. */
  interface Shown extends Streamable<Town> {
    static Shown of(Streamable<Town> all) {
      return all.filter(town -> town.getSize() < 1000)::iterator;
    }
  }

  @Override
  Towns findByName(String name);

  @Override
  Towns findBySize(int size);

  @Override
  TownRepository.PlainTowns findAll(Sort sort);

  @Override
  Atlas findByNameNot(String name);

  @Override
  <P> QueryableList<P> findBySizeLessThanOrderById(int size, Class<P> type);

  @Override
  Atlas findByNameOrderById(Optional<String> name);

  @Override
  Optional<Atlas> findBySizeOrderById(int size);

  @InOwnTransaction
  Towns removeByName(String name);

  Shown findByNameIs(String name);
}
