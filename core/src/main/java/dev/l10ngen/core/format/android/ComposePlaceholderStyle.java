package dev.l10ngen.core.format.android;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.FormatSpec;
import java.util.List;
import java.util.Optional;

/**
 * The styles of Compose Multiplatform's two placeholders. Both show what {@code toString} gives, so
 * they differ only in the type of the accessor's parameter.
 */
enum ComposePlaceholderStyle implements ArgumentStyle {
  WHOLE_NUMBER,
  ANY_VALUE;

  /** Returns the style for an argument that is formatted as {@code spec} describes. */
  static ComposePlaceholderStyle of(FormatSpec spec) {
    return spec.notation().family() == FormatSpec.Notation.INTEGER ? WHOLE_NUMBER : ANY_VALUE;
  }

  /** Returns the placeholder for an argument, such as {@code %2$d}. */
  String formatWithPosition(int argument) {
    return "%" + argument + (this == WHOLE_NUMBER ? "$d" : "$s");
  }

  @Override
  public ArgumentType type() {
    return this == WHOLE_NUMBER ? ArgumentType.LONG : ArgumentType.ANY;
  }

  @Override
  public boolean showsAnyValue() {
    return true;
  }

  @Override
  public List<Integer> encode(int argument) {
    return List.of((int) 'F', argument);
  }

  @Override
  public Optional<String> pattern() {
    return Optional.of("%s");
  }

  @Override
  public FormatSpec formatSpec() {
    return this == WHOLE_NUMBER
        ? FormatSpec.plain(FormatSpec.Notation.INTEGER, false)
        : FormatSpec.TEXT;
  }
}
