package dev.listsmith.benchmarks.data;

import java.util.List;
import org.springframework.data.keyvalue.core.KeyValueTemplate;
import org.springframework.data.keyvalue.repository.support.KeyValueRepositoryFactory;
import org.springframework.data.map.MapKeyValueAdapter;
import org.springframework.data.repository.CrudRepository;

/** The same finders in Spring Data KeyValue. */
public interface PlaceRepository extends CrudRepository<PlaceBean, Integer> {
  List<PlaceBean> findByLevelAndNameStartingWith(Place.Level level, String prefix);

  List<PlaceBean> findByName(String name);

  static PlaceRepository of(List<PlaceBean> beans) {
    KeyValueTemplate template = new KeyValueTemplate(new MapKeyValueAdapter());
    beans.forEach(template::insert);
    return new KeyValueRepositoryFactory(template).getRepository(PlaceRepository.class);
  }
}
