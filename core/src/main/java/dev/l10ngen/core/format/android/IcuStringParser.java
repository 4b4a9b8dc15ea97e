package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.messageformat.IcuParser;
import dev.l10ngen.core.syntax.messageformat.PatternParseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Parses the Android strings that are ICU messages. The base text decides this for all locales,
 * because the code formats a string in every locale or in none.
 *
 * @param baseEntry is empty when the base text itself is parsed
 * @param findings receives the mistakes that do not prevent parsing
 */
record IcuStringParser(
    String key, IcuEvidence evidence, Optional<TableEntry> baseEntry, List<Finding> findings) {

  /** Returns the parsed message, or empty if the string is not one. */
  Optional<Text> parse(ResourceValue.TextValue value) throws InvalidInputException {
    String text = value.displayText().text();
    if (baseEntry.isEmpty()) {
      return value.formatted() && evidence.appliesTo(text) ? parseBase(value) : Optional.empty();
    }
    if (IcuEvidence.isIcuMessage(baseEntry.get())) {
      return Optional.of(parseMessage(value));
    }
    if (evidence == IcuEvidence.CERTAIN
        && IcuEvidence.hasArgument(text)
        && baseEntry.get().isPlain()
        && !baseEntry.get().displayText().isBlank()
        && baseEntry.get().displayText().indexOf('{') < 0) {
      findings.add(
          AndroidResourceProblems.UNEXPECTED_PLACEHOLDER.at(value.displayText().position(), key));
    }
    return Optional.empty();
  }

  /** A malformed base text stays text, since Android accepts it and the app may never format it. */
  private Optional<Text> parseBase(ResourceValue.TextValue value) throws InvalidInputException {
    try {
      return Optional.of(parseMessage(value)).filter(it -> !it.argumentUses().isEmpty());
    } catch (InvalidInputException e) {
      if (e.finding().rule() == Rule.LIMIT) {
        throw e;
      }
      if (evidence == IcuEvidence.CERTAIN) {
        findings.add(
            e.finding()
                .reclassify(
                    Rule.PLACEHOLDER_STYLE,
                    "Until then, its accessor returns the text unformatted."));
      }
      return Optional.empty();
    }
  }

  private Text parseMessage(ResourceValue.TextValue value) throws InvalidInputException {
    List<Finding> found = new ArrayList<>(0);
    Text text =
        IcuParser.parse(
            value.displayText(),
            new PatternParseContext(
                key,
                baseEntry.map(TableEntry::signature),
                baseEntry.map(it -> it.text().source()).orElse(value.displayText()).text(),
                found));
    // Other libraries that fill in {name} give an apostrophe no meaning.
    found.removeIf(it -> it.rule() == Rule.APOSTROPHE && evidence == IcuEvidence.NAMES);
    findings.addAll(found);
    return new Text(value.textWithTags(), text.segments(), text.syntax());
  }
}
