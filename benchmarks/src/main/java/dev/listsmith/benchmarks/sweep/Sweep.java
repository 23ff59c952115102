package dev.listsmith.benchmarks.sweep;

import dev.listsmith.benchmarks.data.Crowd;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.sweep.model.ElementKind;
import dev.listsmith.benchmarks.sweep.model.Sample;
import dev.listsmith.benchmarks.sweep.model.Trial;
import dev.listsmith.benchmarks.sweep.model.Way;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures the cells whose names match a pattern, prints them with the worst first, and saves that.
 */
public final class Sweep {
  private static final Path OUTPUT = Path.of("benchmarks", "target", "sweep.md");

  /** A run of fewer cells than this gives each more time. */
  private static final int MANY_CELLS = 48;

  private static final int MOST_EFFORT = 8;

  private final List<Place> rows = Data.rows();
  private final Map<List<?>, Sample> samples = new HashMap<>();
  private final Race race;

  Sweep(int effort) {
    race = new Race(effort);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Cell> cells = Cell.matching(Pattern.compile(arguments.length == 0 ? "" : arguments[0]));
    if (cells.isEmpty()) {
      throw new IllegalArgumentException(
          "No cell matches. A cell is named like \"Texts: like/where/beans/1000\". The shapes: "
              + Entry.all().stream().map(Entry::name).toList());
    }
    System.out.printf(
        "%d cells, on %s, Java %s, %d cores:%n%n",
        cells.size(), Data.source(), Runtime.version(), Runtime.getRuntime().availableProcessors());
    Crowd.warm();
    Jit.makeCallersWait();
    Jit.awaitIdle();
    long start = System.nanoTime();
    List<Result> results =
        new Sweep(Math.max(1, Math.min(MOST_EFFORT, MANY_CELLS / cells.size()))).measure(cells);
    String table = Result.ranked(results);
    System.out.printf(
        "%s%n%d of %d cells miss their target. Measured in %d s.%n",
        table,
        results.stream().filter(Result::isMissed).count(),
        results.size(),
        (System.nanoTime() - start) / 1_000_000_000);
    Files.createDirectories(OUTPUT.getParent());
    Files.writeString(OUTPUT, table);
  }

  List<Result> measure(List<Cell> cells) {
    List<Result> results = new ArrayList<>();
    // Ten elements get code of their own. All the rows reuse the code of a thousand, since they are
    // too slow to be called as often as the JIT needs to compile whole methods.
    for (List<Cell> sharingCode :
        grouped(cells, cell -> List.of(cell.entry(), cell.kind(), cell.size() == Size.TEN))) {
      Map<Way, Trial> trials = new EnumMap<>(Way.class);
      for (List<Cell> sideBySide : grouped(sharingCode, Cell::size)) {
        results.addAll(race(sideBySide, trials));
      }
    }
    return results;
  }

  private List<Result> race(List<Cell> cells, Map<Way, Trial> trials) {
    Cell any = cells.get(0);
    List<Trial> sides =
        Stream.concat(Stream.of(Way.HAND), cells.stream().map(Cell::way))
            .map(
                way ->
                    trials.computeIfAbsent(
                        way, unused -> PrivateCopy.of(any.entry(), way, any.kind())))
            .toList();
    Sample sample = sample(any.kind(), any.size());
    sides.forEach(side -> side.load(sample));
    List<List<Race.Cost>> turns = race.run(sides, any.size());
    return IntStream.range(0, cells.size())
        .mapToObj(i -> Result.of(cells.get(i), turns, i + 1))
        .toList();
  }

  private Sample sample(ElementKind kind, Size size) {
    return samples.computeIfAbsent(
        List.of(kind, size),
        unused -> {
          Sample sample = Sample.of(kind, rows, Math.min(size.most, rows.size()));
          System.gc(); // or a later collection would move the elements in the middle of a race
          return sample;
        });
  }

  private static Collection<List<Cell>> grouped(List<Cell> cells, Function<Cell, Object> key) {
    return cells.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
