package dev.l10ngen.core.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * All that the files of one name say, such as {@code Localizable}.
 *
 * @param usedByCode whether code asks for its keys, rather than the system or another tool
 * @param translations every locale but the base, by language tag
 * @param missingFiles the locales that have a folder, but no file of this table in it
 */
public record StringTable(
    String name,
    Layout layout,
    boolean usedByCode,
    Translation base,
    List<Translation> translations,
    List<MissingLocaleFile> missingFiles,
    LocaleInheritance inheritance) {
  /** What tells a table's locales apart on the disk. */
  public enum Layout {
    SINGLE_FILE,
    FILE_PER_LOCALE,
    FOLDER_PER_LOCALE
  }

  /** A file that a locale's folder lacks. */
  public record MissingLocaleFile(Locale locale, Path expectedFile) {}

  public StringTable(
      String name,
      Layout layout,
      boolean forCode,
      Translation base,
      List<Translation> translations,
      List<MissingLocaleFile> absent) {
    this(name, layout, forCode, base, translations, absent, LocaleInheritance.CLDR);
  }

  public StringTable(String name, Layout layout, Translation base, List<Translation> translations) {
    this(name, layout, true, base, translations, List.of());
  }

  public StringTable withTranslations(Translation otherBase, List<Translation> others) {
    return new StringTable(name, layout, usedByCode, otherBase, others, missingFiles, inheritance);
  }

  /** This table, as one whose keys and base texts are defined by something other than code. */
  public StringTable asNotUsedByCode() {
    return new StringTable(name, layout, false, base, translations, missingFiles, inheritance);
  }

  public boolean isSingleFile() {
    return layout == Layout.SINGLE_FILE;
  }

  /** The base, and then the translations. */
  public List<Translation> baseAndTranslations() {
    return Stream.concat(Stream.of(base), translations.stream()).toList();
  }
}
