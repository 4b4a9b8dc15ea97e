package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.check.DoubledEscapeCheck;
import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.format.KeyRemover;
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.format.RawEntryReader;
import dev.l10ngen.core.format.ShippedLocales;
import dev.l10ngen.core.format.SourceFileFormatter;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.format.apple.check.ObjectSpecifierCheck;
import dev.l10ngen.core.format.apple.check.PlaceholderStyleCheck;
import dev.l10ngen.core.format.apple.write.AppleRawEntryReader;
import dev.l10ngen.core.format.apple.write.CatalogKeyRemover;
import dev.l10ngen.core.format.apple.write.CatalogTarget;
import dev.l10ngen.core.format.apple.write.PlistEditor;
import dev.l10ngen.core.format.apple.write.StringsFormatter;
import dev.l10ngen.core.format.apple.write.StringsKeyRemover;
import dev.l10ngen.core.format.apple.write.StringsTarget;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.KeyLookupRecognizer;
import dev.l10ngen.core.usage.calls.CallRecognizer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Apple's localization format: {@code .strings} and {@code .stringsdict} files in {@code .lproj}
 * folders, and String Catalogs ({@code .xcstrings}).
 */
public final class AppleFormat implements LocalizationFormat {
  private static final String CATALOG_EXTENSION = "xcstrings";

  @Override
  public List<String> extensions() {
    return List.of("strings", "stringsdict", CATALOG_EXTENSION);
  }

  @Override
  public String describeEntry(StringTable table, String key, String text) {
    boolean isCatalog = Folders.extensionOf(table.base().files().get(0)).equals("xcstrings");
    return isCatalog
        ? LocalizationFormat.super.describeEntry(table, key, text)
        : "this line: \"" + key + "\" = \"" + text + "\";";
  }

  @Override
  public String exampleInput() {
    return "en.lproj/Localizable.strings";
  }

  @Override
  public Outcome<TableSource> tableOf(Path file, TableRequest request)
      throws InvalidInputException {
    if (Folders.extensionOf(file).equals(CATALOG_EXTENSION)) {
      return Outcome.of(new CatalogTable(file));
    }
    List<Finding> findings = new ArrayList<>();
    String table = Folders.stemOf(file);
    Path folder = Folders.parentOf(file);
    Locale base = baseLocaleFor(folder, request);
    LprojFolders folders = LprojFolders.ofSiblingsOrChildren(folder, request.snapshot());
    Optional<TableSource> localized =
        LprojFolders.isLocaleFolder(folder)
            ? folders.findTable(table, base, request, findings)
            : Optional.empty();
    if (localized.isPresent()) {
      return new Outcome<>(localized.get(), findings);
    }
    List<Path> files = folders.findTableFiles(table, List.of(folder));
    // Folder listings omit hidden files, so the list is empty if the input is one.
    TableSource source =
        folders.findTable(table, base, files.isEmpty() ? List.of(file) : files, findings);
    return new Outcome<>(source, findings);
  }

