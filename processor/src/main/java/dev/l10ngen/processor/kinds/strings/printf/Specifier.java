package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * How a placeholder shows its argument.
 *
 * @param wide whether the length is one of {@code l ll q z t j}
 */
public record Specifier(
    Set<Flag> flags, Amount width, Amount precision, boolean wide, Conversion conversion)
    implements Style {
  /** The flags of {@code printf}, but for the space, which marks prose. */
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

  public static Specifier plain(Conversion conversion, boolean wide) {
    return new Specifier(Set.of(), Amount.ABSENT, Amount.ABSENT, wide, conversion);
  }

  /** The nearest that printf has to a style of any syntax. */
  public static Specifier of(Style style) {
    return style instanceof Specifier own ? own : of(style.type());
  }

  public static Specifier of(Signature.Parameter parameter) {
    return parameter.style().isPresent() ? of(parameter.style().get()) : of(parameter.type());
  }

  private static Specifier of(ArgumentType type) {
    return plain(
        switch (type) {
          case TEXT, ANY, DATE, KEYWORD, UNUSED -> Conversion.OBJECT;
          case INT, LONG -> Conversion.SIGNED;
          case DOUBLE, NUMBER -> Conversion.FIXED;
          case CHAR -> Conversion.CHARACTER;
        },
        type == ArgumentType.LONG);
  }

  @Override
  public List<Integer> sizeArguments() {
    List<Integer> arguments = new ArrayList<>(0);
    for (Amount amount : List.of(width, precision)) {
      if (amount instanceof Amount.FromArgument star) {
        arguments.add(star.argument());
      }
    }
    return arguments;
  }

  @Override
  public List<Integer> stored(int argument) {
    int bits = 0;
    for (Flag flag : flags) {
      bits |=
          switch (flag) {
            case LEFT_ALIGN -> 1;
            case PLUS -> 2;
            case ALTERNATE -> 4;
            case ZERO_PAD -> 8;
          };
    }
    int letter = (conversion == Conversion.NUMBER_OBJECT ? Conversion.SIGNED : conversion).letter();
    return List.of(letter, argument, bits, stored(width), stored(precision));
  }

  private static int stored(Amount amount) {
    if (amount instanceof Amount.Fixed fixed) {
      return 2 * fixed.value() + 1;
    }
    return amount instanceof Amount.FromArgument star ? 2 * star.argument() : 0;
  }

  @Override
  public ArgumentType type() {
    return switch (conversion) {
      case OBJECT, C_STRING -> ArgumentType.TEXT;
      case SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER -> wide ? ArgumentType.LONG : ArgumentType.INT;
      case FIXED, SCIENTIFIC, GENERAL -> ArgumentType.DOUBLE;
      case CHARACTER -> ArgumentType.CHAR;
      case POINTER, NUMBER_OBJECT -> ArgumentType.LONG;
    };
  }

  @Override
  public Look look() {
    return Looks.of(this);
  }
}
