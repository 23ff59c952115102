package shop.model;

import dev.listsmith.Adjacent;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.NoOverlap;
import dev.listsmith.OnViolation;
import dev.listsmith.Unique;

/** Each kind of rule between elements, and an exception of the type's own. */
@Unique(when = "confirmed", rule = "once")
@NoOverlap(from = "start", to = "end", per = "dock", when = "confirmed", rule = "the dock is free")
public interface Deliveries extends DelegatingCollection<Delivery, Deliveries> {
  @Invariant("no two end together")
  default boolean endsAlone(Delivery delivery) {
    return stream().noneMatch(other -> other.end() == delivery.end() && !other.equals(delivery));
  }

  @Invariant(value = "a van changes docks", per = "van")
  static boolean differ(Delivery a, Delivery b) {
    return !a.dock().equals(b.dock());
  }

  @Invariant(value = "a van comes twice", per = "van")
  default boolean isFair() {
    return size() <= 2;
  }

  @Adjacent(value = "in order", per = "dock")
  static boolean follows(Delivery delivery, Delivery next) {
    return delivery.start() < next.start();
  }

  @Invariant("they leave one by one")
  static boolean isSmall(Change<Delivery> change) {
    return change.removed().size() <= 1;
  }

  @OnViolation
  static RuntimeException refuse(InvariantViolationException broken) {
    return new IllegalStateException(broken.rule());
  }
}
