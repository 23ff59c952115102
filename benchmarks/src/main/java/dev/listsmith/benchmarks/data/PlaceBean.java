package dev.listsmith.benchmarks.data;

import java.util.ArrayList;
import java.util.List;
import org.springframework.data.annotation.Id;

/** A place that can be mutated, so that no index applies to it. */
public class PlaceBean {
  @Id private int code;
  private String name;
  private Place.Level level;

  public PlaceBean(int code, String name, Place.Level level) {
    this.code = code;
    this.name = name;
    this.level = level;
  }

  public static List<PlaceBean> allOf(List<Place> places) {
    return new ArrayList<>(
        places.stream()
            .map(place -> new PlaceBean(place.code(), place.name(), place.level()))
            .toList());
  }

  public int getCode() {
    return code;
  }

  public String getName() {
    return name;
  }

  public Place.Level getLevel() {
    return level;
  }

  public void setName(String name) {
    this.name = name;
  }
}
