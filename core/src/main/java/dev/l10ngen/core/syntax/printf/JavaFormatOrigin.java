package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The source of a base entry that is a format for {@code String.format} if it has placeholders. */
public record JavaFormatOrigin(SourceText source) implements PrintfOrigin {
  /** Returns the extras for a base entry, which has an origin only if a feature affects it. */
  public static TableEntry.Extras extrasOf(SourceText source) {
    String text = source.text();
    return (text.contains("%%%") || text.contains("%3") || text.contains("%2F"))
            && JavaFormatDetector.hasPlaceholders(text)
                != JavaFormatDetector.hasPlaceholders(text, Set.of())
        ? new TableEntry.Extras(
            Optional.empty(), List.of(), Optional.of(new JavaFormatOrigin(source)))
        : TableEntry.Extras.NONE;
  }

  @Override
  public Optional<Signature> signatureWith(Set<PrintfFeature> features) {
    Signature none = new Signature(List.of());
    try {
      return Optional.of(
          JavaFormatDetector.hasPlaceholders(source.text(), features)
              ? Signature.of(JavaFormatParser.parse("", source))
              : none);
    } catch (InvalidInputException shownUnformatted) {
      return Optional.of(none);
    }
  }
}
