package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Style;
import java.util.List;
import java.util.Optional;

/**
 * How a pattern shows an argument, or chooses by it.
 *
 * @param detail the type and style for the JDK's formatters; or ""
 * @param digits what ICU shows of a number
 */
record PatternStyle(Kind kind, String detail, Digits digits) implements Style {
  /** The slots of docs/table-format.md. */
  enum Kind {
    BARE('A', ArgumentType.ANY),
    NUMBER('N', ArgumentType.NUMBER),
    DATE('D', ArgumentType.DATE),
    ICU_BARE('I', ArgumentType.ANY),
    ICU_NUMBER('I', ArgumentType.NUMBER),
    CHOICE('C', ArgumentType.NUMBER),
    SELECT('S', ArgumentType.KEYWORD),
    PLURAL('P', ArgumentType.NUMBER),
    ORDINAL('O', ArgumentType.NUMBER);

    private final char letter;
    private final ArgumentType type;

    Kind(char letter, ArgumentType type) {
      this.letter = letter;
      this.type = type;
    }
  }

  /** A number less its offset, with this many places after the point. */
  record Digits(double offset, int fewest, int most) {
    static final Digits USUAL = new Digits(0, 0, 3);

    Digits less(double other) {
      return new Digits(other, fewest, most);
    }
  }

  static PatternStyle of(Kind kind) {
    return new PatternStyle(kind, "", Digits.USUAL);
  }

  @Override
  public ArgumentType type() {
    return kind.type;
  }

  @Override
  public List<Integer> stored(int argument) {
    return List.of((int) kind.letter, argument);
  }

  @Override
  public Optional<String> pattern() {
    return Optional.of(
        switch (kind) {
          case BARE, NUMBER, DATE, CHOICE, SELECT -> detail;
          case ICU_BARE, ICU_NUMBER, PLURAL, ORDINAL ->
              digits.offset() + " " + digits.fewest() + " " + digits.most();
        });
  }

  @Override
  public boolean isLenient() {
    return true;
  }

  @Override
  public boolean reservesZero() {
    return false;
  }

  @Override
  public double offset() {
    return digits.offset();
  }
}
