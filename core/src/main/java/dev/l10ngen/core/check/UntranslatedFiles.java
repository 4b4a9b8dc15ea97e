package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Recognizes the base files that no locale translates, such as a file of settings. */
final class UntranslatedFiles {
  private static final Pattern UNTRANSLATABLE_NAME =
      Pattern.compile("(?i)(un|non|not|(?<![a-z])no|don.?t)[-_ ]?(translat|locali[sz])");

  private static final Problem UNTRANSLATED_FILE =
      new Problem(
          Rule.MISSING_KEY,
          "no locale translates any text of {0}",
          "Translate its texts. If they are the same in every language, mark them as not translatable, or put \"donottranslate\" in the file's name.");

  private static final Problem UNTRANSLATED_TABLE =
      new Problem(
          Rule.MISSING_FILE,
          "no locale translates the table \"{0}\"",
          "Translate it. If its texts are the same in every language, put \"DoNotTranslate\" in its name.");

  private UntranslatedFiles() {}

  /** Returns whether the name of a table or file says that it is not to be translated. */
  static boolean isUntranslatableName(String name) {
    return UNTRANSLATABLE_NAME.matcher(name).find();
  }

  /**
   * Returns the translatable entries of each base file that no locale translates. Files are told
   * apart by name, because a file of the same name in another folder overrides single keys.
   */
  static Collection<List<TableEntry>> entriesByFile(TableComparison tableComparison) {
    Map<Path, String> names = new HashMap<>();
    Map<String, List<TableEntry>> entriesByName = new LinkedHashMap<>();
    for (TableEntry entry : tableComparison.translatableEntries()) {
      String name = names.computeIfAbsent(entry.position().path(), Folders::nameOf);
      entriesByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(entry);
    }
    List<Translation> translations = tableComparison.table().translations();
    entriesByName
        .values()
        .removeIf(
            entries ->
                entries.stream().anyMatch(it -> TableComparison.anyHasKey(translations, it.key())));
    return entriesByName.values();
  }

  static Finding fileFinding(StringTable table, Path file) {
    return inBase(table, UNTRANSLATED_FILE.at(Position.of(file), Folders.nameOf(file)));
  }

  static Finding tableFinding(StringTable table) {
    return inBase(
        table, UNTRANSLATED_TABLE.at(Position.of(table.base().files().get(0)), table.name()));
  }

  /** Names the base locale, because a baseline entry without a locale would accept every locale. */
  private static Finding inBase(StringTable table, Finding finding) {
    return finding.withTexts(new Finding.LocaleTexts(table.base().locale(), "", ""));
  }
}
