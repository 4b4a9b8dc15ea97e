package dev.l10ngen.core.model;

import static dev.l10ngen.core.model.DateField.DAY;
import static dev.l10ngen.core.model.DateField.MONTH;
import static dev.l10ngen.core.model.DateField.TIME;
import static dev.l10ngen.core.model.DateField.YEAR;
import static dev.l10ngen.core.model.DateField.ZONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Java type that an {@code l10ngen:params} directive declares for an argument.
 *
 * @param name a primitive's keyword, or a qualified name
 * @param dateFields the parts of a date and time that its values have
 */
public record DeclaredType(String name, Kind kind, Set<DateField> dateFields) {
  private static final Pattern QUALIFIED_NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*+(?:\\.[\\p{L}_][\\p{L}\\p{Nd}_]*+)++");
  private static final Map<String, DeclaredType> WELL_KNOWN = listWellKnownTypes();

  public static final DeclaredType OBJECT =
      new DeclaredType("java.lang.Object", Kind.ANY, Set.of());
  public static final DeclaredType CHAR_SEQUENCE =
      new DeclaredType("java.lang.CharSequence", Kind.TEXT, Set.of());

  /** The kinds of value, which decide the placeholders that a type suits. */
  public enum Kind {
    TEXT,
    BOOLEAN,
    CHARACTER,
    /** An {@code int}, or a smaller whole number. */
    INT,
    LONG,
    BIG_INTEGER,
    FLOATING_POINT,
    /** A {@code BigDecimal}, or a number of any other class. */
    NUMBER,
    DATE_OR_TIME,
    MONEY,
    ENUM,
    /** A class that can be shown only as text. */
    OTHER,
    /** {@code Object}, whose values may be of any kind. */
    ANY,
    /** A class of the user's, which has not been looked up. */
    UNKNOWN;

    public boolean isPrimitiveInteger() {
      return this == INT || this == LONG;
    }

    public boolean isNumber() {
      return isPrimitiveInteger()
          || this == BIG_INTEGER
          || this == FLOATING_POINT
          || this == NUMBER;
    }
  }

  /** Parses a qualified name, or the simple name of a well-known type such as {@code LocalDate}. */
  public static Optional<DeclaredType> parse(String name) {
    return Optional.ofNullable(WELL_KNOWN.get(name))
        .or(
            () ->
                Optional.of(new DeclaredType(name, Kind.UNKNOWN, Set.of()))
                    .filter(it -> isQualifiedName(name)));
  }

  public static boolean isQualifiedName(String name) {
    return QUALIFIED_NAME.matcher(name).matches();
  }

  /** Returns the names that need no package, in alphabetical order. */
  static List<String> simpleNames() {
    return WELL_KNOWN.keySet().stream().filter(it -> !it.contains(".")).toList();
  }

  /**
   * Returns the name as a directive writes it, which is without the package for a well-known type.
   */
  public String shortName() {
    return WELL_KNOWN.containsKey(name) ? simpleNameOf(name) : name;
  }

  /** Returns the type of the Foundation placeholders that can show such a value. */
  ArgumentType nearestArgumentType() {
    return switch (kind) {
      case INT -> ArgumentType.INT;
      case LONG -> ArgumentType.LONG;
      case FLOATING_POINT, NUMBER -> ArgumentType.DOUBLE;
      case CHARACTER -> ArgumentType.CHAR;
      default -> ArgumentType.TEXT;
    };
  }

  /**
   * Returns whether a placeholder that takes values of {@code type} can show this type's values.
   */
  boolean suits(ArgumentType type) {
    return switch (type) {
      case TEXT, ANY, UNUSED -> true;
      case INT, LONG -> kind.isPrimitiveInteger();
      case DOUBLE -> kind.isNumber();
      case CHAR -> kind == Kind.CHARACTER;
      case NUMBER -> kind.isNumber() || kind == Kind.UNKNOWN;
      case DATE -> kind == Kind.DATE_OR_TIME || kind == Kind.UNKNOWN;
      case KEYWORD ->
          Set.of(
                  Kind.TEXT,
                  Kind.ENUM,
                  Kind.BOOLEAN,
                  Kind.CHARACTER,
                  Kind.INT,
                  Kind.LONG,
                  Kind.UNKNOWN)
              .contains(kind);
    };
  }

  private static String simpleNameOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static Map<String, DeclaredType> listWellKnownTypes() {
    List<DeclaredType> types = new ArrayList<>();
    addAll(types, Kind.TEXT, String.class, CharSequence.class);
    addAll(types, Kind.BOOLEAN, boolean.class, Boolean.class);
    addAll(types, Kind.CHARACTER, char.class, Character.class);
    addAll(
        types,
        Kind.INT,
        byte.class,
        Byte.class,
        short.class,
        Short.class,
        int.class,
        Integer.class);
    addAll(types, Kind.LONG, long.class, Long.class);
    addAll(types, Kind.BIG_INTEGER, BigInteger.class);
    addAll(types, Kind.FLOATING_POINT, float.class, Float.class, double.class, Double.class);
    addAll(types, Kind.NUMBER, BigDecimal.class, Number.class);
    addAll(
        types,
        Kind.OTHER,
        Duration.class,
        Period.class,
        ZoneId.class,
        ZoneOffset.class,
        Locale.class);
    addAll(types, Kind.ENUM, DayOfWeek.class, Month.class);
    addAll(types, Kind.ANY, Object.class);
    types.add(new DeclaredType("dev.l10ngen.runtime.Message", Kind.OTHER, Set.of()));
    types.add(new DeclaredType("dev.l10ngen.runtime.CurrencyAmount", Kind.MONEY, Set.of()));
    Stream.of(Date.class, Instant.class, ZonedDateTime.class, OffsetDateTime.class)
        .forEach(it -> types.add(ofDate(it, DateField.values())));
    types.add(ofDate(LocalDateTime.class, YEAR, MONTH, DAY, TIME));
    types.add(ofDate(LocalDate.class, YEAR, MONTH, DAY));
    types.add(ofDate(YearMonth.class, YEAR, MONTH));
    types.add(ofDate(MonthDay.class, MONTH, DAY));
    types.add(ofDate(Year.class, YEAR));
    types.add(ofDate(OffsetTime.class, TIME, ZONE));
    types.add(ofDate(LocalTime.class, TIME));
    Map<String, DeclaredType> byName = new TreeMap<>();
    for (DeclaredType type : types) {
      byName.put(type.name(), type);
      byName.put(simpleNameOf(type.name()), type);
    }
    return Collections.unmodifiableMap(byName);
  }

  private static void addAll(List<DeclaredType> types, Kind kind, Class<?>... classes) {
    Stream.of(classes).forEach(it -> types.add(new DeclaredType(it.getName(), kind, Set.of())));
  }

  private static DeclaredType ofDate(Class<?> type, DateField... fields) {
    return new DeclaredType(type.getName(), Kind.DATE_OR_TIME, Set.of(fields));
  }
}
