package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.InvalidEntryFindings;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.printf.JavaFormatOrigin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns the properties of one locale into a {@link Translation}. An invalid entry is reported and
 * flagged as {@code TEXT_UNKNOWN}, and the other entries are kept.
 */
final class PropertiesEntryReader {
  private final BundleConventions conventions;
  private final Locale locale;
  private final Optional<Translation> baseTranslation;
  private final List<Finding> findings;

  /**
   * Creates a reader. {@code baseTranslation} is empty when the base locale itself is being read.
   */
  PropertiesEntryReader(
      BundleConventions conventions,
      Locale locale,
      Optional<Translation> baseTranslation,
      List<Finding> findings) {
    this.conventions = conventions;
    this.locale = locale;
    this.baseTranslation = baseTranslation;
    this.findings = findings;
  }

  Translation read(List<Path> files, Collection<ParsedProperty> properties) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    properties.stream().map(this::readEntry).forEach(entry -> entries.put(entry.key(), entry));
    return new Translation(locale, files, Collections.unmodifiableMap(entries));
  }

  private TableEntry readEntry(ParsedProperty property) {
    String key = property.key().text();
    List<Finding> entryFindings = new ArrayList<>(0);
    Set<TableEntry.EntryFlag> flags = Set.of();
    Text text = PlaceholderSyntax.toVerbatimText(property.value());
    Comments comments =
        property.comment().isEmpty() ? Comments.NONE : new Comments(property.comment(), "");
    try {
      if (property.invalidEscapePosition().isPresent()) {
        throw new InvalidInputException(
            PropertiesProblems.INVALID_UNICODE_ESCAPE.at(
                property.invalidEscapePosition().get(), key));
      }
      text =
          baseTranslation.isEmpty()
              ? parseBaseText(key, property.value(), comments, entryFindings)
              : parseTranslation(key, property.value(), entryFindings);
      // The validator knows no quoting, so a text that has no arguments is shown as it is written.
      if (conventions.mayNotBeFormatted() && text.argumentUses().isEmpty()) {
        text = PlaceholderSyntax.toVerbatimText(property.value());
      }
    } catch (InvalidInputException e) {
      entryFindings =
          List.of(InvalidEntryFindings.withConsequence(e.finding(), baseTranslation.isEmpty()));
      flags = Set.of(TableEntry.EntryFlag.TEXT_UNKNOWN);
    }
    for (Finding finding : new LinkedHashSet<>(entryFindings)) {
      if (finding.rule() != Rule.APOSTROPHE || !conventions.mayNotBeFormatted()) {
        findings.add(finding.withKey(key).withTexts(new Finding.LocaleTexts(locale, "", "")));
      }
    }
    TableEntry.Extras extras =
        baseTranslation.isEmpty() && conventions.syntax() == PlaceholderSyntax.PRINTF
            ? JavaFormatOrigin.extrasOf(property.value())
            : TableEntry.Extras.NONE;
    TableEntry entry =
        new TableEntry(key, property.key().position(), text, comments, flags, extras);
    return baseTranslation.isEmpty() ? entry.withDeclaredPositions() : entry;
  }

  private Text parseBaseText(
      String key, SourceText value, Comments comments, List<Finding> entryFindings)
      throws InvalidInputException {
    PlaceholderSyntax syntax = conventions.syntax();
    return syntax.takesArguments(value.text()) || comments.declaresParameters()
        ? requireConsistentArgumentTypes(
            key, syntax.parse(key, value, Optional.empty(), value.text(), entryFindings))
        : parseWithoutArguments(key, value, entryFindings);
  }

  private Text parseTranslation(String key, SourceText value, List<Finding> entryFindings)
      throws InvalidInputException {
    Optional<TableEntry> baseEntry =
        baseTranslation
            .orElseThrow()
            .entry(key)
            .filter(it -> !it.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN));
    if (baseEntry.isEmpty()
        || (conventions.mayNotBeFormatted()
            && baseEntry.get().signature().parameters().isEmpty()
            && !PlaceholderSyntax.MESSAGE_FORMAT.takesArguments(value.text()))) {
      return PlaceholderSyntax.toVerbatimText(value);
    }
    // The caller passes arguments for every locale or for none, so the base text decides.
    PlaceholderSyntax syntax = conventions.syntax();
    String baseText = baseEntry.get().text().source().text();
    return syntax.takesArguments(baseText)
            || !baseEntry.get().signature().parameters().isEmpty()
            || syntax.takesArguments(value.text())
        ? syntax.parse(
            key, value, Optional.of(baseEntry.get().signature()), baseText, entryFindings)
        : parseWithoutArguments(key, value, entryFindings);
  }

  private Text parseWithoutArguments(String key, SourceText value, List<Finding> entryFindings) {
    String text = value.text();
    if (conventions.alwaysFormats() && (text.indexOf('\'') >= 0 || text.indexOf('%') >= 0)) {
      List<Finding> parseFindings = new ArrayList<>(0);
      Optional<Text> parsed =
          tryParse(key, value, parseFindings).filter(it -> it.argumentUses().isEmpty());
      if (parsed.isPresent()) {
        entryFindings.addAll(parseFindings);
        return parsed.get();
      }
    }
    return PlaceholderSyntax.toVerbatimText(value);
  }

  /**
   * Parses a text, or returns empty if it is not a valid pattern, such as a text with Bean
   * Validation's placeholders.
   */
  private Optional<Text> tryParse(String key, SourceText value, List<Finding> entryFindings) {
    try {
      return Optional.of(
          conventions
              .syntax()
              .parse(key, value, Optional.of(new Signature(List.of())), "", entryFindings));
    } catch (InvalidInputException notAPattern) {
      return Optional.empty();
    }
  }

  private static Text requireConsistentArgumentTypes(String key, Text text)
      throws InvalidInputException {
    Signature signature = Signature.of(text);
    List<Text.RequiredArgument> mismatches = signature.findMismatches(text);
    if (mismatches.isEmpty()) {
      return text;
    }
    Text.RequiredArgument conflicting = mismatches.get(0);
    throw new InvalidInputException(
        PropertiesProblems.CONFLICTING_ARGUMENT_TYPES.at(
            conflicting.use().span().position(),
            key,
            signature.typeAt(conflicting.argument()).description(),
            conflicting.type().description()));
  }
}
