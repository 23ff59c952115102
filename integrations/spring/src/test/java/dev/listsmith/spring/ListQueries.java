package dev.listsmith.spring;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.NoRepositoryBean;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.query.Param;

/** One repository below inherits these as they are, and the other redeclares their results. */
@NoRepositoryBean
interface ListQueries<T, N> extends Repository<T, Long>, TownSearch {
  interface Name {
    String getName();
  }

  @Query("select t from Town t where t.name = :name and t.size < 1000")
  List<T> findByName(@Param("name") N name);

  @Lock(LockModeType.PESSIMISTIC_WRITE)
  List<T> findBySize(int size);

  @Lock(LockModeType.PESSIMISTIC_WRITE)
  List<T> findAll(Sort sort);

  <P> List<P> findBySizeLessThanOrderById(int size, Class<P> type);

  Iterable<T> findByNameOrderById(Optional<String> name);

  Optional<? extends Iterable<T>> findBySizeOrderById(int size);
}
