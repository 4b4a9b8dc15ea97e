package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The flags, width, precision and conversion of a Foundation placeholder such as {@code %-8.2f}.
 *
 * @param hasLongModifier whether the length modifier is one of {@code l ll q z t j}
 */
public record PrintfSpecifier(
    Set<Flag> flags,
    WidthOrPrecision width,
    WidthOrPrecision precision,
    boolean hasLongModifier,
    PrintfConversion conversion)
    implements ArgumentStyle {
  /**
   * The flags of {@code printf}, except for the space, which indicates literal text as in "50%
   * off".
   */
  public enum Flag {
    LEFT_ALIGN('-'),
    PLUS('+'),
    ALTERNATE('#'),
    ZERO_PAD('0');

    private final char symbol;

    Flag(char symbol) {
      this.symbol = symbol;
    }

    public char symbol() {
      return symbol;
    }
  }

  public static PrintfSpecifier plain(PrintfConversion conversion, boolean hasLongModifier) {
    return new PrintfSpecifier(
        Set.of(), WidthOrPrecision.ABSENT, WidthOrPrecision.ABSENT, hasLongModifier, conversion);
  }

  /** Returns the closest printf specifier to a style of any message syntax. */
  public static PrintfSpecifier of(ArgumentStyle style) {
    return style instanceof PrintfSpecifier specifier ? specifier : of(style.type());
  }

  public static PrintfSpecifier of(Signature.Parameter parameter) {
    return parameter.style().isPresent() ? of(parameter.style().get()) : of(parameter.type());
  }

  private static PrintfSpecifier of(ArgumentType type) {
    return plain(
        switch (type) {
          case TEXT, ANY, DATE, KEYWORD, UNUSED -> PrintfConversion.OBJECT;
          case INT, LONG -> PrintfConversion.SIGNED;
          case DOUBLE, NUMBER -> PrintfConversion.FIXED;
          case CHAR -> PrintfConversion.CHARACTER;
        },
        type == ArgumentType.LONG);
  }

  @Override
  public List<Integer> sizeArguments() {
    List<Integer> arguments = new ArrayList<>(0);
    for (WidthOrPrecision size : List.of(width, precision)) {
      if (size instanceof WidthOrPrecision.FromArgument star) {
        arguments.add(star.argument());
      }
    }
    return arguments;
  }

  @Override
  public List<Integer> encode(int argument) {
    int flagBits = 0;
    for (Flag flag : flags) {
      flagBits |=
          switch (flag) {
            case LEFT_ALIGN -> 1;
            case PLUS -> 2;
            case ALTERNATE -> 4;
            case ZERO_PAD -> 8;
          };
    }
    int letter =
        (conversion == PrintfConversion.NUMBER_OBJECT ? PrintfConversion.SIGNED : conversion)
            .letter();
    return List.of(letter, argument, flagBits, encodeSize(width), encodeSize(precision));
  }

  /**
   * Encodes a size for a compiled table: odd if fixed, even if from an argument, and 0 if absent.
   */
  private static int encodeSize(WidthOrPrecision size) {
    if (size instanceof WidthOrPrecision.Fixed fixed) {
      return 2 * fixed.value() + 1;
    }
    return size instanceof WidthOrPrecision.FromArgument star ? 2 * star.argument() : 0;
  }

  @Override
  public ArgumentType type() {
    return switch (conversion) {
      case OBJECT, C_STRING -> ArgumentType.TEXT;
      case SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER ->
          hasLongModifier ? ArgumentType.LONG : ArgumentType.INT;
      case FIXED, SCIENTIFIC, GENERAL -> ArgumentType.DOUBLE;
      case CHARACTER -> ArgumentType.CHAR;
      case POINTER, NUMBER_OBJECT -> ArgumentType.LONG;
    };
  }

  @Override
  public FormatSpec formatSpec() {
    return PrintfSpecifierConverter.toFormatSpec(this);
  }
}
