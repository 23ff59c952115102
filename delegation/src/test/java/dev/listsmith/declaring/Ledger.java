package dev.listsmith.declaring;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.declaring.elsewhere.Audited;
import java.io.Serializable;

/**
 * Release 1.0 took two of its methods for overrides, and so never ran the rules of {@link Audited}.
 * The fixtures of the serialized form name it: do not rename or move it.
 */
abstract class Ledger extends Audited
    implements DelegatingCollection<Integer, Ledger>, Serializable {
  private static final long serialVersionUID = 1L;

  @Invariant("an amount is small")
  boolean valid(Integer amount) {
    return amount < 100;
  }

  boolean fits() {
    return true;
  }
}
