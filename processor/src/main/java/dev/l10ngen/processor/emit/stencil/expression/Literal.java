package dev.l10ngen.processor.emit.stencil.expression;

import java.util.Optional;
import java.util.regex.Pattern;

/** A text, number or boolean that stands in the template. */
record Literal(Object constant) implements Expression {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern FRACTION =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  static Optional<Expression> of(String word) {
    char first = word.isEmpty() ? ' ' : word.charAt(0);
    if ((first == '"' || first == '\'')
        && word.length() > 1
        && word.charAt(word.length() - 1) == first) {
      return Optional.of(new Literal(word.substring(1, word.length() - 1)));
    }
    if (word.equals("true") || word.equals("false")) {
      return Optional.of(new Literal(Boolean.valueOf(word)));
    }
    if (WHOLE.matcher(word).matches()) {
      return Optional.of(new Literal(Long.valueOf(word)));
    }
    return FRACTION.matcher(word).matches()
        ? Optional.of(new Literal(Float.valueOf(word)))
        : Optional.empty();
  }

  @Override
  public Object value(Variables variables) {
    return constant;
  }
}
