package dev.l10ngen.core.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A named set of localized texts in all its locales, such as {@code Localizable}.
 *
 * @param usedByCode whether the app's code looks up its keys, rather than the system or another
 *     tool
 * @param translations every locale except the base, sorted by language tag
 * @param missingFiles the locales that have a folder, but no file for this table in it
 * @param bundle present if the table is a resource bundle
 * @param notes one sentence for each guess that was made from mixed evidence
 */
public record StringTable(
    String name,
    Layout layout,
    boolean usedByCode,
    Translation base,
    List<Translation> translations,
    List<MissingLocaleFile> missingFiles,
    LocaleInheritance inheritance,
    Optional<BundleInfo> bundle,
    List<String> notes) {
  /** How a table's locales are divided among files and folders. */
  public enum Layout {
    SINGLE_FILE,
    FILE_PER_LOCALE,
    FOLDER_PER_LOCALE
  }

  /** A file of this table that is missing from a locale's folder. */
  public record MissingLocaleFile(Locale locale, Path expectedFile) {}

  public StringTable(
      String name,
      Layout layout,
      boolean usedByCode,
      Translation base,
      List<Translation> translations,
      List<MissingLocaleFile> missingFiles) {
    this(name, layout, usedByCode, base, translations, missingFiles, LocaleInheritance.CLDR);
  }

  public StringTable(
      String name,
      Layout layout,
      boolean usedByCode,
      Translation base,
      List<Translation> translations,
      List<MissingLocaleFile> missingFiles,
      LocaleInheritance inheritance) {
    this(
        name,
        layout,
        usedByCode,
        base,
        translations,
        missingFiles,
        inheritance,
        Optional.empty(),
        List.of());
  }

  public StringTable(String name, Layout layout, Translation base, List<Translation> translations) {
    this(name, layout, true, base, translations, List.of());
  }

  public StringTable withName(String newName) {
    return new StringTable(
        newName, layout, usedByCode, base, translations, missingFiles, inheritance, bundle, notes);
  }

  public StringTable withTranslations(Translation newBase, List<Translation> newTranslations) {
    return new StringTable(
        name,
        layout,
        usedByCode,
        newBase,
        newTranslations,
        missingFiles,
        inheritance,
        bundle,
        notes);
  }

  /** Returns a copy that neither has nor misses the translations that match {@code unwanted}. */
  public StringTable withoutLocales(Predicate<Locale> unwanted) {
    return new StringTable(
        name,
        layout,
        usedByCode,
        base,
        translations.stream().filter(it -> !unwanted.test(it.locale())).toList(),
        missingFiles.stream().filter(it -> !unwanted.test(it.locale())).toList(),
        inheritance,
        bundle,
        notes);
  }

  /** Returns a copy with its platform's rules, which a compiled class does not store. */
  public StringTable withRules(
      LocaleInheritance.ParentResolver parents, Optional<BundleInfo> newBundle) {
    return new StringTable(
        name,
        layout,
        usedByCode,
        base,
        translations,
        missingFiles,
        new LocaleInheritance(parents, Optional.empty()),
        newBundle,
        notes);
  }

  /**
   * Returns a copy whose keys and base texts count as defined outside the app's code, for example
   * by an interface file.
   */
  public StringTable asNotUsedByCode() {
    return new StringTable(
        name, layout, false, base, translations, missingFiles, inheritance, bundle, notes);
  }

  /** Returns whether {@code ResourceBundle}'s candidates decide which files a locale reads. */
  public boolean followsCandidates() {
    return bundle.filter(BundleInfo::hasBundleNames).isPresent();
  }

  /**
   * Returns whether {@code ResourceBundle.getBundle} could find this table by a name such as {@code
   * shop.messages}.
   */
  public boolean hasBaseName(String baseName) {
    String path = baseName.replace('.', '/').replaceFirst("^/", "");
    String fileName = path.substring(path.lastIndexOf('/') + 1);
    String file = base.files().get(0).toString().replace('\\', '/');
    int nameStart = file.lastIndexOf('/') + 1;
    return (file.startsWith(fileName + ".", nameStart)
            || (file.startsWith(fileName + "_", nameStart) && name.endsWith(fileName)))
        && (file.substring(0, nameStart) + fileName).endsWith("/" + path);
  }

  public boolean isBaseGuessed() {
    return bundle.filter(BundleInfo::isBaseGuessed).isPresent();
  }

  public boolean isSingleFile() {
    return layout == Layout.SINGLE_FILE;
  }

  /** Returns the base, followed by the translations. */
  public List<Translation> baseAndTranslations() {
    return Stream.concat(Stream.of(base), translations.stream()).toList();
  }
}
