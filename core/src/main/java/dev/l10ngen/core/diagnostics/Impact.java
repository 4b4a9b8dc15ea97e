package dev.l10ngen.core.diagnostics;

/** What a fault costs an app's users, worst first. */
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
      case DUPLICATE_KEY, REDUNDANT_KEY, UNUSED_KEY, UNUSED_ASSET, PLACEHOLDER_POSITION -> CLUTTER;
      default -> WRONG_TEXT;
    };
  }

  public String description() {
    return description;
  }
}
