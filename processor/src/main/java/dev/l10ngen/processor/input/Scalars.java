package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Visible;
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

/** What scalars mean. YAML's spellings take in those of JSON and property lists. */
public final class Scalars {
  static final String DATE =
      "(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:(?:[Tt]|[ \\t]++)(\\d\\d?):(\\d\\d):(\\d\\d)(?:\\.(\\d*+))?"
          + "(?:[ \\t]*+(?:Z|([-+])(\\d\\d?)(?::(\\d\\d))?))?)?";

  private static final Set<String> TRUE = Set.of("true", "yes", "on");
  private static final int MOST_DIGITS = 1000;
  private static final int SEXAGESIMAL = 60;

  private Scalars() {}

  public static boolean isTrue(Node.Scalar scalar) {
    return TRUE.contains(scalar.value().toLowerCase(Locale.ROOT));
  }

  /** A {@code Long}, or a {@code Double} if it is too large for that. */
  public static Number integer(Node.Scalar scalar) throws Refusal {
    String digits = (scalar.type() == Node.Type.OCTAL ? "0o" : "") + unsigned(scalar);
    int prefix =
        List.of("0b", "0o", "0x").indexOf(digits.substring(0, Math.min(2, digits.length())));
    if (digits.length() > MOST_DIGITS) {
      throw wrong(scalar, "a whole number of fewer digits");
    }
    try {
      BigInteger value = BigInteger.ZERO;
      for (String part : digits.substring(prefix < 0 ? 0 : 2).split(":", -1)) {
        value =
            value
                .multiply(BigInteger.valueOf(SEXAGESIMAL))
                .add(new BigInteger(part, List.of(10, 2, 8, 16).get(prefix + 1)));
      }
      value = scalar.value().startsWith("-") ? value.negate() : value;
      if (value.bitLength() < Long.SIZE) {
        return value.longValue();
      }
      return value.doubleValue();
    } catch (NumberFormatException e) {
      throw wrong(scalar, "a whole number");
    }
  }

  public static double real(Node.Scalar scalar) throws Refusal {
    String digits = unsigned(scalar);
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
      throw wrong(scalar, "a number");
    }
    return scalar.value().startsWith("-") ? -value : value;
  }

  public static Instant date(Node.Scalar scalar) throws Refusal {
    Matcher date = Pattern.compile(DATE).matcher(scalar.value());
    try {
      if (date.matches()) {
        String nanoseconds = (Objects.toString(date.group(7), "") + "000000000").substring(0, 9);
        int sign = "-".equals(date.group(8)) ? -1 : 1;
        return LocalDate.of(part(date, 1), part(date, 2), part(date, 3))
            .atTime(
                LocalTime.of(
                    part(date, 4), part(date, 5), part(date, 6), Integer.parseInt(nanoseconds)))
            .toInstant(ZoneOffset.ofHoursMinutes(sign * part(date, 9), sign * part(date, 10)));
      }
    } catch (DateTimeException e) {
      throw wrong(scalar, "a date that exists");
    }
    throw wrong(scalar, "a date such as 2024-05-31T12:00:00Z");
  }

  public static byte[] bytes(Node.Scalar scalar) throws Refusal {
    try {
      return Base64.getMimeDecoder().decode(scalar.value());
    } catch (IllegalArgumentException e) {
      throw wrong(scalar, "data in Base64");
    }
  }

  private static int part(Matcher date, int group) {
    return Integer.parseInt(Objects.toString(date.group(group), "0"));
  }

  private static String unsigned(Node.Scalar scalar) {
    String text = scalar.value().replace("_", "").toLowerCase(Locale.ROOT);
    return text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
  }

  private static Refusal wrong(Node.Scalar scalar, String wanted) {
    String shown = '"' + Visible.shorten(scalar.value(), 40) + '"';
    return new Refusal(InputProblems.WRONG_SHAPE.at(scalar.position(), shown, wanted));
  }
}
