package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.FormatSpec;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts between Foundation's specifiers and the syntax-independent {@link FormatSpec}. */
public final class PrintfSpecifierConverter {
  static final int DEFAULT_PRECISION = 6;

  private PrintfSpecifierConverter() {}

  static FormatSpec toFormatSpec(PrintfSpecifier specifier) {
    PrintfConversion conversion = specifier.conversion();
    String flags =
        specifier.flags().stream()
            .map(it -> String.valueOf(it.symbol()))
            .collect(Collectors.joining());
    int width = specifier.width() instanceof WidthOrPrecision.Fixed fixed ? fixed.value() : 0;
    int precision =
        specifier.precision() instanceof WidthOrPrecision.Fixed fixed ? fixed.value() : -1;
    boolean exact = specifier.sizeArguments().isEmpty();
    return switch (conversion) {
      case OBJECT -> FormatSpec.TEXT;
      case NUMBER_OBJECT -> FormatSpec.INTEGER;
      case POINTER -> new FormatSpec(FormatSpec.Notation.HEX, "#", width, 0, 0, false, exact);
      case C_STRING ->
          new FormatSpec(
              FormatSpec.Notation.TEXT, flags, width, 0, Math.max(0, precision), false, exact);
      case CHARACTER ->
          new FormatSpec(FormatSpec.Notation.CHARACTER, flags, width, 0, 0, false, exact);
      case SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER ->
          toIntegerFormatSpec(conversion, flags, width, precision, exact);
      case FIXED, SCIENTIFIC, GENERAL -> {
        int fractionDigits = precision < 0 ? DEFAULT_PRECISION : precision;
        yield new FormatSpec(
            notationOf(conversion),
            flags,
            width,
            fractionDigits,
            fractionDigits,
            true,
            exact && conversion == PrintfConversion.FIXED);
      }
    };
  }

  /**
   * Converts an integer specifier. Zero padding to more than three digits is inexact, because
   * Foundation puts grouping separators between the zeros.
   */
  private static FormatSpec toIntegerFormatSpec(
      PrintfConversion conversion, String flags, int width, int precision, boolean exact) {
    boolean decimal = notationOf(conversion) == FormatSpec.Notation.INTEGER;
    String paddedFlags = precision > 1 ? flags + "0" : flags;
    int paddedWidth = precision > 1 ? precision : width;
    return new FormatSpec(
        notationOf(conversion),
        paddedFlags,
        paddedWidth,
        0,
        0,
        decimal,
        exact
            && (precision <= 1 || width == 0)
            && !(decimal && paddedFlags.contains("0") && paddedWidth > 3));
  }

  private static FormatSpec.Notation notationOf(PrintfConversion conversion) {
    return Stream.of(FormatSpec.Notation.values())
        .filter(it -> conversionOf(it) == conversion)
        .findFirst()
        .orElse(FormatSpec.Notation.INTEGER);
  }

  /** Returns the closest Foundation specifier to {@code spec}. */
  public static PrintfSpecifier toSpecifier(FormatSpec spec) {
    PrintfConversion conversion = conversionOf(spec.notation());
    if (conversion == PrintfConversion.OBJECT) {
      return PrintfSpecifier.plain(conversion, false);
    }
    return new PrintfSpecifier(
        Stream.of(PrintfSpecifier.Flag.values())
            .filter(it -> spec.flags().indexOf(it.symbol()) >= 0)
            .collect(Collectors.toUnmodifiableSet()),
        spec.width() == 0 ? WidthOrPrecision.ABSENT : new WidthOrPrecision.Fixed(spec.width()),
        spec.notation().family() == FormatSpec.Notation.DECIMAL
            ? new WidthOrPrecision.Fixed(spec.maxPrecision())
            : WidthOrPrecision.ABSENT,
        spec.notation().family() == FormatSpec.Notation.INTEGER,
        conversion);
  }

  static PrintfConversion conversionOf(FormatSpec.Notation notation) {
    return switch (notation) {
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
