package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import java.util.Map;

/**
 * The definition of a plural variable, which a text references as {@code %#@name@}.
 *
 * @param valueType a length modifier and conversion such as {@code lld}, or "" if none is specified
 * @param argument the argument position that the file specifies, or 0
 * @param matchesExactNumbers see {@link Segment.Plural#matchesExactNumbers}
 * @param variants the texts by category, always including {@code OTHER}
 */
public record PluralVariable(
    String name,
    Position position,
    String valueType,
    int argument,
    boolean matchesExactNumbers,
    Map<PluralCategory, SourceText> variants) {
  /**
   * Returns a variable with a name and an empty text, for a definition that is never referenced.
   */
  public static PluralVariable withNameOnly(String name, Position position) {
    return new PluralVariable(
        name, position, "", 0, false, Map.of(PluralCategory.OTHER, new SourceText("", position)));
  }
}
