package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.format.InvalidEntryFindings;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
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

/** Makes the entries of one locale. A bad one is reported and marked, and the rest are kept. */
final class PropertiesEntryReader {
  private final BundleConventions conventions;
  private final Locale locale;
  private final Optional<Translation> baseTranslation;
  private final List<Finding> findings;

  /** {@code base} is empty while the base itself is read. */
  PropertiesEntryReader(
      BundleConventions conventions,
      Locale locale,
      Optional<Translation> base,
      List<Finding> findings) {
    this.conventions = conventions;
    this.locale = locale;
    this.baseTranslation = base;
    this.findings = findings;
  }

  Translation read(List<Path> files, Collection<ParsedProperty> properties) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    properties.stream().map(this::readEntry).forEach(entry -> entries.put(entry.key(), entry));
    return new Translation(locale, files, Collections.unmodifiableMap(entries));
  }

  private TableEntry readEntry(ParsedProperty property) {
    String key = property.key().text();
    List<Finding> slips = new ArrayList<>(0);
    Set<TableEntry.EntryFlag> marks = Set.of();
    Text text = PlaceholderSyntax.toVerbatimText(property.value());
    try {
      if (property.invalidEscapePosition().isPresent()) {
        throw new InvalidInputException(
            PropertiesProblems.INVALID_UNICODE_ESCAPE.at(
                property.invalidEscapePosition().get(), key));
      }
      text = parseText(key, property.value(), slips);
    } catch (InvalidInputException e) {
      slips = List.of(InvalidEntryFindings.withConsequence(e.finding(), baseTranslation.isEmpty()));
      marks = Set.of(TableEntry.EntryFlag.TEXT_UNKNOWN);
    }
    for (Finding slip : new LinkedHashSet<>(slips)) {
      findings.add(slip.withKey(key).withTexts(new Finding.LocaleTexts(locale, "", "")));
    }
    Comments comments =
        property.comment().isEmpty() ? Comments.NONE : new Comments(property.comment(), "");
    return new TableEntry(key, property.key().position(), text, comments, marks);
  }

  private Text parseText(String key, SourceText value, List<Finding> slips)
      throws InvalidInputException {
    if (baseTranslation.isEmpty()) {
      return conventions.syntax().takesArguments(value.text())
          ? requireConsistentArgumentTypes(
              key, conventions.syntax().parse(key, value, Optional.empty(), value.text(), slips))
          : parseWithoutArguments(key, value, slips);
    }
    Optional<TableEntry> original =
        baseTranslation
            .get()
            .entry(key)
            .filter(it -> !it.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN));
    if (original.isEmpty()) {
      return PlaceholderSyntax.toVerbatimText(value);
    }
    // The caller passes arguments for every locale or for none, so the base text decides.
    PlaceholderSyntax syntax = conventions.syntax();
    String baseText = original.get().text().source().text();
    return syntax.takesArguments(baseText) || syntax.takesArguments(value.text())
        ? syntax.parse(key, value, Optional.of(original.get().signature()), baseText, slips)
        : parseWithoutArguments(key, value, slips);
  }

  private Text parseWithoutArguments(String key, SourceText value, List<Finding> slips) {
    String text = value.text();
    if (conventions.alwaysFormats() && (text.indexOf('\'') >= 0 || text.indexOf('%') >= 0)) {
      List<Finding> own = new ArrayList<>(0);
      Optional<Text> parsed = tryParse(key, value, own).filter(it -> it.argumentUses().isEmpty());
      if (parsed.isPresent()) {
        slips.addAll(own);
        return parsed.get();
      }
    }
    return PlaceholderSyntax.toVerbatimText(value);
  }

  /** Empty for what is no pattern, such as a text with Bean Validation's placeholders. */
  private Optional<Text> tryParse(String key, SourceText value, List<Finding> slips) {
    try {
      return Optional.of(
          conventions.syntax().parse(key, value, Optional.of(new Signature(List.of())), "", slips));
    } catch (InvalidInputException noPattern) {
      return Optional.empty();
    }
  }

  private static Text requireConsistentArgumentTypes(String key, Text text)
      throws InvalidInputException {
    Signature signature = Signature.of(text);
    List<Text.RequiredArgument> misfits = signature.findMismatches(text);
    if (misfits.isEmpty()) {
      return text;
    }
    Text.RequiredArgument second = misfits.get(0);
    throw new InvalidInputException(
        PropertiesProblems.CONFLICTING_ARGUMENT_TYPES.at(
            second.use().span().position(),
            key,
            signature.typeAt(second.argument()).description(),
            second.type().description()));
  }
}
