package dev.listsmith.benchmarks.sweep.model;

import dev.listsmith.benchmarks.data.Place;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link Item} whose every property can be set, so that nothing about it can be kept. */
public final class ItemBean {
  private int code;
  private String name;
  private Place.Level level;
  private @Nullable Integer parentCode;
  private boolean urban;
  private long population;
  private double area;
  private BigDecimal budget;
  private LocalDate founded;
  private List<String> tags;
  private Seat seat;
  private List<Seat> branches;

  ItemBean(Item item) {
    code = item.code();
    name = item.name();
    level = item.level();
    parentCode = item.parentCode();
    urban = item.urban();
    population = item.population();
    area = item.area();
    budget = item.budget();
    founded = item.founded();
    tags = item.tags();
    seat = item.seat();
    branches = item.branches();
  }

  public int getCode() {
    return code;
  }

  public void setCode(int code) {
    this.code = code;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public Place.Level getLevel() {
    return level;
  }

  public void setLevel(Place.Level level) {
    this.level = level;
  }

  public @Nullable Integer getParentCode() {
    return parentCode;
  }

  public void setParentCode(@Nullable Integer parentCode) {
    this.parentCode = parentCode;
  }

  public boolean isUrban() {
    return urban;
  }

  public void setUrban(boolean urban) {
    this.urban = urban;
  }

  public long getPopulation() {
    return population;
  }

  public void setPopulation(long population) {
    this.population = population;
  }

  public double getArea() {
    return area;
  }

  public void setArea(double area) {
    this.area = area;
  }

  public BigDecimal getBudget() {
    return budget;
  }

  public void setBudget(BigDecimal budget) {
    this.budget = budget;
  }

  public LocalDate getFounded() {
    return founded;
  }

  public void setFounded(LocalDate founded) {
    this.founded = founded;
  }

  public List<String> getTags() {
    return tags;
  }

  public void setTags(List<String> tags) {
    this.tags = tags;
  }

  public Seat getSeat() {
    return seat;
  }

  public void setSeat(Seat seat) {
    this.seat = seat;
  }

  public List<Seat> getBranches() {
    return branches;
  }

  public void setBranches(List<Seat> branches) {
    this.branches = branches;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ItemBean item && item.code == code;
  }

  @Override
  public int hashCode() {
    return code;
  }
}
