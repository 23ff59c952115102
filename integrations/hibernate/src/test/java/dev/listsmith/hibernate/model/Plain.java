package dev.listsmith.hibernate.model;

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
import java.util.ArrayList;
import java.util.List;

/** Each mapping of {@link Declared} with a plain list, under the same names. */
public final class Plain {
  private Plain() {}

  @Entity(name = "Bag")
  public static class Bag extends Base {
    @ElementCollection List<String> elements = new ArrayList<>();

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = new ArrayList<>(Base.<String>typed(elements));
    }
  }

  @Entity(name = "Ordered")
  public static class Ordered extends Base {
    @ElementCollection @OrderColumn List<String> elements = new ArrayList<>();

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = new ArrayList<>(Base.<String>typed(elements));
    }
  }

  @Entity(name = "Eager")
  public static class Eager extends Base {
    @ElementCollection(fetch = FetchType.EAGER)
    List<String> elements = new ArrayList<>();

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = new ArrayList<>(Base.<String>typed(elements));
    }
  }

  @Entity(name = "Shared")
  public static class Shared extends Base {
    @ManyToMany(cascade = CascadeType.ALL)
    List<Item> elements = new ArrayList<>();

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = new ArrayList<>(Base.<Item>typed(elements));
    }

    @Override
    public Object element(String name) {
      return new Item(name);
    }
  }

  @Entity(name = "Joined")
  public static class Joined extends Base {
    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn(name = "joined")
    @OrderColumn(name = "place")
    List<Item> elements = new ArrayList<>();

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = new ArrayList<>(Base.<Item>typed(elements));
    }

    @Override
    public Object element(String name) {
      return new Item(name);
    }
  }

  @Entity(name = "Parent")
  public static class Parent extends Base {
    @OneToMany(mappedBy = "parent", cascade = CascadeType.ALL, orphanRemoval = true)
    @OrderBy("name")
    List<Child> elements = new ArrayList<>();

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      Base.<Child>typed(elements).forEach(child -> child.setParent(this));
      this.elements = new ArrayList<>(Base.<Child>typed(elements));
    }

    @Override
    public Object element(String name) {
      return new Child(name, this);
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
    @ElementCollection List<String> elements = new ArrayList<>();

    List<String> elements() {
      return elements;
    }

    void assign(List<?> elements) {
      this.elements = new ArrayList<>(Base.<String>typed(elements));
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
    private List<String> elements = new ArrayList<>();

    @Access(AccessType.PROPERTY)
    @ElementCollection
    public List<String> getElements() {
      return elements;
    }

    public void setElements(List<String> elements) {
      this.elements = elements;
    }

    @Override
    public Iterable<?> field() {
      return getElements();
    }

    @Override
    public void assign(List<?> elements) {
      setElements(new ArrayList<>(Base.<String>typed(elements)));
    }
  }

  @MappedSuperclass
  public abstract static class Holder<E> extends Base {
    @ManyToMany(cascade = CascadeType.ALL)
    @OrderColumn
    List<E> elements;

    @Override
    public Iterable<?> field() {
      return elements;
    }

    void hold(List<E> elements) {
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
      hold(new ArrayList<>(Base.<Item>typed(elements)));
    }

    @Override
    public Object element(String name) {
      return new Item(name);
    }
  }

  @Entity(name = "Narrow")
  public static class Narrow extends Base {
    @ManyToMany(cascade = CascadeType.ALL)
    List<Item> elements = new ArrayList<>();

    @Override
    public Iterable<?> field() {
      return elements;
    }

    @Override
    public void assign(List<?> elements) {
      this.elements = new ArrayList<>(Base.<Item>typed(elements));
    }

    @Override
    public Object element(String name) {
      return new Item(name);
    }

    /** Only the calls that both twins have. */
    @Override
    public List<Object> list() {
      List<Item> few = elements;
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
