package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PrintfOrigin;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import dev.l10ngen.core.syntax.printf.PrintfWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Parses and collects one file's entries for one locale. An invalid entry is reported and does not
 * affect the others.
 */
final class EntryCollector {
  /** Parses an entry's text, and throws if it is invalid. */
  interface TextParser {
    Text parse(EntryParseContext context) throws InvalidInputException;
  }

  private final Map<String, TableEntry> entries = new LinkedHashMap<>();
  private final LocaleRole localeRole;
  private final List<Finding> findings;

  EntryCollector(LocaleRole localeRole, List<Finding> findings) {
    this.localeRole = localeRole;
    this.findings = findings;
  }

  /**
   * Parses an entry and adds it. If its text is invalid, the entry is flagged {@code TEXT_UNKNOWN}.
   *
   * @param variations the devices and widths for which the entry has a text
   */
  TableEntry add(
      SourceText key,
      Comments comments,
      Set<TableEntry.EntryFlag> flags,
      PrintfParseOptions options,
      Collection<String> variations,
      TextParser parser) {
    List<Finding> entryFindings = new ArrayList<>(0);
    TableEntry entry;
    try {
      Text text = parser.parse(new EntryParseContext(localeRole, options, "", entryFindings));
      entry = new TableEntry(key.text(), key.position(), text, comments, flags);
      if (!variations.isEmpty()
          || (localeRole.isBase()
              && (!text.argumentUses().isEmpty() || text.source().text().contains("%")))) {
        List<TableEntry.Alternative> alternatives =
            parseAlternatives(text, options, variations, parser, entryFindings);
        entry =
            entry.with(
                new TableEntry.Extras(
                    Optional.empty(), alternatives, originOf(localeRole, options, parser)));
      }
    } catch (InvalidInputException e) {
      entryFindings = List.of(toUnreadableEntryFinding(e.finding()));
      entry =
          new TableEntry(key.text(), key.position(), PrintfParser.literal(key), comments, flags)
              .with(TableEntry.EntryFlag.TEXT_UNKNOWN);
    }
    if (!entryFindings.isEmpty()) {
      entryFindings.stream()
          .distinct()
          .forEach(
              finding ->
                  findings.add(
                      finding
                          .withKey(key.text())
                          .withTexts(new Finding.LocaleTexts(localeRole.locale(), "", ""))));
    }
    TableEntry earlier = entries.put(entry.key(), entry);
    if (earlier != null) {
      findings.add(duplicateKeyFinding(key.text(), earlier.position(), key.position()));
    }
    return entry;
  }

  private List<TableEntry.Alternative> parseAlternatives(
      Text defaultText,
      PrintfParseOptions options,
      Collection<String> variations,
      TextParser parser,
      List<Finding> entryFindings) {
    List<TableEntry.Alternative> alternatives = new ArrayList<>();
    for (String variation : variations) {
      try {
        Text text =
            parser.parse(new EntryParseContext(localeRole, options, variation, entryFindings));
        if (!text.equals(defaultText)) {
          alternatives.add(
              new TableEntry.Alternative(
                  variation, DeviceAndWidthVariations.nextWidth(variation, variations), text));
        }
      } catch (InvalidInputException e) {
        entryFindings.add(asWarning(e.finding(), "It is the text for \"" + variation + "\"."));
      }
    }
    return List.copyOf(alternatives);
  }

  /**
   * Returns the means to parse a base entry again with other features, or empty for a translation.
   */
  private static Optional<TableEntry.Origin> originOf(
      LocaleRole role, PrintfParseOptions options, TextParser parser) {
    PrintfOrigin origin =
        features -> {
          try {
            EntryParseContext context =
                new EntryParseContext(role, options.withFeatures(features), "", new ArrayList<>(0));
            return Optional.of(Signature.of(parser.parse(context)));
          } catch (InvalidInputException invalidWithTheseFeatures) {
            return Optional.empty();
          }
        };
    return role.isBase() ? Optional.of(origin) : Optional.empty();
  }

  /**
   * Adapts the finding about an unreadable entry. It stays an error only in the base locale, and
   * only if it is one already, which a problem with a plural is not.
   */
  private Finding toUnreadableEntryFinding(Finding finding) {
    if (!localeRole.isBase()) {
      String caveat =
          finding.rule() == Rule.PLURAL_FORM ? PrintfWriter.SYNTAX.pluralFallbackNote() : "";
      return asWarning(finding, "Until then, accessors show the fallback text." + caveat);
    }
    return finding.isError() ? finding : asWarning(finding, "Until then, the key has no accessor.");
  }

  private static Finding asWarning(Finding finding, String consequence) {
    return finding.reclassify(
        switch (finding.rule()) {
          case LIMIT -> Rule.PLACEHOLDER_MISMATCH;
          case SYNTAX -> Rule.EMPTY_TRANSLATION;
          default -> finding.rule();
        },
        consequence);
  }

  void replace(TableEntry entry) {
    entries.put(entry.key(), entry);
  }

  static Finding duplicateKeyFinding(String key, Position earlier, Position later) {
    return AppleReadProblems.DUPLICATE_KEY
        .at(later, key, new Problem.Line(earlier), new Problem.Line(later))
        .withKey(key);
  }

  Map<String, TableEntry> entries() {
    return Collections.unmodifiableMap(entries);
  }
}
