package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import java.util.Locale;

/**
 * The limits on the size and complexity of input, each far above real use. Exceeding one is an
 * error that names the limit.
 */
public enum InputLimit {
  FILE_SIZE(64 << 20, "bytes in a file"),
  NESTING(200, "levels of nesting in a file"),
  DOCUMENT_VALUES(2_000_000, "values in a file"),
  NESTED_ENTITIES(1_000, "XML entities that refer to other entities"),
  ENTITY_EXPANSIONS(200_000, "expansions of XML entities in a file"),
  ENTITY_LENGTH(10_000_000, "characters from XML entities in a file"),
  REFERENCED_LENGTH(20_000_000, "characters from references in a table"),
  KEYS(200_000, "keys in a file"),
  KEY_DEPTH(32, "parts in a key"),
  ARGUMENTS(99, "arguments in a text"),
  WIDTH(999, "characters of width or precision"),
  PLURAL_DEPTH(8, "levels of nested plural variables"),
  PLURAL_VARIANTS(2_000, "plural variants in a text, once its variables are expanded"),
  PLURAL_LENGTH(1_000_000, "characters in a plural, once its variables are expanded"),
  CLASS_MEMBERS(30_000, "keys in one generated Java class");

  private final int max;
  private final String unit;

  InputLimit(int max, String unit) {
    this.max = max;
    this.unit = unit;
  }

  public int max() {
    return max;
  }

  public void check(long amount, Position position) throws InvalidInputException {
    if (amount > max) {
      throw new InvalidInputException(exceededAt(position));
    }
  }

  public Finding exceededAt(Position position) {
    return InputProblems.LIMIT_EXCEEDED.at(
        position, String.format(Locale.ROOT, "%,d", max), unit, advice());
  }

  /** Describes the limit for a message about one text, such as "99 arguments in a text". */
  public String describe() {
    return String.format(Locale.ROOT, "%,d %s", max, unit);
  }

  private String advice() {
    return switch (this) {
      case FILE_SIZE, DOCUMENT_VALUES, KEYS -> "Split the file.";
      case NESTING -> "Check that this is the right file.";
      case NESTED_ENTITIES, ENTITY_EXPANSIONS, ENTITY_LENGTH, REFERENCED_LENGTH ->
          "Refer to fewer or shorter texts.";
      case KEY_DEPTH -> "Shorten the key, or choose another separator.";
      case ARGUMENTS, WIDTH -> "Use a smaller number, or write %% if this is a percent sign.";
      case PLURAL_DEPTH, PLURAL_VARIANTS, PLURAL_LENGTH ->
          "Put the variables side by side in the format key.";
      case CLASS_MEMBERS ->
          "A class file cannot contain more. Group the keys with dots and the nested style, or split"
              + " the table.";
    };
  }
}
