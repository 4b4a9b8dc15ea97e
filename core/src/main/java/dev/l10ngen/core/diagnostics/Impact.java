package dev.l10ngen.core.diagnostics;

/**
 * How badly a rule's findings affect an app, worst first. Reports use it to sort the rules and to
 * group them under headings.
 */
public enum Impact {
  BLOCKS_BUILD("what stops the build"),
  WRONG_TEXT("what can crash, or shows a wrong text"),
  UNTRANSLATED("what is shown in another language"),
  CLUTTER("what is only clutter");

  private final String description;

  Impact(String description) {
    this.description = description;
  }

  public static Impact of(Rule rule) {
    return switch (rule) {
      case SETUP, LIMIT, DIRECTIVE, TEMPLATE, OUTPUT, SYNTAX, PLACEHOLDER_CONFLICT -> BLOCKS_BUILD;
      case MISSING_FILE, MISSING_KEY, UNKNOWN_LOCALE, UNTRANSLATED -> UNTRANSLATED;
      case DUPLICATE_KEY,
          REDUNDANT_KEY,
          UNUSED_KEY,
          UNUSED_ASSET,
          UNSHIPPED_LOCALE,
          PLACEHOLDER_POSITION ->
          CLUTTER;
      default -> WRONG_TEXT;
    };
  }

  /** Returns the phrase that follows "First fix" or "Then" in the heading of a report. */
  public String description() {
    return description;
  }
}
