package dev.l10ngen.runtime;

/** Formats numbers in one style for one locale. */
interface LocaleNumberFormatter {
  String format(Number number);
}
