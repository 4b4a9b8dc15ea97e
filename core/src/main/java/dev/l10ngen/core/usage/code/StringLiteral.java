package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.Position;
import java.util.List;

/**
 * A string literal in a source file.
 *
 * @param position the position of its first character, which is a quote, {@code @} or {@code #}
 * @param end the offset after its last character
 * @param parts its text with escapes decoded, split at each interpolation
 */
public record StringLiteral(Position position, int end, List<String> parts) {
  /** Returns whether the literal has no interpolation. */
  public boolean isConstant() {
    return parts.size() == 1;
  }

  /** Returns the text up to the first interpolation. */
  public String text() {
    return parts.get(0);
  }
}
