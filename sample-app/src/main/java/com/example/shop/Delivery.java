package com.example.shop;

import dev.l10ngen.EnumKeys;
import dev.l10ngen.GenerateL10n;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;

/** The delivery of an order, whose texts come from a resource bundle with declared types. */
@GenerateL10n(
    value = "delivery.properties",
    className = "DeliveryTexts",
    strict = true,
    explicitLocale = true,
    enums = @EnumKeys(type = Delivery.Status.class, prefix = "status"))
record Delivery(Order order, Status status, LocalDate day) {
  private static final BigDecimal FEE = new BigDecimal("4.90");

  /** The stages of a delivery. A new one does not compile until the bundle has its key. */
  enum Status {
    PACKED,
    ON_THE_WAY,
    DELIVERED
  }

  String describe() {
    Locale locale = order.customer().locale();
    return DeliveryTexts.status(locale, status)
        + ": "
        + DeliveryTexts.notice(locale, order.customer().name(), day, FEE);
  }
}
