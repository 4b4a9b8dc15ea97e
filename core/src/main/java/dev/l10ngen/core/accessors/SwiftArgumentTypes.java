package dev.l10ngen.core.accessors;

import dev.l10ngen.core.io.InputLimit;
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

/** The types of a key's arguments, by SwiftGen's names for them. */
public final class SwiftArgumentTypes {
  private static final Pattern SWIFTGEN_PLACEHOLDER =
      Pattern.compile(
          "%%|%(?:(\\d{1,2})\\$)?[-+# 0]?\\d*+(?:\\.\\d*+)?(?:(?:hh|ll|[hlqztj])?([dioux])|([@aefgcsp]))",
          Pattern.CASE_INSENSITIVE);

  private SwiftArgumentTypes() {}

  /**
   * The function that SwiftGen made of a text in which it took prose for a placeholder.
   *
   * @param realArgumentPositions for each real argument, its place among {@code types}, counted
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

  /** A letter for each argument, which says what Foundation is handed. */
  public static String typeCodes(Signature signature) {
    StringBuilder kinds = new StringBuilder();
    signature.parameters().forEach(it -> kinds.append(typeCode(PrintfSpecifier.of(it))));
    return kinds.toString();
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

  /** For "not 100% guaranteed", SwiftGen demands a {@code Float}, and its callers pass one. */
  public static Optional<SwiftGenOverload> findSwiftGenOverload(IndexedKey key) {
    Text text = key.entry().text();
    String source = text.source().text();
    if (source.indexOf('%') < 0 || source.contains("#@")) {
      return Optional.empty();
    }
    Map<Integer, String> typesByPosition = new TreeMap<>();
    Map<Integer, Integer> positionsByOffset = new HashMap<>();
    int next = 1;
    for (Matcher match = SWIFTGEN_PLACEHOLDER.matcher(source); match.find(); ) {
      if (match.group().equals("%%")) {
        continue;
      }
      int position = match.group(1) == null ? next++ : Integer.parseInt(match.group(1));
      if (position > 0) {
        char letter = Character.toLowerCase(source.charAt(match.end() - 1));
        typesByPosition.putIfAbsent(
            position, of(PrintfConversion.of(letter).orElse(PrintfConversion.FIXED)));
        positionsByOffset.put(match.start(), position);
      }
    }
    List<String> ours = of(key);
    List<String> theirs = List.copyOf(typesByPosition.values());
    if (theirs.size() <= ours.size() || theirs.size() > InputLimit.ARGUMENTS.max()) {
      return Optional.empty();
    }
    List<Integer> positions = List.copyOf(typesByPosition.keySet());
    Map<Integer, Integer> kept = new TreeMap<>();
    for (Segment.ArgumentUse use : text.argumentUses()) {
      int index = positions.indexOf(positionsByOffset.getOrDefault(use.span().start(), 0));
      if (index >= 0 && theirs.get(index).equals(ours.get(use.argument() - 1))) {
        kept.put(use.argument(), index + 1);
      }
    }
    return kept.size() == ours.size()
        ? Optional.of(new SwiftGenOverload(theirs, List.copyOf(kept.values())))
        : Optional.empty();
  }

  /** The parameter types of each function that the key gets under SwiftGen's naming. */
  static List<List<String>> overloadSignatures(Accessor accessor) {
    IndexedKey key = accessor.key();
    return Stream.concat(
            Stream.of(of(key)), findSwiftGenOverload(key).map(SwiftGenOverload::types).stream())
        .toList();
  }
}
