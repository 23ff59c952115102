package dev.listsmith.hibernate;

import dev.listsmith.Allows;
import dev.listsmith.Cached;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.KeepLast;
import dev.listsmith.NoOverlap;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An entity with a field for each kind of rule. */
@Entity
class Diary {
  @Embeddable
  record Slot(String room, int starts, int ends) {}

  @Embeddable
  record Line(String sku, int quantity) {}

  @Entity(name = "Note")
  static class Note {
    @Id public int at;

    Note() {}

    Note(int at) {
      this.at = at;
    }
  }

  @NoOverlap(from = "starts", to = "ends", per = "room")
  interface Slots extends DelegatingCollection<Slot, Slots> {}

  @Unique("sku")
  @Indexed("quantity")
  interface Cart extends DelegatingCollection<Line, Cart> {
    @OnClash
    static Line merge(Line held, Line entering) {
      return new Line(held.sku, held.quantity + entering.quantity);
    }

    Optional<Line> findByQuantity(int quantity);

    @Cached
    default int total() {
      return stream().mapToInt(Line::quantity).sum();
    }
  }

  @SortedBy("at")
  @KeepLast(3)
  interface Recent extends DelegatingCollection<Note, Recent> {}

  @SortedBy
  interface Scores extends DelegatingCollection<Integer, Scores> {}

  /** Its last two methods have the signatures of two in Hibernate's own collections. */
  @Unique
  interface Tags extends DelegatingCollection<String, Tags>, Serializable {
    default String render() {
      return String.join("#", this);
    }

    default boolean isDirty() {
      return contains("mud");
    }
  }

  @Allows({})
  interface Frozen extends DelegatingCollection<String, Frozen> {}

  abstract static class Limited implements DelegatingCollection<String, Limited> {
    final int limit;

    Limited(int limit) {
      this.limit = limit;
    }
  }

  static final Frozen NOTHING = DelegatingCollection.create(Frozen.class);

  @Id long id = 1;

  final transient List<String> heard = new ArrayList<>();

  @ElementCollection(targetClass = Slot.class)
  Slots slots = DelegatingCollection.create(Slots.class);

  @ElementCollection(targetClass = Line.class)
  @OrderColumn
  Cart cart = DelegatingCollection.create(Cart.class);

  @OneToMany(targetEntity = Note.class, cascade = CascadeType.ALL, orphanRemoval = true)
  @JoinColumn
  @OrderBy("at desc")
  Recent recent = DelegatingCollection.create(Recent.class);

  @ElementCollection(targetClass = Integer.class)
  @OrderColumn
  Scores scores;

  @ElementCollection(targetClass = String.class)
  Tags tags = DelegatingCollection.create(Tags.class);

  @ElementCollection(targetClass = String.class)
  Frozen frozen = NOTHING;

  @ElementCollection(targetClass = String.class)
  Limited words =
      DelegatingCollection.factory(Limited.class)
          .arguments(5)
          .threadSafe()
          .beforeAdd(word -> word + "!")
          .require(word -> word.length() <= 5, "a word is short")
          .afterChange(change -> heard.addAll(change.added()))
          .create();

  @ElementCollection List<String> bare = new ArrayList<>();
}
