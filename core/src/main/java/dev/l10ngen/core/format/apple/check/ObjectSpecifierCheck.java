package dev.l10ngen.core.format.apple.check;

import dev.l10ngen.core.check.EntryComparison;
import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.check.TableComparison;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.syntax.printf.PrintfConversion;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reports a translation that formats an object with a different conversion than the base text, such
 * as Android's {@code %1$s} for {@code %1$@}. Java treats the two alike, but Foundation expects a
 * different kind of pointer for each.
 */
public final class ObjectSpecifierCheck implements TableCheck {
  private static final Problem WRONG_CONVERSION =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" has {1} where its argument needs {2}, which can crash on Apple's platforms",
          "Write {2} here. To Foundation, %@ is an object, %s a C string and %d a plain number.");

  @Override
  public Stream<Finding> run(TableComparison table) {
    return table.comparisonsWithPlaceholders().stream()
        .filter(comparison -> !comparison.isBase() && comparison.matchesSignature())
        .flatMap(comparison -> findWrongConversion(comparison).stream());
  }

  private static Optional<Finding> findWrongConversion(EntryComparison comparison) {
    Signature signature = comparison.signature();
    for (Segment.ArgumentUse use : comparison.entry().text().argumentUses()) {
      PrintfConversion expected =
          PrintfSpecifier.of(signature.parameters().get(use.argument() - 1)).conversion();
      PrintfConversion actual = PrintfSpecifier.of(use.style()).conversion();
      boolean involvesObject =
          signature.typeAt(use.argument()) == ArgumentType.TEXT
              || expected == PrintfConversion.NUMBER_OBJECT
              || actual == PrintfConversion.NUMBER_OBJECT;
      if (involvesObject && actual != expected && use instanceof Segment.Placeholder) {
        String written = use.span().text();
        String corrected = written.substring(0, written.length() - 1) + expected.letter();
        return Optional.of(
            comparison.createFinding(WRONG_CONVERSION, use.span().position(), written, corrected));
      }
    }
    return Optional.empty();
  }
}
