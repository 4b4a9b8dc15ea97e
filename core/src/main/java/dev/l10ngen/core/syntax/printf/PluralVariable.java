package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import java.util.Map;

/**
 * A plural variable as its file defines it.
 *
 * @param valueType a length and conversion such as {@code lld}, or "" when the file gives none
 * @param argument the position that the file gives it, or 0
 * @param exact see {@link Segment.Plural#matchesExactNumbers}
 * @param variants always has {@code OTHER}
 */
public record PluralVariable(
    String name,
    Position position,
    String valueType,
    int argument,
    boolean exact,
    Map<PluralCategory, SourceText> variants) {
  /** One that only has a name. */
  public static PluralVariable withNameOnly(String name, Position position) {
    return new PluralVariable(
        name, position, "", 0, false, Map.of(PluralCategory.OTHER, new SourceText("", position)));
  }
}
