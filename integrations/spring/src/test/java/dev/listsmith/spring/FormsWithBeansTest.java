package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** A form for a property that has a setter, and a collection that its factory bean did not make. */
class FormsWithBeansTest {
  interface Seats extends DelegatingCollection<Integer, Seats> {}

  /** No factory without settings can make this one. */
  abstract static class Tables implements DelegatingCollection<Integer, Tables> {
    final String room;

    Tables(String room) {
      this.room = room;
    }
  }

  public static class Booking {
    private Seats seats;
    private Tables tables;

    public Seats getSeats() {
      return seats;
    }

    public void setSeats(Seats seats) {
      this.seats = seats;
    }

    public Tables getTables() {
      return tables;
    }

    public void setTables(Tables tables) {
      this.tables = tables;
    }
  }

  private static final CollectionFactory<Integer, Seats> SEATS =
      DelegatingCollection.factory(Seats.class);
  private static final CollectionFactory<Integer, Tables> TABLES =
      DelegatingCollection.factory(Tables.class);

  @RestController
  static class Routes {
    @Bean
    static CollectionFactory<Integer, Seats> seats() {
      return SEATS.require(seat -> seat < 100, "the seat exists");
    }

    @Bean
    static CollectionFactory<Integer, Tables> tables() {
      return TABLES.arguments("hall");
    }

    @ModelAttribute("booking")
    Booking booking() {
      return booking;
    }

    @PostMapping("/book")
    String book(@ModelAttribute("booking") Booking form, BindingResult result) {
      return result.hasErrors() ? result.getFieldError().getDefaultMessage() : "booked";
    }
  }

  private static final Booking booking = new Booking();
  private static Mvc mvc;

  @BeforeAll
  static void start() {
    mvc = new Mvc(true, Routes.class);
  }

  @AfterAll
  static void stop() {
    mvc.close();
  }

  private static List<Integer> taken(int count) {
    return new ArrayList<>(List.of(2, 4).subList(0, count));
  }

  private static String addSeat(int seat) {
    return mvc.post("/book", "seats[" + booking.seats.size() + "]=" + seat);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void oneWithNoSettingsGivesWayToTheBean(int count) {
    booking.seats = DelegatingCollection.copyOf(Seats.class, taken(count));

    assertThat(addSeat(6)).isEqualTo("booked");
    assertThat(booking.seats).hasSize(count + 1).endsWith(6);
    assertThatThrownBy(() -> booking.seats.add(100))
        .isInstanceOf(InvariantViolationException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void oneWithSettingsKeepsItsRulesAndListeners(int count) {
    List<Integer> heard = new ArrayList<>();
    booking.seats =
        SEATS
            .require(seat -> seat % 2 == 0, "on the even side")
            .afterChange(change -> heard.addAll(change.added()))
            .copyOf(taken(count));

    assertThat(addSeat(7)).isEqualTo("on the even side");
    assertThat(addSeat(100)).isEqualTo("the seat exists");
    assertThat(addSeat(6)).isEqualTo("booked");
    assertThat(addSeat(8)).isEqualTo("booked");
    assertThat(heard).containsExactly(6, 8);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aWrappedListStaysBehindTheProperty(int count) {
    List<Integer> stored = taken(count);
    Seats wrapped = SEATS.wrapLazily(() -> stored);
    booking.seats = wrapped;

    assertThat(addSeat(100)).isEqualTo("the seat exists");
    assertThat(addSeat(6)).isEqualTo("booked");
    assertThat(booking.seats).isSameAs(wrapped);
    assertThat(stored).hasSize(count + 1).endsWith(6);
  }

  @Test
  void oneWithArgumentsKeepsThem() {
    booking.tables = TABLES.arguments("terrace").create();

    assertThat(mvc.post("/book", "tables[0]=1")).isEqualTo("booked");
    assertThat(booking.tables).containsExactly(1);
    assertThat(booking.tables.room).isEqualTo("terrace");
  }
}
