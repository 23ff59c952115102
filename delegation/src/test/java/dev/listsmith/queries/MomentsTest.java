package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.JapaneseDate;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dates and times that stand for one moment, or nearly, in different classes and offsets. */
@SuppressWarnings("JavaUtilDate")
class MomentsTest {
  private static final Instant NOON = Instant.parse("2024-02-29T12:00:00Z");
  private static final Instant JUST_AFTER = NOON.plusNanos(500_000);

  record Meeting(OffsetDateTime at) {}

  @Unique("at")
  interface Meetings extends DelegatingCollection<Meeting, Meetings> {}

  @Test
  void rangesFollowTheTimeLineAndEqualityKeysAndSortsDoNot() {
    List<Meeting> all =
        Stream.of("14:00+02:00", "12:00Z", "07:00-05:00")
            .map(time -> new Meeting(OffsetDateTime.parse("2024-02-29T" + time)))
            .toList();
    for (Meetings meetings :
        List.of(
            DelegatingCollection.copyOf(Meetings.class, all),
            DelegatingCollection.factory(Meetings.class).index("at").copyOf(all))) {
      String noon = NOON.toString();
      assertThat(meetings.call("countByAtAfter", noon)).isEqualTo(0L);
      assertThat(meetings.call("countByAtBefore", noon)).isEqualTo(0L);
      assertThat(meetings.call("countByAtBetween", noon, "2024-02-29T13:00Z")).isEqualTo(3L);
      assertThat(meetings.call("countByAtBetween", all.get(0).at(), noon)).isEqualTo(3L);
      assertThat(meetings.call("countByAt", noon)).isEqualTo(1L);
      assertThat(meetings.orderBy(Sort.desc("at"))).isEqualTo(all);
    }
  }

  record Event(Date at) {}

  @Unique("at")
  interface Events extends DelegatingCollection<Event, Events> {}

  @Test
  void aDateBesideATimestampGoesByItsInstant() {
    Event later = new Event(Timestamp.from(JUST_AFTER));
    Event earlier = new Event(Date.from(NOON));
    Events events = DelegatingCollection.copyOf(Events.class, List.of(later, earlier));
    assertThat(events.orderBy(Sort.asc("at")).get(0)).isSameAs(earlier);
    assertThat(((Optional<?>) events.call("minOfAt")).orElseThrow()).isSameAs(earlier.at());
    assertThat(events.where(Condition.eq("at", JUST_AFTER.toString())))
        .singleElement()
        .isSameAs(later);
    assertThat(List.<Object>copyOf(((Map<?, ?>) events.call("countPerAt")).values()))
        .containsExactly(1L, 1L);
  }

  @Test
  void keysThatAStoredCollectionMayHoldTogetherStayDistinct() {
    Timestamp subclass = new Timestamp(NOON.toEpochMilli()) {};
    subclass.setNanos(500_000);
    List<Event> both = List.of(new Event(subclass), new Event(Timestamp.from(JUST_AFTER)));
    assertThat(DelegatingCollection.copyOf(Events.class, both)).hasSize(2);
  }

  record Entry(Timestamp at, java.sql.Date day, Time time, GregorianCalendar due, LocalDate on) {}

  interface Entries extends DelegatingCollection<Entry, Entries> {
    int countByAtAfter(Date bound);

    int countByAtIn(List<Date> dates);

    int countByDay(Date day);

    int countByOnLessThanEqual(ChronoLocalDate bound);

    default int countByAtBefore(Timestamp bound) {
      return filter(entry -> entry.at().before(bound)).size();
    }
  }

  private final Entry entry =
      new Entry(
          Timestamp.from(JUST_AFTER),
          java.sql.Date.valueOf("2024-02-29"),
          Time.valueOf("09:30:00"),
          GregorianCalendar.from(NOON.atZone(ZoneOffset.UTC)),
          LocalDate.of(2024, 2, 29));
  private final Entries entries = DelegatingCollection.copyOf(Entries.class, List.of(entry));

  @Test
  void anArgumentOfASupertypeIsAnswered() {
    assertThat(entries.countByAtAfter(Date.from(NOON))).isEqualTo(1);
    assertThat(entries.countByAtIn(List.of(Date.from(NOON)))).isZero();
    assertThat(entries.countByDay(new Date(entry.day().getTime()))).isEqualTo(1);
    assertThat(entries.countByOnLessThanEqual(JapaneseDate.from(entry.on()))).isEqualTo(1);
  }

  @Test
  void isoTextIsReadForEveryClassOfDate() {
    assertThat(entries.call("countByAt", JUST_AFTER.toString())).isEqualTo(1L);
    assertThat(entries.call("countByAt", entry.at().toLocalDateTime().toString())).isEqualTo(1L);
    assertThat(entries.call("countByAtAfter", NOON.toString())).isEqualTo(1);
    assertThat(entries.call("countByAtBefore", JUST_AFTER.plusNanos(1).toString())).isEqualTo(1);
    assertThat(entries.call("countByDay", "2024-02-29")).isEqualTo(1);
    assertThat(entries.call("countByTime", "09:30")).isEqualTo(1L);
    assertThat(entries.call("countByDueLessThanEqual", NOON.toString())).isEqualTo(1L);
    assertCallRefused(
        QueryableList.copyOf(Entry.class, entries),
        "countByDay",
        "expected Date for day, found \"soon\". Write it like 2024-02-29.",
        "soon");
  }
}