  /**
   * Finds the table with this name in the {@code .lproj} folders inside {@code folder}. A bare name
   * such as "Localizable.strings" refers to the whole table, not only to its {@code .strings}
   * files.
   */
  @Override
  public Outcome<Optional<TableSource>> tableNamed(Path folder, String name, TableRequest request)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    Optional<TableSource> source =
        isCatalog(name)
            ? Optional.empty()
            : LprojFolders.ofChildren(folder, request.snapshot())
                .findTable(
                    name.substring(0, name.lastIndexOf('.')),
                    request.baseLocaleOrDefault(),
                    request,
                    findings);
    return new Outcome<>(source, findings);
  }

  /**
   * Returns the files in {@code folder} and in the base locale's folders. {@code folder} is either
   * a {@code .lproj} folder or the parent of such folders.
   */
  @Override
  public List<Path> listTableFiles(Path folder, TableRequest request) throws InvalidInputException {
    LprojFolders lprojFolders = LprojFolders.ofSiblingsOrChildren(folder, request.snapshot());
    Locale base = baseLocaleFor(folder, request);
    Set<Path> folders = new LinkedHashSet<>(List.of(folder));
    folders.addAll(lprojFolders.baseFolders(base));
    List<Locale> regionalLocales = lprojFolders.localesWithSameLanguage(base);
    if (request.baseLocale().isEmpty()
        && !regionalLocales.contains(base)
        && (regionalLocales.size() == 1 || regionalLocales.contains(Locale.US))) {
      folders.addAll(
          lprojFolders.baseFolders(
              regionalLocales.size() == 1 ? regionalLocales.get(0) : Locale.US));
    }
    List<Path> files = new ArrayList<>();
    for (Path searchedFolder : folders) {
      files.addAll(request.snapshot().list(searchedFolder));
    }
    return files;
  }

  private Locale baseLocaleFor(Path folder, TableRequest request) {
    return request.baseLocale().or(() -> localeOf(folder)).orElse(request.baseLocaleOrDefault());
  }

  @Override
  public Path localizationRootOf(Path file) {
    Path folder = Folders.parentOf(file);
    boolean localized =
        Folders.extensionOf(folder).equals(LprojFolders.EXTENSION)
            && !isCatalog(Folders.nameOf(file));
    return localized ? Folders.parentOf(folder) : folder;
  }

  @Override
  public Optional<Locale> localeOf(Path folder) {
    return LprojFolders.isLocaleFolder(folder) ? LprojFolders.localeOf(folder) : Optional.empty();
  }

  @Override
  public List<String> candidatePaths(String input, Locale base) {
    String tag = base.toLanguageTag();
    int nameStart = input.lastIndexOf('/') + 1;
    return Stream.of(tag, tag.replace('-', '_'), "Base", base.getDisplayLanguage(Locale.ENGLISH))
        .map(stem -> input.substring(0, nameStart) + stem + ".lproj/" + input.substring(nameStart))
        .toList();
  }

  @Override
  public String describeOtherPathsTried(String input, Locale base) {
    return isCatalog(input) || input.contains(".lproj/")
        ? ""
        : ", by itself or in " + base.toLanguageTag() + ".lproj or Base.lproj";
  }

  static boolean isCatalog(String name) {
    return Folders.foldName(name).endsWith("." + CATALOG_EXTENSION);
  }

  @Override
  public Map<Rule, TableCheck> checks() {
    return Map.of(
        Rule.PLACEHOLDER_MISMATCH,
        new ObjectSpecifierCheck(),
        Rule.PLACEHOLDER_STYLE,
        new PlaceholderStyleCheck(),
        Rule.UNKNOWN_ESCAPE,
        new DoubledEscapeCheck());
  }

  @Override
  public ShippedLocales shippedLocales(StringTable table, FileSnapshot snapshot)
      throws InvalidInputException {
    return XcodeLocales.of(table, localizationRootOf(table.base().files().get(0)), snapshot);
  }

  @Override
  public Optional<KeyLookupRecognizer> lookupRecognizer() {
    return Optional.of(FoundationLookups.INSTANCE);
  }

  @Override
  public Optional<SourceFileFormatter> formatter(String extension) {
    return switch (extension) {
      case "strings" -> Optional.of(StringsFormatter::format);
      case "stringsdict" -> Optional.of(PlistEditor::sort);
      default -> Optional.empty();
    };
  }

  @Override
  public Optional<CallRecognizer> callRecognizer() {
    return Optional.of(SwiftFormatCalls.INSTANCE);
  }

  @Override
  public Optional<RawEntryReader> rawEntryReader() {
    return Optional.of(new AppleRawEntryReader());
  }

  @Override
  public Optional<KeyRemover> keyRemover(String extension) {
    return Optional.of(
        switch (extension) {
          case "strings" -> StringsKeyRemover::removeKeys;
          case "stringsdict" -> PlistEditor::removeKeys;
          default -> CatalogKeyRemover::removeKeys;
        });
  }

  @Override
  public Optional<OverrideReader> overrideReader() {
    return Optional.of(new AppleOverrideReader());
  }

  @Override
  public List<ConversionTarget> conversionTargets() {
    return List.of(new StringsTarget(), new CatalogTarget());
  }
}
