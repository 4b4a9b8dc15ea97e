package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.Map;

/**
 * A plural variable as its file defines it.
 *
 * @param valueType a length and conversion such as {@code lld}, or "" when the file gives none
 * @param argument the position that the file gives it, or 0
 * @param exact see {@link Segment.Plural#exact}
 * @param variants always has {@code OTHER}
 */
public record Variable(
    String name,
    Position position,
    String valueType,
    int argument,
    boolean exact,
    Map<PluralCategory, Quote> variants) {
  /** One that only has a name. */
  public static Variable unread(String name, Position position) {
    return new Variable(
        name, position, "", 0, false, Map.of(PluralCategory.OTHER, new Quote("", position)));
  }
}
