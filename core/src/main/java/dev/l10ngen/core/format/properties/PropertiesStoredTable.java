package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.locale.LocaleFallbacks;
import dev.l10ngen.core.model.BundleInfo;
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
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a resource bundle into a {@link StringTable}. The base translation is the root file,
 * overridden by the base locale's file and its parents' files, if there are any.
 *
 * @param isBaseGuessed whether the base locale is only the first of the bundle's locales
 */
record PropertiesStoredTable(PropertiesBundle bundle, Locale baseLocale, boolean isBaseGuessed)
    implements TableSource {
  @Override
  public String name() {
    return bundle.name();
  }

  @Override
  public List<Path> files() {
    return Stream.concat(baseFiles().stream(), bundle.files().stream()).distinct().toList();
  }

  private List<Path> baseFiles() {
    List<Path> files = new ArrayList<>(bundle.filesOf(baseLocale));
    if (bundle.rootFile().isPresent()) {
      fallbackLocales(baseLocale, bundle.localizedFiles().keySet())
          .forEach(parent -> files.addAll(0, bundle.filesOf(parent)));
      files.add(0, bundle.rootFile().get());
    }
    return files;
  }

  @Override
  public Outcome<StringTable> read(TableRequest request) {
    List<Finding> findings = new ArrayList<>();
    BundleContents contents = new BundleContents(files(), request, findings);
    Map<String, ParsedProperty> baseProperties = contents.merge(baseFiles());
    BundleConventions conventions = resolveConventions(baseProperties, contents, request);
    Translation base =
        new PropertiesEntryReader(conventions, baseLocale, Optional.empty(), findings)
            .read(baseFiles(), baseProperties.values());
    List<Translation> translations = new ArrayList<>();
    for (Locale locale : bundle.localizedFiles().keySet()) {
      List<Path> localeFiles = bundle.filesOf(locale);
      findings.addAll(contents.findReplacedTexts(localeFiles));
      if (!locale.equals(baseLocale) && request.scope() != ReadScope.NAMED_FILES) {
        translations.add(
            new PropertiesEntryReader(conventions, locale, Optional.of(base), findings)
                .read(localeFiles, contents.merge(localeFiles).values()));
      }
    }
    // Other languages still fall back to the root file's texts that the base locale overrides.
    List<Path> rootFile = bundle.rootFile().stream().toList();
    List<ParsedProperty> overridden =
        contents.merge(rootFile).values().stream()
            .filter(it -> isOverridden(it, baseProperties))
            .toList();
    Translation root =
        new PropertiesEntryReader(conventions, baseLocale, Optional.of(base), findings)
            .read(rootFile, overridden)
            .withoutEntries(entry -> entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN));
    LocaleInheritance inheritance =
        new LocaleInheritance(
            PropertiesStoredTable::fallbackLocales,
            Optional.of(root).filter(it -> !it.entriesByKey().isEmpty()));
    List<String> notes = new ArrayList<>();
    BundleInfo info = describe(contents, conventions, request, notes);
    return new Outcome<>(
        new StringTable(
            name(),
            StringTable.Layout.FILE_PER_LOCALE,
            true,
            base,
            translations,
            List.of(),
            inheritance,
            Optional.of(info),
            notes),
        findings);
  }

  /** Describes the bundle, and adds a sentence to {@code notes} for each guess. */
  private BundleInfo describe(
      BundleContents contents,
      BundleConventions conventions,
      TableRequest request,
      List<String> notes) {
    String subject = "the bundle " + NotePaths.shortPath(files().get(0)) + " ";
    conventions
        .doubt()
        .ifPresent(it -> notes.add(subject + it + ". To confirm or change that, set syntax."));
    if (isBaseGuessed) {
      notes.add(
          "the bundle \"%s\" in %s has no root file and no English one, so %s is its base, and the other files are not compared with it. Put the root file beside them, or set baseLocale."
              .formatted(
                  name(),
                  NotePaths.shortPath(Folders.parentOf(files().get(0))),
                  baseLocale.toLanguageTag()));
    }
    Optional<Locale> rootLanguage = Optional.of(baseLocale);
    if (bundle.rootFile().isPresent()) {
      RootFileEvidence evidence =
          RootFileEvidence.of(
              contents.merge(List.of(bundle.rootFile().get())),
              contents.merge(bundle.filesOf(baseLocale)));
      rootLanguage = evidence.findLanguage(baseLocale, request.baseLocale().isPresent());
      if (request.baseLocale().isEmpty()
          && rootLanguage.isEmpty()
          && evidence.seemsNotEnglish()
          && !bundle.localizedFiles().isEmpty()) {
        notes.add(
            subject
                + "has English as its base locale, but its root file does not read as English. To name its language, set baseLocale.");
      }
    }
    return new BundleInfo(
        BundleInfo.Formatter.valueOf(conventions.syntax().name()),
        conventions.alwaysFormats(),
        conventions.mayNotBeFormatted(),
        bundle.hasBundleNames(),
        rootLanguage,
        isBaseGuessed,
        conventions::parseAsPattern);
  }

  private static boolean isOverridden(
      ParsedProperty property, Map<String, ParsedProperty> baseProperties) {
    return !baseProperties
        .getOrDefault(property.key().text(), property)
        .value()
        .text()
        .equals(property.value().text());
  }

  private static BundleConventions resolveConventions(
      Map<String, ParsedProperty> baseProperties, BundleContents contents, TableRequest request) {
    Map<String, String> baseTexts = new HashMap<>();
    baseProperties.forEach((key, property) -> baseTexts.put(key, property.value().text()));
    return BundleConventions.resolve(request.options(), baseTexts, contents.allProperties());
  }

  static List<Locale> fallbackLocales(Locale locale, Set<Locale> available) {
    return LocaleFallbacks.candidates(locale, available).stream()
        .filter(it -> !it.equals(locale))
        .toList();
  }
}
