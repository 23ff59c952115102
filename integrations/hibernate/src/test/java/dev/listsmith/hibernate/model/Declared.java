package dev.listsmith.hibernate.model;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import java.util.AbstractList;
import java.util.List;

/** Each mapping with a declared type. {@link Plain} has the same with a list. */
public final class Declared {
  private Declared() {}

  public interface Named<E> extends Iterable<E> {
    @Invariant("it has a name")
    default boolean isNamed(E element) {
      return !element.toString().isBlank();
    }
  }

  public interface Words extends DelegatingCollection<String, Words>, Named<String> {}

  public interface Items extends DelegatingCollection<Item, Items>, Named<Item> {}

  public interface Children extends DelegatingCollection<Child, Children>, Named<Child> {}

  public interface Pile<E> extends DelegatingCollection<E, Pile<E>>, Named<E> {}

  public abstract static class Notes implements List<String>, Named<String> {}

  public interface Few extends Named<Item> {
    int size();

    Item get(int index);

    Item set(int index, Item item);

    boolean add(Item item);

    void add(int index, Item item);

    Item remove(int index);
  }

  @Entity(name = "Bag")
  public static class Bag extends Base {
    @ElementCollection(targetClass = String.class)
    Words elements = DelegatingCollection.create(Words.class);

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = DelegatingCollection.factory(Words.class).copyOf(typed(elements));
    }
  }

  @Entity(name = "Ordered")
  public static class Ordered extends Base {
    @ElementCollection(targetClass = String.class)
    @OrderColumn
    Notes elements = DelegatingCollection.create(Notes.class);

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = DelegatingCollection.factory(Notes.class).copyOf(typed(elements));
    }
  }

  @Entity(name = "Eager")
  public static class Eager extends Base {
    @ElementCollection(targetClass = String.class, fetch = FetchType.EAGER)
    Words elements = DelegatingCollection.create(Words.class);

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = DelegatingCollection.factory(Words.class).copyOf(typed(elements));
    }
  }

  @Entity(name = "Shared")
  public static class Shared extends Base {
    @ManyToMany(targetEntity = Item.class, cascade = CascadeType.ALL)
    Items elements = DelegatingCollection.create(Items.class);

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = DelegatingCollection.factory(Items.class).copyOf(typed(elements));
    }

    @Override
    public Object element(String name) {
      return new Item(name);
    }
  }

  @Entity(name = "Joined")
  public static class Joined extends Base {
    @OneToMany(targetEntity = Item.class, cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn(name = "joined")
    @OrderColumn(name = "place")
    Items elements = DelegatingCollection.create(Items.class);

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = DelegatingCollection.factory(Items.class).copyOf(typed(elements));
    }

    @Override
    public Object element(String name) {
      return new Item(name);
    }
  }

  @Entity(name = "Parent")
  public static class Parent extends Base {
    @OneToMany(
        targetEntity = Child.class,
        mappedBy = "parent",
        cascade = CascadeType.ALL,
        orphanRemoval = true)
    @OrderBy("name")
    Children elements = factory().create();

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      Base.<Child>typed(elements).forEach(child -> child.setParent(this));
      this.elements = factory().copyOf(typed(elements));
    }

    @Override
    public Object element(String name) {
      return new Child(name, null);
    }

    private CollectionFactory<Child, Children> factory() {
      return DelegatingCollection.factory(Children.class)
          .afterChange(change -> change.added().forEach(child -> child.setParent(this)));
    }
  }

  @Entity(name = "Child")
  public static class Child {
    @Id String name;

    @ManyToOne(fetch = FetchType.LAZY)
    Parent parent;

    public Child() {}

    Child(String name, Parent parent) {
      this.name = name;
      this.parent = parent;
    }

    void setParent(Parent parent) {
      this.parent = parent;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @Embeddable
  public static class Part {
    String label = "part";

    @ElementCollection(targetClass = String.class)
    Words elements = DelegatingCollection.create(Words.class);

    Words elements() {
      return elements;
    }

    void assign(List<?> elements) {
      this.elements = DelegatingCollection.factory(Words.class).copyOf(Base.typed(elements));
    }
  }

  @Entity(name = "Whole")
  public static class Whole extends Base {
    @Embedded Part part = new Part();

    @Override
    public Iterable<?> field() {
      return part.elements();
    }

    @Override
    public void assign(List<?> elements) {
      part.assign(elements);
    }
  }

  @Entity(name = "Accessed")
  public static class Accessed extends Base {
    private Words elements = DelegatingCollection.create(Words.class);

    @Access(AccessType.PROPERTY)
    @ElementCollection(targetClass = String.class)
    public Words getElements() {
      return elements;
    }

    public void setElements(Words elements) {
      this.elements = elements;
    }

    @Override
    public Iterable<?> field() {
      return getElements();
    }

    @Override
    public void assign(List<?> elements) {
      setElements(DelegatingCollection.factory(Words.class).copyOf(typed(elements)));
    }
  }

  @MappedSuperclass
  public abstract static class Holder<E> extends Base {
    @ManyToMany(targetEntity = Item.class, cascade = CascadeType.ALL)
    @OrderColumn
    Pile<E> elements;

    @Override
    public Iterable<?> field() {
      return elements;
    }

    void hold(Pile<E> elements) {
      this.elements = elements;
    }
  }

  @Entity(name = "Generic")
  public static class Generic extends Holder<Item> {
    public Generic() {
      assign(List.of());
    }

    @Override
    public void assign(List<?> elements) {
      hold(piles().copyOf(typed(elements)));
    }

    @Override
    public Object element(String name) {
      return new Item(name);
    }

    @SuppressWarnings("unchecked") // a class literal has no type arguments
    private static CollectionFactory<Item, Pile<Item>> piles() {
      return DelegatingCollection.factory((Class<Pile<Item>>) (Class<?>) Pile.class, Item.class);
    }
  }

  @Entity(name = "Narrow")
  public static class Narrow extends Base {
    @ManyToMany(cascade = CascadeType.ALL)
    Few elements = DelegatingCollection.create(Few.class);

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = DelegatingCollection.factory(Few.class).copyOf(typed(elements));
    }

    @Override
    public Object element(String name) {
      return new Item(name);
    }

    /** Only the calls that both twins have. */
    @Override
    public List<Object> list() {
      Few few = elements;
      return new AbstractList<>() {
        @Override
        public int size() {
          return few.size();
        }

        @Override
        public Object get(int index) {
          return few.get(index);
        }

        @Override
        public Object set(int index, Object item) {
          return few.set(index, (Item) item);
        }

        @Override
        public boolean add(Object item) {
          return few.add((Item) item);
        }

        @Override
        public void add(int index, Object item) {
          few.add(index, (Item) item);
        }

        @Override
        public Object remove(int index) {
          return few.remove(index);
        }
      };
    }
  }
}
