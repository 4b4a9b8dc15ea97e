package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.FormatSpec;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A specifier of {@code String.format}, which names no argument: {@code %,.2f}. */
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
  public FormatSpec formatSpec() {
    Matcher parts = SPECIFIER_PARTS.matcher(specifier);
    Optional<FormatSpec.Notation> known =
        Stream.of(FormatSpec.Notation.values())
            .filter(it -> parts.matches() && conversionLetterOf(it) == parts.group(4).charAt(0))
            .findFirst();
    if (known.isEmpty()) {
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
    FormatSpec.Notation form = known.get();
    String flags = parts.group(1);
    boolean fraction = form.family() == FormatSpec.Notation.DECIMAL;
    int most =
        parts.group(3) != null
            ? Integer.parseInt(parts.group(3))
            : fraction ? PrintfSpecifierConverter.DEFAULT_PRECISION : 0;
    return new FormatSpec(
        form,
        flags,
        parts.group(2).isEmpty() ? 0 : Integer.parseInt(parts.group(2)),
        fraction ? most : 0,
        most,
        flags.contains(","),
        !flags.contains(" ")
            && !flags.contains("(")
            && (!fraction || form == FormatSpec.Notation.DECIMAL));
  }

  /** The nearest to a look, without the flags that {@code String.format} would refuse. */
  public static JavaFormatSpecifier of(FormatSpec look) {
    String allowed =
        switch (look.notation()) {
          case TEXT, CHARACTER -> "-";
          case OCTAL, HEX, HEX_UPPER -> "-#0";
          case INTEGER, NUMBER, DECIMAL, GENERAL -> "-+0,";
          case SCIENTIFIC -> "-+0";
        };
    StringBuilder written = new StringBuilder("%");
    (look.flags() + (look.grouped() ? "," : ""))
        .chars()
        .filter(it -> allowed.indexOf(it) >= 0)
        .forEach(written::appendCodePoint);
    written.append(look.width() == 0 ? "" : Integer.toString(look.width()));
    if (look.notation().family() == FormatSpec.Notation.DECIMAL
        || (look.notation() == FormatSpec.Notation.TEXT && look.maxPrecision() > 0)) {
      written.append('.').append(look.maxPrecision());
    }
    char letter = conversionLetterOf(look.notation());
    return new JavaFormatSpecifier(
        written.append(letter).toString(), JavaFormatParser.typeOf(letter));
  }

  /** As it is written for the argument at a position. */
  public String formatWithPosition(int argument) {
    return "%" + argument + "$" + specifier.substring(1);
  }

  private static char conversionLetterOf(FormatSpec.Notation form) {
    return form == FormatSpec.Notation.TEXT
        ? 's'
        : PrintfSpecifierConverter.conversionOf(form).letter();
  }
}
