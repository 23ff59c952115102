package dev.listsmith.query.plan;

import dev.listsmith.query.filter.ElementMatcher;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.table.Marks;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The loops of every scan. A busy filter gets {@linkplain Warming its own copy} of them. */
final class FilterScannerTemplate implements FilterScanner {
  private static final @Nullable ElementMatcher OWN =
      Warming.constantOf(MethodHandles.lookup(), ElementMatcher.class);

  private static final int FIRST_CAPACITY = 10;

  private final ElementMatcher test;

  FilterScannerTemplate(ElementMatcher test) {
    this.test = test;
  }

  /** Makes the one instance of a copy. */
  FilterScannerTemplate() {
    this(Objects.requireNonNull(OWN));
  }

  private boolean passes(Object element, Matcher[] matchers) {
    return (OWN != null ? OWN : test).test(element, matchers);
  }

  @Override
  public int next(Table table, int from, int to, Matcher[] matchers) {
    for (int position = from; position < to; position++) {
      if (passes(table.at(position), matchers)) {
        return position;
      }
    }
    return -1;
  }

  @Override
  public int firstIn(List<Object> list, Matcher[] matchers) {
    for (int position = 0; position < list.size(); position++) {
      if (passes(list.get(position), matchers)) {
        return position;
      }
    }
    return -1;
  }

  @Override
  public int count(Table table, Matcher[] matchers) {
    int size = table.size();
    int count = 0;
    for (int position = 0; position < size; position++) {
      count += passes(table.at(position), matchers) ? 1 : 0;
    }
    return count;
  }

  @Override
  public Object[] all(Table table, Matcher[] matchers) {
    int size = table.size();
    if (size <= Marks.IN_A_WORD) {
      return Marks.pick(table, marks(table, 0, size, matchers));
    }
    long[] words = Marks.wordsFor(size);
    for (int i = 0; i < words.length; i++) {
      int from = i * Marks.IN_A_WORD;
      words[i] = marks(table, from, Marks.endOfWord(from, size), matchers);
    }
    return Marks.pick(table, words);
  }

  private long marks(Table table, int from, int to, Matcher[] matchers) {
    long word = 0;
    for (int position = from; position < to; position++) {
      word |= (passes(table.at(position), matchers) ? 1L : 0L) << position;
    }
    return word;
  }

  @Override
  public Table first(Table table, Matcher[] matchers, int most) {
    int size = table.size();
    Object[] found = new Object[Math.min(most, FIRST_CAPACITY)];
    int count = 0;
    for (int position = 0; position < size && count < most; position++) {
      Object element = table.at(position);
      if (passes(element, matchers)) {
        if (count == found.length) {
          found = Arrays.copyOf(found, count + Math.min(count, size - position));
        }
        found[count++] = element;
      }
    }
    return Table.owning(found, count);
  }

  @Override
  public Positions positions(Table table, Matcher[] matchers, int most) {
    int size = table.size();
    Positions found = new Positions(FIRST_CAPACITY);
    for (int position = 0; position < size; position++) {
      if (passes(table.at(position), matchers)) {
        found.add(position);
        if (found.size() == most) {
          break;
        }
      }
    }
    return found;
  }
}
