package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts the text of a {@link DataNode.Scalar} to a boolean, number, date or bytes. It accepts
 * YAML's notations, which include those of JSON and property lists.
 */
public final class ScalarParser {
  static final String DATE_REGEX =
      "(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:(?:[Tt]|[ \\t]++)(\\d\\d?):(\\d\\d):(\\d\\d)(?:\\.(\\d*+))?"
          + "(?:[ \\t]*+(?:Z|([-+])(\\d\\d?)(?::(\\d\\d))?))?)?";

  private static final Set<String> TRUE_WORDS = Set.of("true", "yes", "on");
  private static final int MAX_DIGITS = 1000;
  private static final int SEXAGESIMAL = 60;

  private ScalarParser() {}

  public static boolean isTrue(DataNode.Scalar scalar) {
    return TRUE_WORDS.contains(scalar.value().toLowerCase(Locale.ROOT));
  }

  /** Parses a whole number as a {@code Long}, or as a {@code Double} if it is too large. */
  public static Number parseInteger(DataNode.Scalar scalar) throws InvalidInputException {
    String digits =
        (scalar.type() == DataNode.ScalarType.OCTAL ? "0o" : "") + unsignedDigits(scalar);
    int prefixIndex =
        List.of("0b", "0o", "0x").indexOf(digits.substring(0, Math.min(2, digits.length())));
    if (digits.length() > MAX_DIGITS) {
      throw invalidValueError(scalar, "a whole number with fewer digits");
    }
    try {
      BigInteger value = BigInteger.ZERO;
      for (String part : digits.substring(prefixIndex < 0 ? 0 : 2).split(":", -1)) {
        value =
            value
                .multiply(BigInteger.valueOf(SEXAGESIMAL))
                .add(new BigInteger(part, List.of(10, 2, 8, 16).get(prefixIndex + 1)));
      }
      value = scalar.value().startsWith("-") ? value.negate() : value;
      if (value.bitLength() < Long.SIZE) {
        return value.longValue();
      }
      return value.doubleValue();
    } catch (NumberFormatException e) {
      throw invalidValueError(scalar, "a whole number");
    }
  }

  public static double parseReal(DataNode.Scalar scalar) throws InvalidInputException {
    String digits = unsignedDigits(scalar);
    double value = 0;
    try {
      for (String part : digits.split(":", -1)) {
        value =
            switch (part) {
              case ".inf", "inf", "infinity" -> Double.POSITIVE_INFINITY;
              case ".nan", "nan" -> Double.NaN;
              default -> value * SEXAGESIMAL + Double.parseDouble(part);
            };
      }
    } catch (NumberFormatException e) {
      throw invalidValueError(scalar, "a number");
    }
    return scalar.value().startsWith("-") ? -value : value;
  }

  public static Instant parseDate(DataNode.Scalar scalar) throws InvalidInputException {
    Matcher date = Pattern.compile(DATE_REGEX).matcher(scalar.value());
    try {
      if (date.matches()) {
        String nanoseconds = (Objects.toString(date.group(7), "") + "000000000").substring(0, 9);
        int sign = "-".equals(date.group(8)) ? -1 : 1;
        return LocalDate.of(groupAsInt(date, 1), groupAsInt(date, 2), groupAsInt(date, 3))
            .atTime(
                LocalTime.of(
                    groupAsInt(date, 4),
                    groupAsInt(date, 5),
                    groupAsInt(date, 6),
                    Integer.parseInt(nanoseconds)))
            .toInstant(
                ZoneOffset.ofHoursMinutes(sign * groupAsInt(date, 9), sign * groupAsInt(date, 10)));
      }
    } catch (DateTimeException e) {
      throw invalidValueError(scalar, "a date that exists");
    }
    throw invalidValueError(scalar, "a date such as 2024-05-31T12:00:00Z");
  }

  public static byte[] parseBase64(DataNode.Scalar scalar) throws InvalidInputException {
    try {
      return Base64.getMimeDecoder().decode(scalar.value());
    } catch (IllegalArgumentException e) {
      throw invalidValueError(scalar, "data in Base64");
    }
  }

  private static int groupAsInt(Matcher date, int group) {
    return Integer.parseInt(Objects.toString(date.group(group), "0"));
  }

  private static String unsignedDigits(DataNode.Scalar scalar) {
    String text = scalar.value().replace("_", "").toLowerCase(Locale.ROOT);
    return text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
  }

  private static InvalidInputException invalidValueError(DataNode.Scalar scalar, String expected) {
    String quotedValue = '"' + DisplayText.truncate(scalar.value(), 40) + '"';
    return new InvalidInputException(
        InputProblems.WRONG_TYPE.at(scalar.position(), quotedValue, expected));
  }
}
