package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The name and argument types of a key. For a key that is looked up by name, it checks at run time
 * the argument types that javac checks for a generated accessor.
 */
final class KeySignature {
  final int index;
  final String table;
  final String name;
  // Each letter is the type of one argument: "TI" is a text and an int. See
  // docs/contributing/table-format.md.
  private final String argumentTypes;

  // Without primitive arguments, the slots accept any value, so no argument needs converting.
  private final boolean hasNoPrimitiveArguments;

  KeySignature(int index, String table, String name, String argumentTypes) {
    this.index = index;
    this.table = table;
    this.name = name;
    this.argumentTypes = argumentTypes;
    boolean noPrimitives = true;
    for (int i = 0; i < argumentTypes.length(); i++) {
      noPrimitives &= !isPrimitive(argumentTypes.charAt(i));
    }
    hasNoPrimitiveArguments = noPrimitives;
  }

  /**
   * Returns the arguments converted to the types that the key's accessor would pass.
   *
   * @throws IllegalArgumentException if their number or types do not match the key
   */
  @Nullable Object[] convertArgumentsStrictly(@Nullable Object[] arguments) {
    if (arguments.length != argumentTypes.length()) {
      throw argumentMismatchException(
          "got " + arguments.length + (arguments.length == 1 ? " argument" : " arguments"));
    }
    @Nullable Object[] converted = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      char type = argumentTypes.charAt(i);
      converted[i] = argument == null ? null : convert(argument, type);
      if (converted[i] == null && (argument != null || isPrimitive(type))) {
        throw argumentMismatchException("argument " + (i + 1) + " is " + describe(argument));
      }
    }
    return converted;
  }

  boolean hasArguments() {
    return !argumentTypes.isEmpty();
  }

  /**
   * Adapts the arguments of a framework, which may pass too many, too few, or other types.
   *
   * @throws IllegalArgumentException if a primitive argument is missing or cannot be converted
   */
  @Nullable Object[] convertArgumentsLeniently(@Nullable Object[] arguments) {
    if (hasNoPrimitiveArguments && arguments.length >= argumentTypes.length()) {
      return arguments;
    }
    @Nullable Object[] converted = new Object[argumentTypes.length()];
    for (int i = 0; i < converted.length; i++) {
      Object argument = i < arguments.length ? arguments[i] : new MissingArgumentMarker(i);
      char type = argumentTypes.charAt(i);
      converted[i] = argument != null && isPrimitive(type) ? convert(argument, type) : argument;
      if (converted[i] == null && isPrimitive(type)) {
        String description = i < arguments.length ? describe(argument) : "missing";
        throw argumentMismatchException("argument " + (i + 1) + " is " + description);
      }
    }
    return converted;
  }

  /** Returns dummy arguments that every slot of this key accepts. */
  Object[] sampleArguments() {
    Object[] samples = new Object[argumentTypes.length()];
    Arrays.fill(samples, 0);
    return samples;
  }

  private static boolean isPrimitive(char type) {
    return "ILDC".indexOf(type) >= 0;
  }

  private static boolean matchesType(Object argument, char type) {
    switch (type) {
      case 'T':
        return argument instanceof CharSequence || argument instanceof Message;
      case 'N':
        return argument instanceof Number || argument instanceof CurrencyAmount;
      case 'W':
        return argument instanceof TemporalAccessor || argument instanceof Date;
      case 'S':
        return argument instanceof CharSequence || argument instanceof Enum;
      case 'C':
        return argument instanceof Character;
      default:
        return true;
    }
  }

  private static @Nullable Object convert(Object argument, char type) {
    switch (type) {
      case 'D':
        return argument instanceof Number ? (Object) ((Number) argument).doubleValue() : null;
      case 'L':
        return toExactLong(argument);
      case 'I':
        Long longValue = toExactLong(argument);
        return longValue != null && longValue == longValue.intValue()
            ? (Object) longValue.intValue()
            : null;
      default:
        return matchesType(argument, type) ? argument : null;
    }
  }

  /**
   * Returns the value as a long, or null if it is not exactly one. A JSON library may pass 3 as a
   * Long, a Double or a BigDecimal, but 3.5 is not a valid count.
   */
  private static @Nullable Long toExactLong(Object argument) {
    if (argument instanceof Integer || argument instanceof Long) {
      return ((Number) argument).longValue();
    }
    try {
      return argument instanceof Number
          ? new BigDecimal(argument.toString()).longValueExact()
          : null;
    } catch (ArithmeticException | NumberFormatException notAnInteger) {
      return null;
    }
  }

  // Only the value of a number is included, because a text may be private and the message is
  // logged.
  private static String describe(@Nullable Object argument) {
    if (argument == null) {
      return "null";
    }
    String type = argument.getClass().getName();
    return argument instanceof Number ? "the " + type + " " + argument : "a " + type;
  }

  private IllegalArgumentException argumentMismatchException(String problem) {
    List<String> typeNames = new ArrayList<>();
    String[] javaTypes =
        "CharSequence,int,long,double,char,Object,Object,Number,TemporalAccessor or Date,CharSequence or Enum"
            .split(",", -1);
    for (int i = 0; i < argumentTypes.length(); i++) {
      typeNames.add(javaTypes["TILDCUONWS".indexOf(argumentTypes.charAt(i))]);
    }
    String expected =
        typeNames.isEmpty() ? "no arguments" : "(" + String.join(", ", typeNames) + ")";
    return new IllegalArgumentException(
        "\"" + name + "\" in table " + table + " takes " + expected + ", but " + problem + ".");
  }
}
