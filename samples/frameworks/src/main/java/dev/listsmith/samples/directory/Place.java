package dev.listsmith.samples.directory;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** An administrative division. A region has no parent. */
@Entity
public class Place {
  /** From the largest to the smallest. */
  public enum Level {
    REGION,
    PROVINCE,
    CITY,
    BARANGAY
  }

  @Id private long code;
  private String name = "";

  @Enumerated(EnumType.STRING)
  private Level level = Level.REGION;

  private @Nullable Long parentCode;

  /** For Hibernate. */
  protected Place() {}

  Place(long code, String name, Level level, @Nullable Long parentCode) {
    this.code = code;
    this.name = name;
    this.level = level;
    this.parentCode = parentCode;
  }

  public long getCode() {
    return code;
  }

  public String getName() {
    return name;
  }

  public Level getLevel() {
    return level;
  }

  public @Nullable Long getParentCode() {
    return parentCode;
  }
}
