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

/** Gathers one file's entries for one locale. A bad entry is reported, and the rest are kept. */
final class EntryCollector {
  /** Makes an entry's text, or refuses it. */
  interface TextParser {
    Text parse(EntryParseContext attempt) throws InvalidInputException;
  }

  private final Map<String, TableEntry> entries = new LinkedHashMap<>();
  private final LocaleRole localeRole;
  private final List<Finding> findings;

  EntryCollector(LocaleRole side, List<Finding> findings) {
    this.localeRole = side;
    this.findings = findings;
  }

  /** {@code choices} are the devices and widths for which the entry has a text. */
  TableEntry add(
      SourceText key,
      Comments comments,
      Set<TableEntry.EntryFlag> marks,
      PrintfParseOptions grammar,
      Collection<String> choices,
      TextParser source) {
    List<Finding> slips = new ArrayList<>(0);
    TableEntry entry;
    try {
      Text text = source.parse(new EntryParseContext(localeRole, grammar, "", slips));
      entry = new TableEntry(key.text(), key.position(), text, comments, marks);
      if (!choices.isEmpty()
          || (localeRole.isBase()
              && (!text.argumentUses().isEmpty() || text.source().text().contains("%")))) {
        List<TableEntry.Alternative> others =
            parseAlternatives(text, grammar, choices, source, slips);
        entry =
            entry.with(
                new TableEntry.Extras(
                    Optional.empty(), others, originOf(localeRole, grammar, source)));
      }
    } catch (InvalidInputException e) {
      slips = List.of(toUnreadableEntryFinding(e.finding()));
      entry =
          new TableEntry(key.text(), key.position(), PrintfParser.literal(key), comments, marks)
              .with(TableEntry.EntryFlag.TEXT_UNKNOWN);
    }
    if (!slips.isEmpty()) {
      slips.stream()
          .distinct()
          .forEach(
              slip ->
                  findings.add(
                      slip.withKey(key.text())
                          .withTexts(new Finding.LocaleTexts(localeRole.locale(), "", ""))));
    }
    TableEntry earlier = entries.put(entry.key(), entry);
    if (earlier != null) {
      findings.add(duplicateKeyFinding(key.text(), earlier.position(), key.position()));
    }
    return entry;
  }

  private List<TableEntry.Alternative> parseAlternatives(
      Text usual,
      PrintfParseOptions grammar,
      Collection<String> choices,
      TextParser source,
      List<Finding> slips) {
    List<TableEntry.Alternative> others = new ArrayList<>();
    for (String choice : choices) {
      try {
        Text text = source.parse(new EntryParseContext(localeRole, grammar, choice, slips));
        if (!text.equals(usual)) {
          others.add(
              new TableEntry.Alternative(
                  choice, DeviceAndWidthVariations.nextWidth(choice, choices), text));
        }
      } catch (InvalidInputException e) {
        slips.add(asWarning(e.finding(), "It is the text for \"" + choice + "\"."));
      }
    }
    return List.copyOf(others);
  }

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

  /** Only a base text stops a build, and only for what is no fault of a plural. */
  private Finding toUnreadableEntryFinding(Finding fault) {
    if (!localeRole.isBase()) {
      String caveat =
          fault.rule() == Rule.PLURAL_FORM ? PrintfWriter.SYNTAX.pluralFallbackNote() : "";
      return asWarning(fault, "Until then, accessors show the fallback text." + caveat);
    }
    return fault.isError() ? fault : asWarning(fault, "Until then, the key has no accessor.");
  }

  private static Finding asWarning(Finding fault, String consequence) {
    return fault.reclassify(
        switch (fault.rule()) {
          case LIMIT -> Rule.PLACEHOLDER_MISMATCH;
          case SYNTAX -> Rule.EMPTY_TRANSLATION;
          default -> fault.rule();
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
