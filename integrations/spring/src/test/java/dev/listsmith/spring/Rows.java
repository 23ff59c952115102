package dev.listsmith.spring;

import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.OnViolation;
import dev.listsmith.Operation;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.annotation.BindParam;

/** The elements and the collections that forms edit. */
final class Rows {
  private Rows() {}

  public static class Address {
    private String city;

    public String getCity() {
      return city;
    }

    public void setCity(String city) {
      this.city = city;
    }

    @Override
    public String toString() {
      return "in " + city;
    }
  }

  public static class Row {
    private String name;
    private int count;
    private boolean done;
    private LocalDate day;
    private Address address;
    private String secret;
    private int[] codes = {1};
    private final List<String> tags = new ArrayList<>(List.of("x"));
    private final Map<Integer, String> notes = new TreeMap<>();

    static Row named(String name) {
      Row row = new Row();
      row.name = name;
      row.done = true;
      return row;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public int getCount() {
      return count;
    }

    public void setCount(int count) {
      this.count = count;
    }

    public boolean isDone() {
      return done;
    }

    public void setDone(boolean done) {
      this.done = done;
    }

    public LocalDate getDay() {
      return day;
    }

    @DateTimeFormat(pattern = "d.M.yyyy")
    public void setDay(LocalDate day) {
      this.day = day;
    }

    public Address getAddress() {
      return address;
    }

    public void setAddress(Address address) {
      this.address = address;
    }

    public void setSecret(String secret) {
      this.secret = secret;
    }

    public int[] getCodes() {
      return codes;
    }

    public void setCodes(int[] codes) {
      this.codes = codes;
    }

    public List<String> getTags() {
      return tags;
    }

    public void setTags(List<String> tags) {
      this.tags.clear();
      this.tags.addAll(tags);
    }

    public Map<Integer, String> getNotes() {
      return notes;
    }

    @Override
    public String toString() {
      return Stream.of(name, count, done, day, address, secret, Arrays.toString(codes), tags, notes)
          .map(String::valueOf)
          .collect(Collectors.joining(" "));
    }
  }

  interface Narrow extends Iterable<Row> {
    @Invariant("a count is not negative")
    static boolean isCounted(Row row) {
      return row.getCount() >= 0;
    }
  }

  interface Full extends DelegatingCollection<Row, Full>, Narrow {}

  @Unique("name")
  @Indexed("count")
  interface Keyed extends DelegatingCollection<Row, Keyed>, Narrow {
    @Override
    Row getFirst();

    @BeforeAdd
    static void tidy(Row row) {
      row.setName(row.getName().strip());
    }
  }

  @Allows(Operation.APPEND)
  interface Log extends DelegatingCollection<Row, Log> {}

  @SortedBy("name")
  @KeepLast(3)
  @Unique("name")
  interface Settled extends DelegatingCollection<Row, Settled>, Narrow {
    @OnClash
    static Row keep(Row held, Row entering) {
      return held;
    }

    @OnViolation
    static RuntimeException refuse(InvariantViolationException broken) {
      return new ArithmeticException();
    }
  }

  record Town(String city, String zip) {}

  record Part(
      @BindParam("part-name") String name,
      int count,
      List<String> tags,
      Town town,
      Map<String, String> attrs) {}

  interface Parts extends DelegatingCollection<Part, Parts> {
    @Invariant("a count is not negative")
    static boolean isCounted(Part part) {
      return part.count() >= 0;
    }
  }

  public static final class Fixed {
    private final String name;
    private int count;

    public Fixed(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }

    public void setCount(int count) {
      this.count = count;
    }

    @Override
    public String toString() {
      return name + count;
    }
  }
}
