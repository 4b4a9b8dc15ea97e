package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.FormatSpec;
import java.util.List;
import java.util.Optional;

/**
 * How a pattern shows an argument, or chooses by it.
 *
 * @param jdkFormat the type and style for the JDK's formatters; or ""
 * @param numberOptions what ICU shows of a number
 */
record MessagePatternStyle(Kind kind, String jdkFormat, NumberOptions numberOptions)
    implements ArgumentStyle {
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

    private final char slotCode;
    private final ArgumentType type;

    Kind(char letter, ArgumentType type) {
      this.slotCode = letter;
      this.type = type;
    }
  }

  /** A number less its offset, with this many places after the point. */
  record NumberOptions(double offset, int minFractionDigits, int maxFractionDigits) {
    static final NumberOptions DEFAULT = new NumberOptions(0, 0, 3);

    NumberOptions withOffset(double other) {
      return new NumberOptions(other, minFractionDigits, maxFractionDigits);
    }
  }

  static MessagePatternStyle of(Kind kind) {
    return new MessagePatternStyle(kind, "", NumberOptions.DEFAULT);
  }

  @Override
  public ArgumentType type() {
    return kind.type;
  }

  @Override
  public List<Integer> encode(int argument) {
    return List.of((int) kind.slotCode, argument);
  }

  @Override
  public Optional<String> pattern() {
    return Optional.of(
        switch (kind) {
          case BARE, NUMBER, DATE, CHOICE, SELECT -> jdkFormat;
          case ICU_BARE, ICU_NUMBER, PLURAL, ORDINAL ->
              numberOptions.offset()
                  + " "
                  + numberOptions.minFractionDigits()
                  + " "
                  + numberOptions.maxFractionDigits();
        });
  }

  @Override
  public boolean isLenient() {
    return true;
  }

  @Override
  public boolean hasExplicitZeroVariant() {
    return false;
  }

  @Override
  public double offset() {
    return numberOptions.offset();
  }

  @Override
  public SelectorKind selectorKind() {
    return switch (kind) {
      case CHOICE -> SelectorKind.RANGE;
      case SELECT -> SelectorKind.KEYWORD;
      case ORDINAL -> SelectorKind.ORDINAL;
      default -> SelectorKind.COUNT;
    };
  }

  @Override
  public FormatSpec formatSpec() {
    FormatSpec number = FormatSpec.plain(FormatSpec.Notation.NUMBER, true);
    return switch (kind) {
      case BARE, ICU_BARE, SELECT -> FormatSpec.plain(FormatSpec.Notation.TEXT, true);
      case DATE -> FormatSpec.TEXT.asInexact();
      case CHOICE, PLURAL, ORDINAL -> number;
      case ICU_NUMBER ->
          numberOptions.offset() != 0
              ? number.asInexact()
              : numberOptions.maxFractionDigits() == 0 ? FormatSpec.INTEGER : number;
      case NUMBER -> {
        String style = jdkFormat.substring(Math.min(jdkFormat.length(), "number,".length()));
        yield switch (JdkStyleParser.normalizeKeyword(style)) {
          case "" -> number;
          case "integer" -> FormatSpec.INTEGER;
          case "currency", "percent" -> FormatSpec.TEXT.asInexact();
          default -> formatSpecOf(style);
        };
      }
    };
  }

  private FormatSpec formatSpecOf(String pattern) {
    String whole = pattern.replaceFirst("[.;].*", "");
    int zeros = whole.replaceAll("[^0]", "").length();
    boolean padded = zeros > 1 && numberOptions.maxFractionDigits() == 0;
    return new FormatSpec(
        numberOptions.maxFractionDigits() == 0
            ? FormatSpec.Notation.INTEGER
            : FormatSpec.Notation.DECIMAL,
        padded ? "0" : "",
        padded ? zeros : 0,
        numberOptions.minFractionDigits(),
        numberOptions.maxFractionDigits(),
        whole.contains(","),
        pattern.matches("[#,0]*+(\\.[0#]*+)?") && (padded || zeros < 2));
  }
}
