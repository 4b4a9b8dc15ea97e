package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.format.apple.read.CatalogReader;
import dev.l10ngen.core.format.apple.read.LocaleRole;
import dev.l10ngen.core.format.apple.read.StringsDictReader;
import dev.l10ngen.core.format.apple.read.StringsReader;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads {@code .strings} and {@code .stringsdict} files and String Catalogs as overrides. */
final class AppleOverrideReader implements OverrideReader {
  @Override
  public List<FileGroup> findFiles(String fileName, List<Path> files) {
    List<FileGroup> groups = new ArrayList<>();
    Map<Locale, List<Path>> byLocale = new LinkedHashMap<>();
    for (Path file : files) {
      Path folder = Folders.parentOf(file);
      boolean isLocalized =
          Folders.extensionOf(folder).equals(LprojFolders.EXTENSION)
              && !LprojFolders.isBase(folder);
      if (!Folders.foldName(Folders.stemOf(file)).equals(Folders.foldName(fileName))) {
        continue;
      }
      if (isCatalog(file)) {
        groups.add(new FileGroup(Locale.ROOT, List.of(file)));
      } else {
        (isLocalized ? LprojFolders.localeOf(folder) : Optional.of(Locale.ROOT))
            .ifPresent(it -> byLocale.computeIfAbsent(it, unused -> new ArrayList<>()).add(file));
      }
    }
    byLocale.forEach((locale, paths) -> groups.add(new FileGroup(locale, paths)));
    return groups;
  }

  @Override
  public Outcome<List<Translation>> read(Locale locale, List<InputFile> files, StringTable table)
      throws InvalidInputException {
    if (isCatalog(files.get(0).path())) {
      // A key without a text in the source language says nothing about that language.
      return CatalogReader.read(files.get(0))
          .map(
              catalog ->
                  catalog.baseAndTranslations().stream()
                      .map(
                          it ->
                              it.withoutEntries(
                                  entry -> entry.hasFlag(TableEntry.EntryFlag.KEY_AS_TEXT)))
                      .toList());
    }
    List<Finding> findings = new ArrayList<>();
    LocaleRole role = new LocaleRole(OverrideReader.languageOf(locale, table), false);
    Map<String, TableEntry> plurals = new LinkedHashMap<>();
    for (InputFile file : files) {
      if (TableMerger.isStringsDict(file.path())) {
        plurals.putAll(StringsDictReader.read(file, role).collectFindingsInto(findings));
      }
    }
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (InputFile file : files) {
      if (!TableMerger.isStringsDict(file.path())) {
        entries.putAll(
            StringsReader.read(file, role, plurals.keySet()).collectFindingsInto(findings));
      }
    }
    entries.putAll(plurals);
    return new Outcome<>(
        List.of(new Translation(locale, files.stream().map(InputFile::path).toList(), entries)),
        findings);
  }

  @Override
  public Outcome<TableEntry> readText(
      Locale locale, SourceText key, SourceText text, StringTable table) {
    return StringsReader.readText(
        key,
        text,
        new LocaleRole(OverrideReader.languageOf(locale, table), false),
        table.base().entry(key.text()));
  }

  private static boolean isCatalog(Path file) {
    return AppleFormat.isCatalog(Folders.nameOf(file));
  }
}
