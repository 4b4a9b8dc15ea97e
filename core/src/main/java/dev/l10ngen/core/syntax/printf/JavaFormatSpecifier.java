package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.DateField;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.FormatSpec;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A {@code String.format} specifier without its argument index, such as {@code %,.2f}. */
public record JavaFormatSpecifier(String specifier, ArgumentType type) implements ArgumentStyle {
  private static final Pattern SPECIFIER_PARTS =
      Pattern.compile("%([-#+ 0,(]*+)([0-9]*+)(?:\\.([0-9]++))?(.)");

  @Override
  public List<Integer> encode(int argument) {
    return List.of((int) 'F', argument);
  }

  @Override
  public Optional<String> pattern() {
    return Optional.of(specifier);
  }

  @Override
  public boolean accepts(DeclaredType declared) {
    DeclaredType.Kind kind = declared.kind();
    if (type == ArgumentType.DATE) {
      return ArgumentStyle.super.accepts(declared);
    }
    return switch (Character.toLowerCase(conversion())) {
      case 'b' -> kind == DeclaredType.Kind.BOOLEAN || kind == DeclaredType.Kind.ANY;
      case 'a' -> kind == DeclaredType.Kind.FLOATING_POINT;
      case 'd', 'o', 'x' -> kind.isPrimitiveInteger() || kind == DeclaredType.Kind.BIG_INTEGER;
      default -> ArgumentStyle.super.accepts(declared);
    };
  }

  @Override
  public Set<DateField> dateFields() {
    if (type != ArgumentType.DATE) {
      return Set.of();
    }
    return switch (conversion()) {
      case 'C', 'Y', 'y' -> Set.of(DateField.YEAR);
      case 'B', 'b', 'h', 'm' -> Set.of(DateField.MONTH);
      case 'd', 'e' -> Set.of(DateField.DAY);
      case 'A', 'a', 'j', 'D', 'F' -> DateField.DATE;
      case 'z', 'Z' -> Set.of(DateField.ZONE);
      case 'c', 's', 'Q' -> DateField.ALL;
      default -> Set.of(DateField.TIME);
    };
  }

  /**
   * Returns whether this shows a number's bits, of which a negative {@code int} has fewer than a
   * {@code long}.
   */
  public boolean showsBits() {
    return type == ArgumentType.LONG && conversion() != 'd';
  }

  private char conversion() {
    return specifier.charAt(specifier.length() - 1);
  }

  @Override
  public FormatSpec formatSpec() {
    Matcher parts = SPECIFIER_PARTS.matcher(specifier);
    Optional<FormatSpec.Notation> matchingNotation =
        Stream.of(FormatSpec.Notation.values())
            .filter(it -> parts.matches() && conversionLetterOf(it) == parts.group(4).charAt(0))
            .findFirst();
    if (matchingNotation.isEmpty()) {
      return (type.isNumber()
              ? new FormatSpec(
                  FormatSpec.Notation.DECIMAL,
                  "",
                  0,
                  0,
                  PrintfSpecifierConverter.DEFAULT_PRECISION,
                  false,
                  true)
              : FormatSpec.TEXT)
          .asInexact();
    }
    FormatSpec.Notation notation = matchingNotation.get();
    String flags = parts.group(1);
    boolean isDecimal = notation.family() == FormatSpec.Notation.DECIMAL;
    int precision =
        parts.group(3) != null
            ? Integer.parseInt(parts.group(3))
            : isDecimal ? PrintfSpecifierConverter.DEFAULT_PRECISION : 0;
    return new FormatSpec(
        notation,
        flags,
        parts.group(2).isEmpty() ? 0 : Integer.parseInt(parts.group(2)),
        isDecimal ? precision : 0,
        precision,
        flags.contains(","),
        !flags.contains(" ")
            && !flags.contains("(")
            && (!isDecimal || notation == FormatSpec.Notation.DECIMAL));
  }

  /**
   * Returns the closest specifier to {@code spec}, without flags that {@code String.format}
   * rejects.
   */
  public static JavaFormatSpecifier of(FormatSpec spec) {
    String allowedFlags =
        switch (spec.notation()) {
          case TEXT, CHARACTER -> "-";
          case OCTAL, HEX, HEX_UPPER -> "-#0";
          case INTEGER, NUMBER, DECIMAL, GENERAL -> "-+0,";
          case SCIENTIFIC -> "-+0";
        };
    StringBuilder result = new StringBuilder("%");
    (spec.flags() + (spec.grouped() ? "," : ""))
        .chars()
        .filter(it -> allowedFlags.indexOf(it) >= 0)
        .forEach(result::appendCodePoint);
    result.append(spec.width() == 0 ? "" : Integer.toString(spec.width()));
    if (spec.notation().family() == FormatSpec.Notation.DECIMAL
        || (spec.notation() == FormatSpec.Notation.TEXT && spec.maxPrecision() > 0)) {
      result.append('.').append(spec.maxPrecision());
    }
    char letter = conversionLetterOf(spec.notation());
    return new JavaFormatSpecifier(
        result.append(letter).toString(), JavaFormatParser.typeOf(letter));
  }

  /** Returns the specifier with an argument index, such as {@code %2$,.2f}. */
  public String formatWithPosition(int argument) {
    return "%" + argument + "$" + specifier.substring(1);
  }

  private static char conversionLetterOf(FormatSpec.Notation notation) {
    return notation == FormatSpec.Notation.TEXT
        ? 's'
        : PrintfSpecifierConverter.conversionOf(notation).letter();
  }
}
