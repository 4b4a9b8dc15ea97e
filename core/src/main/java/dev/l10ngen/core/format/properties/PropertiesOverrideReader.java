package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.BundleInfo;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.settings.TextOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads {@code .properties} files as overrides, by the conventions that the build found for the
 * bundle.
 */
final class PropertiesOverrideReader implements OverrideReader {
  private static final Pattern LOCALE_SUFFIX = Pattern.compile(".+_[a-z]{2}(?:[_-].+)?");

  @Override
  public StringTable restoreRules(StringTable stored) {
    BundleInfo info = stored.bundle().orElseThrow();
    return stored.withRules(
        PropertiesStoredTable::fallbackLocales,
        Optional.of(
            new BundleInfo(
                info.formatter(),
                info.alwaysFormats(),
                info.mayNotBeFormatted(),
                info.hasBundleNames(),
                info.rootLanguage(),
                false,
                conventionsOf(stored, List.of())::parseAsPattern)));
  }

  @Override
  public boolean isRootFile(Path file, String fileName) {
    return Folders.stemOf(file).equals(fileName);
  }

  @Override
  public boolean looksLikeTexts(Path file) {
    String stem = Folders.stemOf(file);
    return LOCALE_SUFFIX.matcher(stem).matches()
        || new PropertiesBundle(stem, Optional.of(file), Map.of()).isMessageBundle();
  }

  @Override
  public boolean detectsTruncation() {
    return false;
  }

  @Override
  public List<FileGroup> findFiles(String fileName, List<Path> files) {
    if (files.isEmpty()) {
      return List.of();
    }
    // The names are parsed as they are next to a root file, which overrides need not have.
    Path root = files.get(0).resolveSibling(fileName + "." + PropertiesBundleIndex.EXTENSION);
    List<FileGroup> groups = new ArrayList<>();
    if (files.contains(root)) {
      groups.add(new FileGroup(Locale.ROOT, List.of(root)));
    }
    new PropertiesBundleIndex(Stream.concat(Stream.of(root), files.stream()).distinct().toList())
        .bundles()
        .filter(it -> it.name().equals(fileName))
        .forEach(
            it ->
                it.localizedFiles()
                    .forEach((locale, paths) -> groups.add(new FileGroup(locale, paths))));
    return groups;
  }

  @Override
  public Outcome<List<Translation>> read(Locale locale, List<InputFile> files, StringTable table)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    Map<String, ParsedProperty> properties = new LinkedHashMap<>();
    for (InputFile file : files) {
      properties.putAll(BundleContents.parse(file, findings));
    }
    Translation read =
        readProperties(
            locale,
            files.stream().map(InputFile::path).toList(),
            properties.values(),
            table,
            findings);
    return new Outcome<>(
        List.of(new Translation(locale, read.files(), read.entriesByKey())), findings);
  }

  @Override
  public Outcome<TableEntry> readText(
      Locale locale, SourceText key, SourceText text, StringTable table) {
    List<Finding> findings = new ArrayList<>();
    ParsedProperty property = new ParsedProperty(key, text, "", 0, 0, Optional.empty(), List.of());
    Translation read =
        readProperties(locale, List.of(key.position().path()), List.of(property), table, findings);
    return new Outcome<>(read.entry(key.text()).orElseThrow(), findings);
  }

  private static Translation readProperties(
      Locale locale,
      List<Path> files,
      Collection<ParsedProperty> properties,
      StringTable table,
      List<Finding> findings) {
    return new PropertiesEntryReader(
            conventionsOf(table, properties),
            OverrideReader.languageOf(locale, table),
            Optional.of(table.base()),
            findings)
        .read(files, properties);
  }

  /**
   * Returns the bundle's conventions. For a table of another format, the overrides' own are
   * detected.
   */
  private static BundleConventions conventionsOf(
      StringTable table, Collection<ParsedProperty> properties) {
    if (table.bundle().isEmpty()) {
      Map<String, String> texts = new HashMap<>();
      properties.forEach(it -> texts.put(it.key().text(), it.value().text()));
      return BundleConventions.resolve(TextOptions.DEFAULT, texts, List.copyOf(properties));
    }
    BundleInfo info = table.bundle().get();
    return new BundleConventions(
        PlaceholderSyntax.valueOf(info.formatter().name()),
        info.alwaysFormats(),
        info.mayNotBeFormatted(),
        Optional.empty());
  }
}
