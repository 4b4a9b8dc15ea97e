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
 * The places that could not be read. What stands there is a guess, so it is neither checked nor
 * shipped, even when the user has turned the rule {@code syntax} down.
 */
public final class ParseErrorIndex {
  private final Map<Path, List<Finding>> errorsByFile = new HashMap<>();

  /**
   * Takes the readers' findings. One that knows its locale is about an entry that is marked
   * already.
   */
  public ParseErrorIndex(List<Finding> findings) {
    for (Finding finding : findings) {
      Position position = finding.position();
      if (position != null && finding.isError() && finding.texts() == null) {
        errorsByFile.computeIfAbsent(position.path(), path -> new ArrayList<>()).add(finding);
      }
    }
  }

  /** Whether a key that this translation seems to lack may stand in a broken part of it. */
  public boolean hasErrorsIn(Translation translation) {
    return !errorsByFile.isEmpty()
        && translation.files().stream().anyMatch(errorsByFile::containsKey);
  }

  /** The table without the entries that an error stands in. */
  public StringTable removeBrokenEntries(StringTable table) {
    if (errorsByFile.isEmpty()) {
      return table;
    }
    return table.withTranslations(
        removeBrokenEntries(table.base()),
        table.translations().stream().map(this::removeBrokenEntries).toList());
  }

  private Translation removeBrokenEntries(Translation translation) {
    Set<String> broken = new HashSet<>();
    translation.files().stream()
        .filter(errorsByFile::containsKey)
        .forEach(file -> collectBrokenKeys(translation, file, broken));
    return broken.isEmpty()
        ? translation
        : translation.withoutEntries(entry -> broken.contains(entry.key()));
  }

  private void collectBrokenKeys(Translation translation, Path file, Set<String> broken) {
    TreeMap<Integer, String> keysByOffset = new TreeMap<>();
    for (TableEntry entry : translation.entries()) {
      if (entry.position().path().equals(file)) {
        keysByOffset.put(entry.position().offset(), entry.key());
      }
    }

    for (Finding error : errorsByFile.getOrDefault(file, List.of())) {
      String key = error.key();
      Map.Entry<Integer, String> before =
          keysByOffset.floorEntry(Objects.requireNonNull(error.position()).offset());
      if (key == null && before != null) {
        broken.add(before.getValue());
      } else if (key != null) {
        broken.add(key);
      }
    }
  }

  /** The table without its unknown texts, and the keys whose base text no arguments can fill. */
  public static StringTable removeUnusableEntries(StringTable table) {
    Predicate<TableEntry> unknown = entry -> entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN);
    Predicate<TableEntry> conflicting =
        entry ->
            !entry.isPlain() && !Signature.of(entry.text()).findMismatches(entry.text()).isEmpty();
    return table.withTranslations(
        table.base().withoutEntries(unknown.or(conflicting)),
        table.translations().stream().map(each -> each.withoutEntries(unknown)).toList());
  }
}
