package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.FormatSpec;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Foundation's specifiers as looks, and back. */
public final class PrintfSpecifierConverter {
  static final int DEFAULT_PRECISION = 6;

  private PrintfSpecifierConverter() {}

  static FormatSpec toFormatSpec(PrintfSpecifier specifier) {
    PrintfConversion conversion = specifier.conversion();
    String signs =
        specifier.flags().stream()
            .map(it -> String.valueOf(it.symbol()))
            .collect(Collectors.joining());
    int room = specifier.width() instanceof WidthOrPrecision.Fixed fixed ? fixed.value() : 0;
    int digits = specifier.precision() instanceof WidthOrPrecision.Fixed fixed ? fixed.value() : -1;
    boolean exact = specifier.sizeArguments().isEmpty();
    return switch (conversion) {
      case OBJECT -> FormatSpec.TEXT;
      case NUMBER_OBJECT -> FormatSpec.INTEGER;
      case POINTER -> new FormatSpec(FormatSpec.Notation.HEX, "#", room, 0, 0, false, exact);
      case C_STRING ->
          new FormatSpec(
              FormatSpec.Notation.TEXT, signs, room, 0, Math.max(0, digits), false, exact);
      case CHARACTER ->
          new FormatSpec(FormatSpec.Notation.CHARACTER, signs, room, 0, 0, false, exact);
      case SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER ->
          toIntegerFormatSpec(conversion, signs, room, digits, exact);
      case FIXED, SCIENTIFIC, GENERAL -> {
        int places = digits < 0 ? DEFAULT_PRECISION : digits;
        yield new FormatSpec(
            formOf(conversion),
            signs,
            room,
            places,
            places,
            true,
            exact && conversion == PrintfConversion.FIXED);
      }
    };
  }

  /** Foundation groups the zeros that it pads with, which shows from the fourth digit. */
  private static FormatSpec toIntegerFormatSpec(
      PrintfConversion conversion, String signs, int room, int digits, boolean exact) {
    boolean decimal = formOf(conversion) == FormatSpec.Notation.INTEGER;
    String padded = digits > 1 ? signs + "0" : signs;
    int length = digits > 1 ? digits : room;
    return new FormatSpec(
        formOf(conversion),
        padded,
        length,
        0,
        0,
        decimal,
        exact && (digits <= 1 || room == 0) && !(decimal && padded.contains("0") && length > 3));
  }

  private static FormatSpec.Notation formOf(PrintfConversion conversion) {
    return Stream.of(FormatSpec.Notation.values())
        .filter(it -> conversionOf(it) == conversion)
        .findFirst()
        .orElse(FormatSpec.Notation.INTEGER);
  }

  /** The nearest that Foundation has to a look. */
  public static PrintfSpecifier toSpecifier(FormatSpec look) {
    PrintfConversion conversion = conversionOf(look.notation());
    if (conversion == PrintfConversion.OBJECT) {
      return PrintfSpecifier.plain(conversion, false);
    }
    return new PrintfSpecifier(
        Stream.of(PrintfSpecifier.Flag.values())
            .filter(it -> look.flags().indexOf(it.symbol()) >= 0)
            .collect(Collectors.toUnmodifiableSet()),
        look.width() == 0 ? WidthOrPrecision.ABSENT : new WidthOrPrecision.Fixed(look.width()),
        look.notation().family() == FormatSpec.Notation.DECIMAL
            ? new WidthOrPrecision.Fixed(look.maxPrecision())
            : WidthOrPrecision.ABSENT,
        look.notation().family() == FormatSpec.Notation.INTEGER,
        conversion);
  }

  static PrintfConversion conversionOf(FormatSpec.Notation form) {
    return switch (form) {
      case TEXT -> PrintfConversion.OBJECT;
      case CHARACTER -> PrintfConversion.CHARACTER;
      case INTEGER, NUMBER -> PrintfConversion.SIGNED;
      case OCTAL -> PrintfConversion.OCTAL;
      case HEX -> PrintfConversion.HEX;
      case HEX_UPPER -> PrintfConversion.HEX_UPPER;
      case DECIMAL -> PrintfConversion.FIXED;
      case SCIENTIFIC -> PrintfConversion.SCIENTIFIC;
      case GENERAL -> PrintfConversion.GENERAL;
    };
  }
}
