package dev.l10ngen.core.model;

import java.util.Set;

/** A part of a date or time that a placeholder shows, and that its argument must therefore have. */
public enum DateField {
  YEAR,
  MONTH,
  DAY,
  TIME,
  ZONE;

  public static final Set<DateField> DATE = Set.of(YEAR, MONTH, DAY);
  public static final Set<DateField> ALL = Set.of(values());
}
