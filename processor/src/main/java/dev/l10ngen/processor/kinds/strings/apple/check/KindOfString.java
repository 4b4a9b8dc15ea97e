package dev.l10ngen.processor.kinds.strings.apple.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.check.Check;
import dev.l10ngen.processor.kinds.strings.check.Comparison;
import dev.l10ngen.processor.kinds.strings.check.Survey;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.printf.Conversion;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import java.util.Optional;
import java.util.stream.Stream;

/** Android's {@code %1$s}: the same to Java, but a pointer of another kind to Foundation. */
public final class KindOfString implements Check {
  private static final Problem WRONG =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" has {1} where its argument needs {2}, which can crash on Apple's platforms",
          "Write {2} here. To Foundation, %@ is an object, %s a C string and %d a plain number.");

  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream()
        .filter(each -> !each.isBase() && each.fits())
        .flatMap(each -> wrongKind(each).stream());
  }

  private static Optional<Finding> wrongKind(Comparison each) {
    Signature signature = each.signature();
    for (Segment.Use use : each.entry().text().uses()) {
      Conversion given = Specifier.of(signature.parameters().get(use.argument() - 1)).conversion();
      Conversion own = Specifier.of(use.style()).conversion();
      boolean objects =
          signature.typeAt(use.argument()) == ArgumentType.TEXT
              || given == Conversion.NUMBER_OBJECT
              || own == Conversion.NUMBER_OBJECT;
      if (objects && own != given && use instanceof Segment.Placeholder) {
        String written = use.span().text();
        String wanted = written.substring(0, written.length() - 1) + given.letter();
        return Optional.of(each.finding(WRONG, use.span().position(), written, wanted));
      }
    }
    return Optional.empty();
  }
}
