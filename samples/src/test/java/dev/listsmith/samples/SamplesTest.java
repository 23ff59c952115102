package dev.listsmith.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What each of the small samples prints. */
class SamplesTest {
  @Test
  void fundPricesAreFoundByDateRange() {
    assertThat(Printed.by(FundPrices::main))
        .isEqualTo(
            """
            March, newest first:
              2024-03-04 bond 10.08
              2024-03-04 equity 25.75
              2024-03-01 bond 10.12
              2024-03-01 equity 25.40
            Equity at 25.50 or more in March: [2024-03-04 equity 25.75]
            On 2 April: [2024-04-02 equity 25.05]
            Bond as of Sunday 3 March: 2024-03-01 bond 10.12
            Equity's high: 25.75
            """);
  }

  @Test
  void sitePagesAreFoundByKeyPatternAndName() {
    assertThat(Printed.by(SitePages::main))
        .isEqualTo(
            """
            By uri: Page[uri=/about, name=About]
            By name: Page[uri=/blog/hello, name=Hello]
            By pattern: [Hello, Spring news]
            home(): Page[uri=/, name=Welcome]
            about(): Page[uri=/about, name=About]
            sitemap: Page[uri=/sitemap.xml, name=Sitemap]
            shop?: false
            """);
  }

  @Test
  void anOrderStaysWithinItsCreditLimit() {
    assertThat(Printed.by(CreditLimit::main))
        .isEqualTo(
            """
            [desk, lamp] cost 410.00
            No chair: the total is within the credit limit
            [desk, lamp] cost 410.00
            [desk, lamp] cost 500.00
            [desk, chair] cost 500.00
            """);
  }

  @Test
  void bookingsKeepEveryRuleAndAnImportReportsEachClash() {
    assertThat(Printed.by(RoomBookings::main))
        .isEqualTo(
            """
            Book the hall: done
            Book it from then on: done
            Book it twice: breaks "the room is free", because of #1 choir, hall 09:00-11:00
            Book a third time: breaks "a customer has at most two bookings"
            Delete #1: breaks "a booking is cancelled, never deleted"
            Cancel #1: done
            Book its hour: done
            Book after closing: breaks "the event is open"
            Cancel after closing: done
            Booked: [#3 band, hall 10:00-11:00]
            An import of 5 rows:
              row 2 breaks "the room is free", because of #1 choir, hall 09:00-12:00
              row 4 breaks "each number is used once", because of #3 band, attic 11:00-13:00
              row 4 breaks "the room is free", because of #3 band, attic 11:00-13:00
              row 5 breaks "the room is free"
            """);
  }

  @Test
  void aQueueIsFirstInFirstOutAndNoList() {
    assertThat(Printed.by(PrintQueue::main))
        .isEqualTo(
            """
            Printing: invoice
            2 waiting: label, report
            Can be cast to List: false
            """);
  }

  @Test
  void peopleAreTidiedBeforeTheyAreChecked() {
    assertThat(Printed.by(PeopleFromRows::main))
        .isEqualTo(
            """
            Added [Person[name=Alice, email=alice@example.com]]
            Added [Person[name=Bob, email=bob@example.com]]
            Refused Person[name=Alice again, email=alice@example.com]: unique email
            Refused Person[name=, email=nobody@example.com]: a person has a name
            """);
  }
}
