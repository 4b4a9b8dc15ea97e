package dev.l10ngen.core.syntax.printf;

import java.util.Set;

/**
 * A rule for parsing format strings that can be turned off. The file readers enable all of them.
 */
public enum PrintfFeature {
  /** A percent sign is text in a suffix such as "50 %ige", and in a URL escape without a scheme. */
  LITERAL_PERCENT_IN_WORDS,
  /** The markup for grammar agreement, such as {@code ^[%lld day](inflect: true)}, is not text. */
  INFLECTION_MARKUP,
  /** A plural variable may have flags or a width between its {@code #} and its name. */
  MODIFIERS_IN_VARIABLES,
  /** A variable inside a plural's variant may use the same count as that plural. */
  SHARED_COUNTS,
  /** The placeholders in a catalog's key are arguments even if the key was added by hand. */
  MANUAL_KEY_ARGUMENTS,
  /** An address whose scheme is percent-encoded too, as in {@code ftp%3A%2F%2Fhost}, is text. */
  ENCODED_ADDRESSES,
  /** {@code String.format}'s placeholder may follow a percentage, as in {@code 100%%%s}. */
  PLACEHOLDER_AFTER_PERCENTAGE;

  public static final Set<PrintfFeature> ALL = Set.of(values());
}
