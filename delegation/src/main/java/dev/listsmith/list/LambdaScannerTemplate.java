package dev.listsmith.list;

import dev.listsmith.query.table.Marks;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of the {@link LambdaScanner}. It is copied, so it may hold no lambda of its
 * own.
 */
final class LambdaScannerTemplate extends LambdaScanner {
  @Override
  public Table select(ChangeCounts list, Table table, Predicates tests) {
    int size = table.size();
    if (size <= Marks.IN_A_WORD) {
      long word = marks(list, table, 0, size, tests);
      return Table.owning(Marks.pick(table, word));
    }
    long[] words = Marks.wordsFor(size);
    for (int i = 0; i < words.length; i++) {
      int from = i * Marks.IN_A_WORD;
      words[i] = marks(list, table, from, Marks.endOfWord(from, size), tests);
    }
    return Table.owning(Marks.pick(table, words));
  }

  private static long marks(ChangeCounts list, Table table, int from, int to, Predicates tests) {
    Predicate<? super Object> first = tests.first();
    Predicate<? super Object> second = tests.second();
    Predicate<? super Object> third = tests.third();
    boolean all = tests.all();
    boolean rejects = tests.rejects();
    int version = list.version();
    long word = 0;
    for (int position = from; position < to; position++) {
      Object element = table.at(position);
      boolean passes = first.test(element);
      if (second != null && passes == all) {
        passes = second.test(element);
        if (third != null && passes == all) {
          passes = third.test(element);
        }
      }
      word |= (passes != rejects ? 1L : 0L) << position;
      requireVersion(list, version);
    }
    return word;
  }

  @Override
  public Positions positions(Table table, Predicate<? super Object> test) {
    int size = table.size();
    Positions positions = new Positions(4);
    for (int position = 0; position < size; position++) {
      if (test.test(table.at(position))) {
        positions.add(position);
      }
    }
    return positions;
  }

  @Override
  public int first(ChangeCounts list, Table table, Predicate<? super Object> test) {
    int version = list.version();
    int size = table.size();
    for (int position = 0; position < size; position++) {
      boolean passes = test.test(table.at(position));
      requireVersion(list, version);
      if (passes) {
        return position;
      }
    }
    return -1;
  }

  @Override
  public <R extends @Nullable Object> List<R> map(
      ChangeCounts list, Table table, Function<? super Object, ? extends R> function) {
    int version = list.version();
    int size = table.size();
    List<R> values = new ArrayList<>(size);
    for (int position = 0; position < size; position++) {
      values.add(function.apply(table.at(position)));
      requireVersion(list, version);
    }
    return values;
  }

  @Override
  public <K extends @Nullable Object> Map<K, List<Object>> group(
      ChangeCounts list, Table table, Function<? super Object, ? extends K> key) {
    int version = list.version();
    Map<K, List<Object>> groups = new LinkedHashMap<>();
    for (int position = 0; position < table.size(); position++) {
      Object element = table.at(position);
      K value = key.apply(element);
      requireVersion(list, version);
      List<Object> members = groups.get(value);
      if (members == null) {
        members = new ArrayList<>();
        groups.put(value, members);
      }
      members.add(element);
    }
    return groups;
  }

  @Override
  public <K extends @Nullable Object> Map<K, long[]> count(
      ChangeCounts list, Table table, Function<? super Object, ? extends K> key) {
    int version = list.version();
    Map<K, long[]> counts = new LinkedHashMap<>();
    for (int position = 0; position < table.size(); position++) {
      K value = key.apply(table.at(position));
      requireVersion(list, version);
      long[] count = counts.get(value);
      if (count == null) {
        counts.put(value, new long[] {1});
      } else {
        count[0]++;
      }
    }
    return counts;
  }

  @Override
  public void forEach(ChangeCounts list, Table table, Consumer<? super Object> action) {
    int changes = list.structuralChanges();
    int size = table.size();
    for (int position = 0; position < size; position++) {
      action.accept(table.at(position));
      if (list.structuralChanges() != changes) {
        throw ChangeCounts.changedBehindIterator();
      }
    }
  }

  private static void requireVersion(ChangeCounts list, int expected) {
    if (list.version() != expected) {
      throw ChangeCounts.changedByFunction();
    }
  }
}
