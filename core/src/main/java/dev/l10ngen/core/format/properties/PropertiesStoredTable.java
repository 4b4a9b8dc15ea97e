package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;

/** A bundle as a table. Its base is the root file, with the base locale's file over it. */
record PropertiesStoredTable(PropertiesBundle bundle, Locale baseLocale) implements TableSource {
  @Override
  public String name() {
    return bundle.name();
  }

  @Override
  public List<Path> files() {
    return Stream.concat(baseFiles().stream(), bundle.files().stream()).distinct().toList();
  }

  private List<Path> baseFiles() {
    return Stream.concat(bundle.rootFile().stream(), bundle.filesOf(baseLocale).stream()).toList();
  }

  @Override
  public Outcome<StringTable> read(TableRequest request) {
    List<Finding> findings = new ArrayList<>();
    BundleContents files = new BundleContents(files(), request, findings);
    Map<String, ParsedProperty> defined = files.merge(baseFiles());
    BundleConventions conventions = resolveConventions(defined, files, request);
    Translation original =
        new PropertiesEntryReader(conventions, baseLocale, Optional.empty(), findings)
            .read(baseFiles(), defined.values());
    List<Translation> translations = new ArrayList<>();
    for (Locale locale : bundle.localizedFiles().keySet()) {
      List<Path> own = bundle.filesOf(locale);
      if (!locale.equals(baseLocale) && request.scope() != ReadScope.NAMED_FILES) {
        translations.add(
            new PropertiesEntryReader(conventions, locale, Optional.of(original), findings)
                .read(own, files.merge(own).values()));
      }
    }
    List<Path> rootFile = bundle.rootFile().stream().toList();
    List<ParsedProperty> covered =
        files.merge(rootFile).values().stream().filter(it -> isOverridden(it, defined)).toList();
    Translation root =
        new PropertiesEntryReader(conventions, baseLocale, Optional.of(original), findings)
            .read(rootFile, covered)
            .withoutEntries(entry -> entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN));
    LocaleInheritance inheritance =
        new LocaleInheritance(
            PropertiesStoredTable::fallbackLocales,
            Optional.of(root).filter(it -> !it.entriesByKey().isEmpty()));
    return new Outcome<>(
        new StringTable(
            name(),
            StringTable.Layout.FILE_PER_LOCALE,
            true,
            original,
            translations,
            List.of(),
            inheritance),
        findings);
  }

  private static boolean isOverridden(
      ParsedProperty property, Map<String, ParsedProperty> defined) {
    return !defined
        .getOrDefault(property.key().text(), property)
        .value()
        .text()
        .equals(property.value().text());
  }

  private static BundleConventions resolveConventions(
      Map<String, ParsedProperty> defined, BundleContents files, TableRequest request) {
    Map<String, String> texts = new HashMap<>();
    defined.forEach((key, property) -> texts.put(key, property.value().text()));
    return BundleConventions.resolve(request.options(), texts, files.allProperties());
  }

  static List<Locale> fallbackLocales(Locale locale, Set<Locale> available) {
    return ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES)
        .getCandidateLocales("", locale)
        .stream()
        .filter(it -> available.contains(it) && !it.equals(locale))
        .toList();
  }
}
