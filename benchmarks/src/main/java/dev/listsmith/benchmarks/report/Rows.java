package dev.listsmith.benchmarks.report;

import static dev.listsmith.benchmarks.report.Probe.time;

import dev.listsmith.benchmarks.Growing;
import dev.listsmith.benchmarks.report.Probe.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What is compared with what. */
final class Rows {
  private Rows() {}

  static List<Row> all(Depth depth) {
    return Stream.of(
            everyday(),
            RuleRows.all(),
            liveViews(),
            growth(),
            EarningRows.all(depth),
            TouchingRows.all(depth),
            besidePeers(depth))
        .flatMap(List::stream)
        .map(row -> depth == Depth.QUICK ? row.withoutPeers() : row)
        .toList();
  }

  private static List<Row> everyday() {
    return List.of(
        paired("the life of an order of ten lines", "TenLines.life").within(2),
        paired("`copyOf` ten elements under one rule", "TenLines.copy").within(3),
        paired("find one of ten", "TenLines.find").within(1.5),
        Row.of(
                "an entity's getter, then find one of ten",
                time("TenLines.findInAnEntity"),
                time("TenLines.findByHand"))
            .within(8),
        Row.of(
                "`findByFundAndDay` under that unique key",
                time("FundPrices.Listsmith.find"),
                time("FundPrices.Hand.find"))
            .within(2),
        paired("rule: a changed copy, under a key, of ten", "ChangedCopy.add").within(2),
        paired("rule: a changed copy, under a key", "ChangedCopy.add")
            .varied("of 20,000", "elements", 20_000)
            .within(2),
        paired("`countPerLevel()`, asked again", "AllRows.count").within(0.1),
        paired("all rows ordered by name", "AllRows.sort").within(1),
        paired("`findByNameContainingIgnoreCase`", "AllRows.search").within(1),
        Row.of(
                "first collection and query in a new JVM",
                Probe.of(Kind.FIRST_TYPE, "listsmithQuery"),
                "CQEngine",
                Probe.of(Kind.FIRST_TYPE, "cqengineQuery"))
            .within(2.5));
  }

  private static List<Row> liveViews() {
    return List.of(liveView("1,000", 1_000), liveView("100,000", 100_000));
  }

  private static Row liveView(String name, int size) {
    return Row.of(
            "live view: add, set and remove among " + name,
            time("Following.change", "listsmith").with("size", size),
            "Glazed Lists",
            time("Following.change", "glazed").with("size", size))
        .within(0.67)
        .peer("JavaFX", time("Following.change", "javafx").with("size", size));
  }

  private static Row paired(String name, String benchmark) {
    return Row.of(name, time(benchmark), time(benchmark + "ByHand"));
  }

  /** Listsmith is held against itself, on a tenth of the elements. */
  private static List<Row> growth() {
    return Stream.of(Growing.values())
        .map(
            work -> {
              Probe probe = Probe.of(Kind.GROWTH, work.name());
              return Row.of(
                      "growth: " + work.description(),
                      probe.with("elements", Growing.MANY),
                      "Listsmith on a tenth",
                      probe.with("elements", Growing.FEW))
                  .aiming(new Target.Growth(30));
            })
        .toList();
  }

