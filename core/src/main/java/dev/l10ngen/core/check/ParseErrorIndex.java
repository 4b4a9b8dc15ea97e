package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Records where files could not be parsed. An entry at such a place is only a guess, so it is
 * neither checked nor shipped, even if the user has lowered the severity of the rule {@code
 * syntax}.
 */
public final class ParseErrorIndex {
  private final Map<Path, List<Finding>> errorsByFile = new HashMap<>();

  /**
   * Indexes the errors among the findings from reading. An error that has a locale is skipped,
   * because its entry is already flagged.
   */
  public ParseErrorIndex(List<Finding> findings) {
    for (Finding finding : findings) {
      Position position = finding.position();
      if (position != null && finding.isError() && finding.texts() == null) {
        errorsByFile.computeIfAbsent(position.path(), path -> new ArrayList<>()).add(finding);
      }
    }
  }

  /**
   * Returns whether a file of the translation has a parse error. If so, a key that seems to be
   * missing may be in the part that could not be parsed.
   */
  public boolean hasErrorsIn(Translation translation) {
    return !errorsByFile.isEmpty()
        && translation.files().stream().anyMatch(errorsByFile::containsKey);
  }

  /** Returns the table without the entries that contain a parse error. */
  public StringTable removeBrokenEntries(StringTable table) {
    if (errorsByFile.isEmpty()) {
      return table;
    }
    return table.withTranslations(
        removeBrokenEntries(table.base()),
        table.translations().stream().map(this::removeBrokenEntries).toList());
  }

  private Translation removeBrokenEntries(Translation translation) {
    Set<String> brokenKeys = new HashSet<>();
    translation.files().stream()
        .filter(errorsByFile::containsKey)
        .forEach(file -> collectBrokenKeys(translation, file, brokenKeys));
    return brokenKeys.isEmpty()
        ? translation
        : translation.withoutEntries(entry -> brokenKeys.contains(entry.key()));
  }

  private void collectBrokenKeys(Translation translation, Path file, Set<String> brokenKeys) {
    TreeMap<Integer, String> keysByOffset = new TreeMap<>();
    for (TableEntry entry : translation.entries()) {
      if (entry.position().path().equals(file)) {
        keysByOffset.put(entry.position().offset(), entry.key());
      }
    }

    for (Finding error : errorsByFile.getOrDefault(file, List.of())) {
      String key = error.key();
      Map.Entry<Integer, String> precedingKey =
          keysByOffset.floorEntry(Objects.requireNonNull(error.position()).offset());
      if (key == null && precedingKey != null) {
        brokenKeys.add(precedingKey.getValue());
      } else if (key != null) {
        brokenKeys.add(key);
      }
    }
  }

  /**
   * Returns the table without the entries whose text is unknown, and without the base entries that
   * use one argument with conflicting types.
   */
  public static StringTable removeUnusableEntries(StringTable table) {
    Predicate<TableEntry> unknown = entry -> entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN);
    Predicate<TableEntry> conflicting =
        entry ->
            !entry.isPlain() && !Signature.of(entry.text()).findMismatches(entry.text()).isEmpty();
    return table.withTranslations(
        table.base().withoutEntries(unknown.or(conflicting)),
        table.translations().stream()
            .map(translation -> translation.withoutEntries(unknown))
            .toList());
  }
}
