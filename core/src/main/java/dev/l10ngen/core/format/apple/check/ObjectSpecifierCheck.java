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

/** Android's {@code %1$s}: the same to Java, but a pointer of another kind to Foundation. */
public final class ObjectSpecifierCheck implements TableCheck {
  private static final Problem WRONG_CONVERSION =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" has {1} where its argument needs {2}, which can crash on Apple's platforms",
          "Write {2} here. To Foundation, %@ is an object, %s a C string and %d a plain number.");

  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisonsWithPlaceholders().stream()
        .filter(each -> !each.isBase() && each.matchesSignature())
        .flatMap(each -> findWrongConversion(each).stream());
  }

  private static Optional<Finding> findWrongConversion(EntryComparison each) {
    Signature signature = each.signature();
    for (Segment.ArgumentUse use : each.entry().text().argumentUses()) {
      PrintfConversion given =
          PrintfSpecifier.of(signature.parameters().get(use.argument() - 1)).conversion();
      PrintfConversion own = PrintfSpecifier.of(use.style()).conversion();
      boolean objects =
          signature.typeAt(use.argument()) == ArgumentType.TEXT
              || given == PrintfConversion.NUMBER_OBJECT
              || own == PrintfConversion.NUMBER_OBJECT;
      if (objects && own != given && use instanceof Segment.Placeholder) {
        String written = use.span().text();
        String wanted = written.substring(0, written.length() - 1) + given.letter();
        return Optional.of(
            each.createFinding(WRONG_CONVERSION, use.span().position(), written, wanted));
      }
    }
    return Optional.empty();
  }
}
