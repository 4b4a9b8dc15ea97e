package dev.l10ngen.core.locale;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** CLDR's plural categories. */
public enum PluralCategory {
  ZERO,
  ONE,
  TWO,
  FEW,
  MANY,
  OTHER;

  public static Optional<PluralCategory> of(String keyword) {
    return Stream.of(values()).filter(category -> category.keyword().equals(keyword)).findFirst();
  }

  /** The name that files use. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
