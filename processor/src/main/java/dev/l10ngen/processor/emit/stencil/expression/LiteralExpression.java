package dev.l10ngen.processor.emit.stencil.expression;

import java.util.Optional;
import java.util.regex.Pattern;

/** A string, number or boolean literal in a Stencil template. */
record LiteralExpression(Object constant) implements StencilExpression {
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  static Optional<StencilExpression> parse(String word) {
    char first = word.isEmpty() ? ' ' : word.charAt(0);
    if ((first == '"' || first == '\'')
        && word.length() > 1
        && word.charAt(word.length() - 1) == first) {
      return Optional.of(new LiteralExpression(word.substring(1, word.length() - 1)));
    }
    if (word.equals("true") || word.equals("false")) {
      return Optional.of(new LiteralExpression(Boolean.valueOf(word)));
    }
    if (INTEGER.matcher(word).matches()) {
      return Optional.of(new LiteralExpression(Long.valueOf(word)));
    }
    return DECIMAL.matcher(word).matches()
        ? Optional.of(new LiteralExpression(Float.valueOf(word)))
        : Optional.empty();
  }

  @Override
  public Object evaluate(VariableScopes variables) {
    return constant;
  }
}