  private static List<Row> besidePeers(Depth depth) {
    Row get = reading("`get(i)` over all rows", "Reading.get");
    Row iterate = reading("iterate over all rows", "Reading.iterate");
    Row add =
        Row.of("add every row under one rule", time("Adding.listsmith"), time("Adding.hand"))
            .within(1.2)
            .aiming(new Target.NoAllocation())
            .peer("`PredicatedList`", time("Adding.commons"));
    Row scan =
        Row.of("scan with two conditions", time("Scanning.listsmith"), time("Scanning.hand"))
            .within(1.0)
            .orBaseline("stream", time("Scanning.stream"))
            .orBaseline("Eclipse Collections", time("Scanning.eclipse"))
            .peer("Spring Data", time("Scanning.spring"));
    Row code = lookUp("one row by code", "code").aiming(new Target.Ahead("CQEngine", 10));
    Row name =
        lookUp("all rows of one name", "name")
            .aiming(new Target.Ahead("CQEngine", 7))
            .peer("stream", time("LookingUp.Unindexed.stream"))
            .peer("Spring Data", time("LookingUp.Unindexed.spring"));
    Row range = lookUp("a range of 200 parent codes", "range");
    Row load =
        Row.of("load and build three indexes", time("Loading.listsmith"), time("Loading.hand"))
            .within(1.0)
            .peer("CQEngine", time("Loading.cqengine"));
    Row memory =
        Row.of(
                "memory per row, with three indexes",
                Probe.of(Kind.MEMORY, "listsmith"),
                Probe.of(Kind.MEMORY, "hand"))
            .aiming(new Target.Bytes(65))
            .peer("CQEngine", Probe.of(Kind.MEMORY, "cqengine"));
    List<Row> rows =
        new ArrayList<>(
            List.of(
                get,
                iterate,
                add,
                scan,
                code,
                name,
                range,
                load,
                Row.of(
                    "load, against maps that are sized beforehand",
                    time("Loading.listsmith"),
                    time("Loading.handPresized")),
                Row.of(
                    "load, and scan until they build themselves",
                    time("Loading.selfIndexed"),
                    time("Loading.hand")),
                memory,
                changing("append, set, insert and remove, each with a look-up", "Changing.anywhere")
                    .within(3),
                changing("append, set and remove the last, each with a look-up", "Changing.inPlace")
                    .within(3),
                Row.of("undeclared scan", time("Scanning.undeclared"), time("Scanning.hand"))
                    .within(1.5),
                undeclared("code"),
                undeclared("name"),
                undeclared("range"),
                startup("first collection in a new JVM", Kind.FIRST_TYPE, 1.3)
                    .peer("Spring Data", Probe.of(Kind.FIRST_TYPE, "spring"))
                    .peer("CQEngine", Probe.of(Kind.FIRST_TYPE, "cqengine")),
                startup("a second type in a new JVM", Kind.SECOND_TYPE, 2)));
    for (int copies : depth == Depth.LARGE ? List.of(10, 100) : List.<Integer>of()) {
      Stream.of(scan, code, load, memory)
          .forEach(row -> rows.add(row.varied(copies + " times the data", "copies", copies)));
    }
    return rows;
  }

  private static Row reading(String name, String benchmark) {
    return Row.of(name, time(benchmark, "listsmith"), time(benchmark, "hand"))
        .within(1.1)
        .aiming(new Target.NoAllocation())
        .peer("`ForwardingList`", time(benchmark, "guava"))
        .peer("JDK proxy", time(benchmark, "proxy"));
  }

  private static Row lookUp(String name, String method) {
    return Row.of(name, time("LookingUp.Listsmith." + method), time("LookingUp.Hand." + method))
        .within(2)
        .peer("CQEngine", time("LookingUp.Cq." + method));
  }

  private static Row changing(String name, String benchmark) {
    return Row.of(name, time(benchmark, "listsmith"), time(benchmark, "hand"))
        .peer("CQEngine", time(benchmark, "cqengine"));
  }

  private static Row undeclared(String method) {
    String benchmark = "LookingUp.BothWays." + method + "InTurn";
    return Row.of(
            "undeclared look-up by " + method,
            Probe.of(Kind.ODD_TURNS, benchmark),
            "declared",
            Probe.of(Kind.EVEN_TURNS, benchmark))
        .aiming(new Target.Overhead(100));
  }

  private static Row startup(String name, Kind kind, double target) {
    return Row.of(name, Probe.of(kind, "listsmith"), "bare Byte Buddy", Probe.of(kind, "bare"))
        .within(target);
  }
}
