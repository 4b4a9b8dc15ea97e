package dev.l10ngen.core.locale;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The plural categories that CLDR defines. Each language uses a subset, such as {@code ONE} and
 * {@code OTHER} in English.
 */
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

  /** Returns the keyword that resource files use, such as "few". */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
