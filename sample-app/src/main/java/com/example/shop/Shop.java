package com.example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.time.LocalDate;
import java.util.List;

/** Prints the mail and the notifications that a morning's orders would cause. */
public final class Shop {
  static final List<Order> ORDERS =
      List.of(
          new Order(new Customer("Alex", "en-US,en;q=0.9"), 10421, 1),
          new Order(new Customer("Zoë", "fr-CH, fr;q=0.9, en;q=0.8"), 10422, 12),
          new Order(new Customer("Jonas", "de"), 10423, 2500),
          new Order(new Customer("Ola", "pl-PL"), 10424, 22),
          new Order(new Customer("さくら", "ja"), 10425, 3));

  private Shop() {}

  public static void main(String[] args) {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    for (Order order : ORDERS) {
      out.println(Receipt.of(order) + "\n");
    }
    for (Order order : ORDERS) {
      out.println(
          new Delivery(order, Delivery.Status.ON_THE_WAY, LocalDate.of(2026, 10, 5)).describe());
    }
    Campaign campaign = new Campaign("Bellevue", 5);
    for (Order order : ORDERS) {
      out.println(campaign.textFor(order.customer()));
    }
    out.println(campaign.apnsAlert());
    out.println(Letterhead.describe());
  }
}
