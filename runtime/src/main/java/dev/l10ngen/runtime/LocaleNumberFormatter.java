package dev.l10ngen.runtime;

/** Writes numbers in one style for one locale. */
interface LocaleNumberFormatter {
  String format(Number number);
}
