package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Look;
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

  @Override
  public Chooser chooser() {
    return switch (kind) {
      case CHOICE -> Chooser.RANGE;
      case SELECT -> Chooser.KEYWORD;
      case ORDINAL -> Chooser.ORDINAL;
      default -> Chooser.COUNT;
    };
  }

  @Override
  public Look look() {
    Look number = Look.plain(Look.Form.NUMBER, true);
    return switch (kind) {
      case BARE, ICU_BARE, SELECT -> Look.plain(Look.Form.TEXT, true);
      case DATE -> Look.TEXT.inexact();
      case CHOICE, PLURAL, ORDINAL -> number;
      case ICU_NUMBER ->
          digits.offset() != 0 ? number.inexact() : digits.most() == 0 ? Look.WHOLE : number;
      case NUMBER -> {
        String style = detail.substring(Math.min(detail.length(), "number,".length()));
        yield switch (JdkStyles.folded(style)) {
          case "" -> number;
          case "integer" -> Look.WHOLE;
          case "currency", "percent" -> Look.TEXT.inexact();
          default -> lookOf(style);
        };
      }
    };
  }

  private Look lookOf(String pattern) {
    String whole = pattern.replaceFirst("[.;].*", "");
    int zeros = whole.replaceAll("[^0]", "").length();
    boolean padded = zeros > 1 && digits.most() == 0;
    return new Look(
        digits.most() == 0 ? Look.Form.WHOLE : Look.Form.FRACTION,
        padded ? "0" : "",
        padded ? zeros : 0,
        digits.fewest(),
        digits.most(),
        whole.contains(","),
        pattern.matches("[#,0]*+(\\.[0#]*+)?") && (padded || zeros < 2));
  }
}
