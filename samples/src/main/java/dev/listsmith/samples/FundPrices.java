package dev.listsmith.samples;

import static dev.listsmith.query.Condition.between;
import static dev.listsmith.query.Condition.eq;
import static dev.listsmith.query.Condition.gte;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table of made-up prices, kept in memory and queried by date range. */
public final class FundPrices {
  record Price(String fund, LocalDate date, BigDecimal value) {
    @Override
    public String toString() {
      return date + " " + fund + " " + value;
    }
  }

  @Unique({"fund", "date"})
  interface Prices extends DelegatingCollection<Price, Prices> {
    Optional<Price> findFirstByFundAndDateLessThanEqualOrderByDateDesc(String fund, LocalDate date);

    Optional<BigDecimal> maxOfValueByFund(String fund);
  }

  private FundPrices() {}

  public static void main(String[] args) {
    Prices prices =
        DelegatingCollection.copyOf(
            Prices.class,
            List.of(
                price("bond", "2024-02-29", "10.10"),
                price("bond", "2024-03-01", "10.12"),
                price("bond", "2024-03-04", "10.08"),
                price("equity", "2024-02-29", "24.90"),
                price("equity", "2024-03-01", "25.40"),
                price("equity", "2024-03-04", "25.75"),
                price("equity", "2024-04-02", "25.05")));

    Condition inMarch = between("date", LocalDate.of(2024, 3, 1), LocalDate.of(2024, 3, 31));
    System.out.println("March, newest first:");
    prices
        .where(inMarch)
        .orderBy(Sort.desc("date"), Sort.asc("fund"))
        .forEach(price -> System.out.println("  " + price));

    System.out.println(
        "Equity at 25.50 or more in March: "
            + prices.where(inMarch, eq("fund", "equity"), gte("value", 25.50)));

    // Text, as from a form, is converted to the property's type.
    System.out.println("On 2 April: " + prices.where(Map.of("date", "2024-04-02")));

    LocalDate sunday = LocalDate.of(2024, 3, 3);
    System.out.println(
        "Bond as of Sunday 3 March: "
            + prices
                .findFirstByFundAndDateLessThanEqualOrderByDateDesc("bond", sunday)
                .orElseThrow());
    System.out.println("Equity's high: " + prices.maxOfValueByFund("equity").orElseThrow());
  }

  private static Price price(String fund, String date, String value) {
    return new Price(fund, LocalDate.parse(date), new BigDecimal(value));
  }
}
