package dev.listsmith.benchmarks.sweep.model;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The declared methods of the sweep, for either kind of element.
 *
 * @param <E> the element type
 * @param <S> the declared type
 */
public interface Finders<E, S extends Finders<E, S>> extends DelegatingCollection<E, S> {
  S findByCode(int code);

  S findByName(String name);

  S findByLevel(Place.Level level);

  S findByBudget(BigDecimal budget);

  S findBySeatTown(String town);

  S findByLevelNot(Place.Level level);

  S findByCodeIn(Collection<Integer> codes);

  S findByCodeNotIn(Collection<Integer> codes);

  S findByParentCodeNull();

  S findByParentCodeNotNull();

  S findByUrbanTrue();

  S findByUrbanFalse();

  S findByTagsEmpty();

  S findByTagsContaining(String tag);

  S findByTagsIn(Collection<String> tags);

  S findByBranchesTown(String town);

  S findByPopulationLessThan(long bound);

  S findByAreaLessThanEqual(double bound);

  S findByBudgetGreaterThan(BigDecimal bound);

  S findByCodeGreaterThanEqual(int bound);

  S findByFoundedBefore(LocalDate day);

  S findByFoundedAfter(LocalDate day);

  S findByPopulationBetween(long low, long high);

  S findByNameIgnoreCase(String name);

  S findByNameStartingWith(String prefix);

  S findByNameStartingWithIgnoreCase(String prefix);

  S findByNameEndingWith(String suffix);

  S findByNameContaining(String part);

  S findByNameContainingIgnoreCase(String part);

  S findByNameLike(String pattern);

  S findByNameMatches(Pattern pattern);

  S findByLevelAndName(Place.Level level, String name);

  S findByUrbanTrueAndPopulationLessThanAndNameStartingWith(long bound, String prefix);

  S findByCodeOrName(int code, String name);

  Optional<E> findFirstByCode(int code);

  Optional<E> findLastByCode(int code);

  @Forward("findFirstByCode")
  Optional<E> numbered(int code);

  Optional<E> findOneByCode(int code);

  E getByName(String name);

  List<E> readByName(String name);

  Set<E> queryByName(String name);

  E[] searchByName(String name);

  Stream<E> streamByName(String name);

  long countByPopulationLessThan(long bound);

  boolean existsByName(String name);

  S findTop3ByUrbanTrue();

  S findDistinctByUrbanTrue();

  S findAllByOrderByName();

  S findAllByOrderByNameIgnoreCase();

  S findAllByOrderByParentCodeNullsLast();

  S findAllByOrderByParentCodeDescNullsFirst();

  S findAllByOrderByPopulationDesc();

  S findAllByOrderByLevelAscFoundedDesc();

  S findByUrbanTrueOrderByBudget();

  S findByUrbanFalse(Sort sort);

  S findTop3ByOrderByPopulationDesc();

  S findTop9By(Sort sort);

  Optional<E> findFirstByOrderByBudgetDesc();

  long sumOfPopulation();

  double sumOfArea();

  BigDecimal sumOfBudget();

  long sumOfPopulationBySeatTown(String town);

  long maxOfPopulation();

  Optional<LocalDate> minOfFounded();

  double averageOfPopulation();

  Map<Place.Level, Long> countPerLevel();

  Map<String, Long> countPerName();

  Map<Place.Level, Long> sumOfPopulationPerLevel();

  Map<String, Long> maxOfPopulationPerName();

  Map<Place.Level, S> groupByLevel();

  Map<String, S> groupByName();

  List<String> names();

  Set<Place.Level> levels();

  Stream<BigDecimal> budgets();

  int[] codes();

  int deleteByCode(int code);

  S removeByCode(int code);

  void deleteAll();

  void setAll(Iterable<E> elements);

  List<E> toList();

  @Forward(value = "add", onCopy = true)
  S with(E element);

  int updateByCode(int code, UnaryOperator<E> change);
}
