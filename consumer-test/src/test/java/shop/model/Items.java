package shop.model;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.LookupBy;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query of each kind, and each shape of result. */
@LookupBy("name")
public interface Items extends DelegatingCollection<Item, Items> {
  Items findByGenre(String genre);

  List<Item> findByYearBetween(int from, int to);

  Set<Item> findByIdIn(Collection<Integer> ids);

  Stream<Item> streamByMakerCityAndYear(String city, int year);

  Item[] findByYearOrId(int year, int id);

  Optional<Item> findById(int id);

  @Nullable Item findByNameIgnoreCase(String name);

  Item getByName(String name);

  Optional<Item> findOneByNameEndingWith(String end);

  Items findTop3ByYearLessThanOrderByPriceDescIdAsc(int year);

  Items findByYear(int year, Sort order);

  long countByTagsContaining(String tag);

  int countByGenreIsNullAndYearNot(int year);

  boolean existsByNameLike(String pattern);

  BigDecimal sumOfPriceByGenre(String genre);

  long sumOfYear();

  double sumOfWeight();

  double averageOfYear();

  Optional<Integer> maxOfIdByYear(int year);

  BigDecimal minOfPrice();

  Map<Integer, Long> countPerYear();

  Map<Integer, Integer> sumOfIdPerYear();

  Optional<Item> findLastByYear(int year);

  Map<Integer, List<Item>> groupByYearByGenre(String genre);

  List<String> names();
}
