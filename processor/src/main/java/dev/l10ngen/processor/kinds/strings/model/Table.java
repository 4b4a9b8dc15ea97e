package dev.l10ngen.processor.kinds.strings.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * All that the files of one name say, such as {@code Localizable}.
 *
 * @param forCode whether code asks for its keys, rather than the system or another tool
 * @param translations every locale but the base, by language tag
 * @param absent the locales that have a folder, but no file of this table in it
 */
public record Table(
    String name,
    Layout layout,
    boolean forCode,
    Translation base,
    List<Translation> translations,
    List<Absent> absent,
    Inheritance inheritance) {
  /** What tells a table's locales apart on the disk. */
  public enum Layout {
    ONE_FILE,
    FILE_FOR_EACH_LOCALE,
    FOLDER_FOR_EACH_LOCALE
  }

  /** A file that a locale's folder lacks. */
  public record Absent(Locale locale, Path expectedFile) {}

  public Table(
      String name,
      Layout layout,
      boolean forCode,
      Translation base,
      List<Translation> translations,
      List<Absent> absent) {
    this(name, layout, forCode, base, translations, absent, Inheritance.CLDR);
  }

  public Table(String name, Layout layout, Translation base, List<Translation> translations) {
    this(name, layout, true, base, translations, List.of());
  }

  public Table with(Translation otherBase, List<Translation> others) {
    return new Table(name, layout, forCode, otherBase, others, absent, inheritance);
  }

  /** This table, as one whose keys and base texts are defined by something other than code. */
  public Table notForCode() {
    return new Table(name, layout, false, base, translations, absent, inheritance);
  }

  public boolean isOneFile() {
    return layout == Layout.ONE_FILE;
  }

  /** The base, and then the translations. */
  public List<Translation> locales() {
    return Stream.concat(Stream.of(base), translations.stream()).toList();
  }
}
