package dev.listsmith.benchmarks;

import com.google.common.collect.ForwardingList;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.Places;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Reads every row, by index and by iterator. */
public class Reading extends Workload {
  /** Which list is read. */
  @Param({"hand", "listsmith", "guava", "proxy"})
  public String contender = "hand";

  private List<Place> list = List.of();

  @Override
  void fill() {
    List<Place> plain = new ArrayList<>(rows);
    list =
        switch (contender) {
          case "listsmith" -> DelegatingCollection.copyOf(Places.class, rows);
          case "guava" -> forwarding(plain);
          case "proxy" -> proxy(plain);
          default -> plain;
        };
  }

  private static List<Place> forwarding(List<Place> plain) {
    return new ForwardingList<>() {
      @Override
      protected List<Place> delegate() {
        return plain;
      }
    };
  }

  @SuppressWarnings("unchecked")
  private static List<Place> proxy(List<Place> plain) {
    return (List<Place>)
        Proxy.newProxyInstance(
            Reading.class.getClassLoader(),
            new Class<?>[] {List.class},
            (self, method, arguments) -> method.invoke(plain, arguments));
  }

  @Benchmark
  public long get() {
    long sum = 0;
    for (int i = 0; i < list.size(); i++) {
      sum += list.get(i).code();
    }
    return sum;
  }

  @Benchmark
  public long iterate() {
    return Data.sum(list);
  }
}
