package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.DateField;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.FormatSpec;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The style of an argument in a MessageFormat or ICU pattern: how it is formatted, or how it
 * selects a case.
 *
 * @param jdkFormat the type and style for the JDK's formatters, such as "date,short", or ""
 * @param numberOptions the offset and fraction digits with which ICU shows a number
 */
record MessagePatternStyle(Kind kind, String jdkFormat, NumberOptions numberOptions)
    implements ArgumentStyle {
  /** The kinds of argument, each with its slot code from docs/contributing/table-format.md. */
  enum Kind {
    BARE('A', ArgumentType.ANY),
    NUMBER('N', ArgumentType.NUMBER),
    DATE('D', ArgumentType.DATE),
    /** An amount in the currency that the style names, as in {@code ::currency/EUR}. */
    CURRENCY('M', ArgumentType.NUMBER),
    ICU_BARE('I', ArgumentType.ANY),
    ICU_NUMBER('I', ArgumentType.NUMBER),
    CHOICE('C', ArgumentType.NUMBER),
    SELECT('S', ArgumentType.KEYWORD),
    PLURAL('P', ArgumentType.NUMBER),
    ORDINAL('O', ArgumentType.NUMBER);

    private final char slotCode;
    private final ArgumentType type;

    Kind(char slotCode, ArgumentType type) {
      this.slotCode = slotCode;
      this.type = type;
    }
  }

  /** The offset that is subtracted from a number, and the number of fraction digits to show. */
  record NumberOptions(double offset, int minFractionDigits, int maxFractionDigits) {
    static final NumberOptions DEFAULT = new NumberOptions(0, 0, 3);

    NumberOptions withOffset(double newOffset) {
      return new NumberOptions(newOffset, minFractionDigits, maxFractionDigits);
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
          case CURRENCY -> jdkFormat.substring(jdkFormat.indexOf('/') + 1);
          case ICU_BARE, ICU_NUMBER, PLURAL, ORDINAL ->
              numberOptions.offset()
                  + " "
                  + numberOptions.minFractionDigits()
                  + " "
                  + numberOptions.maxFractionDigits();
        });
  }

  @Override
  public Optional<String> currency() {
    if (kind == Kind.CURRENCY) {
      return pattern();
    }
    return Optional.of("")
        .filter(
            it ->
                kind == Kind.NUMBER
                    && JdkStyleParser.normalizeKeyword(styleName()).equals("currency"));
  }

  @Override
  public boolean accepts(DeclaredType declared) {
    boolean takesAnyCurrency = currency().equals(Optional.of(""));
    return (takesAnyCurrency && declared.kind() == DeclaredType.Kind.MONEY)
        || ArgumentStyle.super.accepts(declared);
  }

  @Override
  public Set<DateField> dateFields() {
    return kind == Kind.DATE
        ? JdkStyleParser.dateFieldsOf(jdkFormat.startsWith("time"), styleName())
        : Set.of();
  }

  /** Returns what follows the type, such as "short" for "date,short". */
  private String styleName() {
    return jdkFormat.indexOf(',') < 0 ? "" : jdkFormat.substring(jdkFormat.indexOf(',') + 1);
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
      case DATE, CURRENCY -> FormatSpec.TEXT.asInexact();
      case CHOICE, PLURAL, ORDINAL -> number;
      case ICU_NUMBER ->
          numberOptions.offset() != 0
              ? number.asInexact()
              : numberOptions.maxFractionDigits() == 0 ? FormatSpec.INTEGER : number;
      case NUMBER -> {
        String style = styleName();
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
    String integerPart = pattern.replaceFirst("[.;].*", "");
    int minDigits = integerPart.replaceAll("[^0]", "").length();
    boolean padded = minDigits > 1 && numberOptions.maxFractionDigits() == 0;
    return new FormatSpec(
        numberOptions.maxFractionDigits() == 0
            ? FormatSpec.Notation.INTEGER
            : FormatSpec.Notation.DECIMAL,
        padded ? "0" : "",
        padded ? minDigits : 0,
        numberOptions.minFractionDigits(),
        numberOptions.maxFractionDigits(),
        integerPart.contains(","),
        pattern.matches("[#,0]*+(\\.[0#]*+)?") && (padded || minDigits < 2));
  }
}
