package dev.l10ngen.core.accessors;

import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PrintfConversion;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Maps a key's arguments to the Swift types that SwiftGen uses for them, such as {@code Int} for
 * {@code %d}.
 */
public final class SwiftArgumentTypes {
  private static final Pattern SWIFTGEN_PLACEHOLDER =
      Pattern.compile(
          "%%|%(?:(\\d{1,2})\\$)?[-+# 0]?\\d*+(?:\\.\\d*+)?(?:(?:hh|ll|[hlqztj])?([dioux])|([@aefgcsp]))",
          Pattern.CASE_INSENSITIVE);

  private SwiftArgumentTypes() {}

  /**
   * The function that SwiftGen generates for a text in which it mistakes prose for a placeholder.
   *
   * @param realArgumentPositions for each real argument, its position in {@code types}, counted
   *     from 1
   */
  public record SwiftGenOverload(List<String> types, List<Integer> realArgumentPositions) {}

  public static List<String> of(IndexedKey key) {
    return of(key.signature());
  }

  public static List<String> of(Signature signature) {
    List<String> types = new ArrayList<>();
    for (Signature.Parameter parameter : signature.parameters()) {
      types.add(of(PrintfSpecifier.of(parameter).conversion()));
    }
    return types;
  }

  /**
   * Returns the Swift type that is nearest to the declared type of an argument that is passed to
   * Foundation as an object. Swift would show a date or an amount of money unformatted, so the
   * caller passes a text.
   */
  public static Optional<String> nearestDeclaredType(Signature.Parameter parameter) {
    return parameter
        .declaredType()
        .filter(
            it ->
                PrintfSpecifier.of(parameter).conversion() == PrintfConversion.OBJECT
                    && it.kind() != DeclaredType.Kind.ANY)
        .map(
            it ->
                switch (it.kind()) {
                  case INT, LONG -> "Int";
                  case FLOATING_POINT, NUMBER -> "Double";
                  case BOOLEAN -> "Bool";
                  case CHARACTER -> "Character";
                  default -> "String";
                });
  }

  /**
   * Returns one character for each argument, which identifies the kind of value that is passed to
   * Foundation. For example, "%@ has %ld" gives "@d".
   */
  public static String typeCodes(Signature signature) {
    StringBuilder codes = new StringBuilder();
    signature.parameters().forEach(it -> codes.append(typeCode(PrintfSpecifier.of(it))));
    return codes.toString();
  }

  public static String typeCode(PrintfSpecifier specifier) {
    return switch (specifier.conversion()) {
      case OBJECT, NUMBER_OBJECT -> "@";
      case C_STRING -> "s";
      case SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER, POINTER -> "d";
      case FIXED, SCIENTIFIC, GENERAL -> "f";
      case CHARACTER -> "c";
    };
  }

  private static String of(PrintfConversion conversion) {
    return switch (conversion) {
      case OBJECT, NUMBER_OBJECT -> "String";
      case C_STRING -> "UnsafePointer<CChar>";
      case SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER -> "Int";
      case FIXED, SCIENTIFIC, GENERAL -> "Float";
      case CHARACTER -> "CChar";
      case POINTER -> "UnsafeRawPointer";
    };
  }

  /**
   * Returns the function that SwiftGen generates for the key, if it has more parameters than the
   * key has arguments. For "not 100% guaranteed", SwiftGen requires a {@code Float}, so existing
   * callers pass one.
   */
  public static Optional<SwiftGenOverload> findSwiftGenOverload(IndexedKey key) {
    Text text = key.entry().text();
    String source = text.source().text();
    if (source.indexOf('%') < 0 || source.contains("#@") || key.entry().hasRedefinedParameters()) {
      return Optional.empty();
    }
    Map<Integer, String> typesByPosition = new TreeMap<>();
    Map<Integer, Integer> positionsByOffset = new HashMap<>();
    int nextPosition = 1;
    for (Matcher match = SWIFTGEN_PLACEHOLDER.matcher(source); match.find(); ) {
      if (match.group().equals("%%")) {
        continue;
      }
      int position = match.group(1) == null ? nextPosition++ : Integer.parseInt(match.group(1));
      if (position > 0) {
        char letter = Character.toLowerCase(source.charAt(match.end() - 1));
        typesByPosition.putIfAbsent(
            position, of(PrintfConversion.of(letter).orElse(PrintfConversion.FIXED)));
        positionsByOffset.put(match.start(), position);
      }
    }
    List<String> realTypes = of(key);
    List<String> swiftGenTypes = List.copyOf(typesByPosition.values());
    if (swiftGenTypes.size() <= realTypes.size()
        || swiftGenTypes.size() > InputLimit.ARGUMENTS.max()) {
      return Optional.empty();
    }
    List<Integer> positions = List.copyOf(typesByPosition.keySet());
    Map<Integer, Integer> positionsByArgument = new TreeMap<>();
    for (Segment.ArgumentUse use : text.argumentUses()) {
      int index = positions.indexOf(positionsByOffset.getOrDefault(use.span().start(), 0));
      if (index >= 0 && swiftGenTypes.get(index).equals(realTypes.get(use.argument() - 1))) {
        positionsByArgument.put(use.argument(), index + 1);
      }
    }
    return positionsByArgument.size() == realTypes.size()
        ? Optional.of(
            new SwiftGenOverload(swiftGenTypes, List.copyOf(positionsByArgument.values())))
        : Optional.empty();
  }

  /** Returns the parameter types of each function that the key gets with SwiftGen's naming. */
  static List<List<String>> overloadSignatures(Accessor accessor) {
    IndexedKey key = accessor.key();
    return Stream.concat(
            Stream.of(of(key)), findSwiftGenOverload(key).map(SwiftGenOverload::types).stream())
        .toList();
  }
}
