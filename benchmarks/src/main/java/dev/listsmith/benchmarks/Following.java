package dev.listsmith.benchmarks;

import ca.odell.glazedlists.BasicEventList;
import ca.odell.glazedlists.EventList;
import ca.odell.glazedlists.FilterList;
import ca.odell.glazedlists.SortedList;
import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * One add, one {@code set} and one removal at random places, seen through a filter that passes half
 * and then a sort, by one watcher that reads the position of each step.
 */
public class Following extends Workload {
  /** About five of the offers that are shown share each price. */
  public record Offer(int price, boolean open) {}

  /** The source and the view. */
  public interface Offers extends DelegatingCollection<Offer, Offers> {}

  private static final Comparator<Offer> BY_PRICE = Comparator.comparingInt(Offer::price);

  @Param("listsmith")
  public String contender = "listsmith";

  @Param("1000")
  public int size = 1000;

  private final SplittableRandom random = new SplittableRandom(1);
  private List<Offer> source = new ArrayList<>();
  List<Offer> view = List.of();
  long positionsHeard;

  @Override
  void fill() {
    List<Offer> first = Stream.generate(this::offer).limit(size).toList();
    switch (contender) {
      case "listsmith" -> followWithListsmith(first);
      case "glazed" -> followWithGlazedLists(first);
      case "javafx" -> followWithJavaFx(first);
      default -> throw new IllegalArgumentException(contender);
    }
  }

  private void followWithListsmith(List<Offer> first) {
    Offers offers = DelegatingCollection.copyOf(Offers.class, first);
    Offers open = DelegatingCollection.live(offers, Offer::open, BY_PRICE);
    DelegatingCollection.watch(
        open, change -> change.steps().forEach(step -> positionsHeard += step.at()));
    source = offers;
    view = open;
  }

  private void followWithGlazedLists(List<Offer> first) {
    EventList<Offer> offers = new BasicEventList<>();
    offers.addAll(first);
    EventList<Offer> open = new SortedList<>(new FilterList<>(offers, Offer::open), BY_PRICE);
    open.addListEventListener(
        change -> {
          while (change.nextBlock()) {
            positionsHeard += change.getBlockStartIndex();
          }
        });
    source = offers;
    view = open;
  }

  private void followWithJavaFx(List<Offer> first) {
    ObservableList<Offer> offers = FXCollections.observableArrayList(first);
    ObservableList<Offer> open = offers.filtered(Offer::open).sorted(BY_PRICE);
    open.addListener(
        (ListChangeListener<Offer>)
            change -> {
              while (change.next()) {
                positionsHeard += change.getFrom();
              }
            });
    source = offers;
    view = open;
  }

  private Offer offer() {
    return new Offer(random.nextInt(size / 10), random.nextBoolean());
  }

  @Benchmark
  public long change() {
    source.add(random.nextInt(size + 1), offer());
    source.set(random.nextInt(size + 1), offer());
    source.remove(random.nextInt(size + 1));
    return view.size();
  }
}
