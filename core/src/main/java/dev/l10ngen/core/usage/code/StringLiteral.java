package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.Position;
import java.util.List;

/**
 * A string literal in code.
 *
 * @param position its first character, be that a quote, {@code @} or {@code #}
 * @param end the offset after its last character
 * @param parts its text with the escapes read, cut at each interpolation
 */
public record StringLiteral(Position position, int end, List<String> parts) {
  /** Whether the text is known before the program runs. */
  public boolean isConstant() {
    return parts.size() == 1;
  }

  /** The text up to the first interpolation. */
  public String text() {
    return parts.get(0);
  }
}
