package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import java.util.Locale;

/** The bounds on input, each far above real use. Past one comes a refusal that names it. */
public enum Limit {
  FILE_SIZE(64 << 20, "bytes in a file"),
  NESTING(200, "levels of nesting in a file"),
  PLIST_VALUES(2_000_000, "values in a binary property list or a YAML file"),
  KEYS(200_000, "keys in a file"),
  KEY_DEPTH(32, "parts in a key"),
  ARGUMENTS(99, "arguments in a text"),
  WIDTH(999, "characters of width or precision"),
  PLURAL_DEPTH(8, "levels of nested plural variables"),
  PLURAL_VARIANTS(2_000, "plural variants in a text, once its variables are expanded"),
  PLURAL_LENGTH(1_000_000, "characters in a plural, once its variables are expanded"),
  CLASS_MEMBERS(30_000, "keys in one generated Java class");

  private final int most;
  private final String unit;

  Limit(int most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  public int most() {
    return most;
  }

  public void check(long amount, Position position) throws Refusal {
    if (amount > most) {
      throw new Refusal(exceededAt(position));
    }
  }

  public Finding exceededAt(Position position) {
    return InputProblems.PAST_LIMIT.at(
        position, String.format(Locale.ROOT, "%,d", most), unit, advice());
  }

  /** The bound in words, for a message about one text. */
  public String inWords() {
    return String.format(Locale.ROOT, "%,d %s", most, unit);
  }

  private String advice() {
    return switch (this) {
      case FILE_SIZE, PLIST_VALUES, KEYS -> "Split the file.";
      case NESTING -> "Check that this is the right file.";
      case KEY_DEPTH -> "Shorten the key, or choose another separator.";
      case ARGUMENTS, WIDTH -> "Use a smaller number, or write %% if this is a percent sign.";
      case PLURAL_DEPTH, PLURAL_VARIANTS, PLURAL_LENGTH ->
          "Put the variables side by side in the format key.";
      case CLASS_MEMBERS ->
          "A class file holds no more. Group the keys with dots and the nested style, or split"
              + " the table.";
    };
  }
}
