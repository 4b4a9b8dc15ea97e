package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Style;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A specifier of {@code String.format}, which names no argument: {@code %,.2f}. */
public record JavaStyle(String specifier, ArgumentType type) implements Style {
  private static final Pattern PARTS =
      Pattern.compile("%([-#+ 0,(]*+)([0-9]*+)(?:\\.([0-9]++))?(.)");

  @Override
  public List<Integer> stored(int argument) {
    return List.of((int) 'F', argument);
  }

  @Override
  public Optional<String> pattern() {
    return Optional.of(specifier);
  }

  @Override
  public Look look() {
    Matcher parts = PARTS.matcher(specifier);
    Optional<Look.Form> known =
        Stream.of(Look.Form.values())
            .filter(it -> parts.matches() && letterOf(it) == parts.group(4).charAt(0))
            .findFirst();
    if (known.isEmpty()) {
      return (type.isNumber()
              ? new Look(Look.Form.FRACTION, "", 0, 0, Looks.USUAL_PLACES, false, true)
              : Look.TEXT)
          .inexact();
    }
    Look.Form form = known.get();
    String flags = parts.group(1);
    boolean fraction = form.family() == Look.Form.FRACTION;
    int most =
        parts.group(3) != null
            ? Integer.parseInt(parts.group(3))
            : fraction ? Looks.USUAL_PLACES : 0;
    return new Look(
        form,
        flags,
        parts.group(2).isEmpty() ? 0 : Integer.parseInt(parts.group(2)),
        fraction ? most : 0,
        most,
        flags.contains(","),
        !flags.contains(" ") && !flags.contains("(") && (!fraction || form == Look.Form.FRACTION));
  }

  /** The nearest to a look, without the flags that {@code String.format} would refuse. */
  public static JavaStyle of(Look look) {
    String allowed =
        switch (look.form()) {
          case TEXT, CHARACTER -> "-";
          case OCTAL, HEX, HEX_UPPER -> "-#0";
          case WHOLE, NUMBER, FRACTION, GENERAL -> "-+0,";
          case SCIENTIFIC -> "-+0";
        };
    StringBuilder written = new StringBuilder("%");
    (look.flags() + (look.grouped() ? "," : ""))
        .chars()
        .filter(it -> allowed.indexOf(it) >= 0)
        .forEach(written::appendCodePoint);
    written.append(look.width() == 0 ? "" : Integer.toString(look.width()));
    if (look.form().family() == Look.Form.FRACTION
        || (look.form() == Look.Form.TEXT && look.most() > 0)) {
      written.append('.').append(look.most());
    }
    char letter = letterOf(look.form());
    return new JavaStyle(written.append(letter).toString(), JavaFormatParser.typeOf(letter));
  }

  /** As it is written for the argument at a position. */
  public String numbered(int argument) {
    return "%" + argument + "$" + specifier.substring(1);
  }

  private static char letterOf(Look.Form form) {
    return form == Look.Form.TEXT ? 's' : Looks.conversionOf(form).letter();
  }
}
