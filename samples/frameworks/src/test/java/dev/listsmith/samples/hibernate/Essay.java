package dev.listsmith.samples.hibernate;

import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;

/** {@link EnhancedEntityTest} loads this itself, enhanced, so no code may name it. */
@Entity
public class Essay {
  @Id public long id;

  @Basic(fetch = FetchType.LAZY)
  public String text;
}
