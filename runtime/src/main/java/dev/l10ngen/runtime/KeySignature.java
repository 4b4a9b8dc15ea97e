package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key, and the check that the compiler makes for a generated accessor. */
final class KeySignature {
  final int index;
  final String table;
  final String name;
  // A letter for each argument. See docs/table-format.md.
  private final String argumentTypes;

  // Whether each argument's slots show any value, so that none needs converting.
  private final boolean hasNoPrimitiveArguments;

  KeySignature(int index, String table, String name, String types) {
    this.index = index;
    this.table = table;
    this.name = name;
    this.argumentTypes = types;
    boolean open = true;
    for (int i = 0; i < types.length(); i++) {
      open &= !isPrimitive(types.charAt(i));
    }
    hasNoPrimitiveArguments = open;
  }

  /** The arguments as an accessor would pass them. */
  @Nullable Object[] convertArgumentsStrictly(@Nullable Object[] arguments) {
    if (arguments.length != argumentTypes.length()) {
      throw argumentMismatchException(
          "got " + arguments.length + (arguments.length == 1 ? " argument" : " arguments"));
    }
    @Nullable Object[] accepted = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      Object given = arguments[i];
      char type = argumentTypes.charAt(i);
      accepted[i] = given == null ? null : convert(given, type);
      if (accepted[i] == null && (given != null || isPrimitive(type))) {
        throw argumentMismatchException("argument " + (i + 1) + " is " + describe(given));
      }
    }
    return accepted;
  }

  boolean hasArguments() {
    return !argumentTypes.isEmpty();
  }

  /** The arguments as a framework passes them: too many, too few, or of other types. */
  @Nullable Object[] convertArgumentsLeniently(@Nullable Object[] arguments) {
    if (hasNoPrimitiveArguments && arguments.length >= argumentTypes.length()) {
      return arguments;
    }
    @Nullable Object[] adapted = new Object[argumentTypes.length()];
    for (int i = 0; i < adapted.length; i++) {
      Object given = i < arguments.length ? arguments[i] : new MissingArgumentMarker(i);
      char type = argumentTypes.charAt(i);
      adapted[i] = given != null && isPrimitive(type) ? convert(given, type) : given;
      if (adapted[i] == null && isPrimitive(type)) {
        String what = i < arguments.length ? describe(given) : "missing";
        throw argumentMismatchException("argument " + (i + 1) + " is " + what);
      }
    }
    return adapted;
  }

  /** Values that every slot of this key takes. */
  Object[] sampleArguments() {
    Object[] samples = new Object[argumentTypes.length()];
    Arrays.fill(samples, 0);
    return samples;
  }

  private static boolean isPrimitive(char type) {
    return "ILDC".indexOf(type) >= 0;
  }

  private static boolean matchesType(Object given, char type) {
    switch (type) {
      case 'T':
        return given instanceof CharSequence;
      case 'N':
        return given instanceof Number;
      case 'W':
        return given instanceof TemporalAccessor || given instanceof Date;
      case 'S':
        return given instanceof CharSequence || given instanceof Enum;
      case 'C':
        return given instanceof Character;
      default:
        return true;
    }
  }

  private static @Nullable Object convert(Object given, char type) {
    switch (type) {
      case 'D':
        return given instanceof Number ? (Object) ((Number) given).doubleValue() : null;
      case 'L':
        return toExactLong(given);
      case 'I':
        Long whole = toExactLong(given);
        return whole != null && whole == whole.intValue() ? (Object) whole.intValue() : null;
      default:
        return matchesType(given, type) ? given : null;
    }
  }

  /** A JSON library may hand over 3 as a Long, a Double or a BigDecimal; 3.5 is no count. */
  private static @Nullable Long toExactLong(Object given) {
    if (given instanceof Integer || given instanceof Long) {
      return ((Number) given).longValue();
    }
    try {
      return given instanceof Number ? new BigDecimal(given.toString()).longValueExact() : null;
    } catch (ArithmeticException | NumberFormatException notWhole) {
      return null;
    }
  }

  // Only a number is quoted: a text may be private, and this ends up in logs.
  private static String describe(@Nullable Object given) {
    if (given == null) {
      return "null";
    }
    String type = given.getClass().getName();
    return given instanceof Number ? "the " + type + " " + given : "a " + type;
  }

  private IllegalArgumentException argumentMismatchException(String problem) {
    List<String> names = new ArrayList<>();
    String[] javaTypes =
        "CharSequence,int,long,double,char,Object,Object,Number,TemporalAccessor or Date,CharSequence or Enum"
            .split(",", -1);
    for (int i = 0; i < argumentTypes.length(); i++) {
      names.add(javaTypes["TILDCUONWS".indexOf(argumentTypes.charAt(i))]);
    }
    String takes = names.isEmpty() ? "no arguments" : "(" + String.join(", ", names) + ")";
    return new IllegalArgumentException(
        "\"" + name + "\" in table " + table + " takes " + takes + ", but " + problem + ".");
  }
}
