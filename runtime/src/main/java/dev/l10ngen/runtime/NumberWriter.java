package dev.l10ngen.runtime;

/** Writes numbers in one style for one locale. */
interface NumberWriter {
  String write(Number number);
}
