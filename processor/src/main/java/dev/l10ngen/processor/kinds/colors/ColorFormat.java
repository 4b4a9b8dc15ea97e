package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The order of the components in a hexadecimal colour: alpha last or alpha first. */
public enum ColorFormat {
  RGBA,
  ARGB;

  // The short form requires the #, or a mistyped name such as "fade" would be read as a colour.
  private static final Pattern HEX_COLOR =
      Pattern.compile("(?:#|0[xX])?(\\p{XDigit}{6}|\\p{XDigit}{8})|#(\\p{XDigit}{3,4})");

  public static ColorFormat fromName(String name) throws InvalidInputException {
    return Stream.of(values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    ColorProblems.INVALID_COLOR_FORMAT.withoutPosition(name)));
  }

  Optional<Rgba> parse(String text) {
    Matcher hex = HEX_COLOR.matcher(text);
    if (!hex.matches()) {
      return Optional.empty();
    }
    String digits = hex.group(1) != null ? hex.group(1) : hex.group(2).replaceAll("\\w", "$0$0");
    int value = HexFormat.fromHexDigits(digits);
    int argb = this == ARGB ? value : Integer.rotateRight(value, 8);
    if (digits.length() == 6) {
      argb = 0xFF00_0000 | value;
    }
    return Optional.of(new Rgba(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, argb >>> 24));
  }
}
