package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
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
public final class Damage {
  private final Map<Path, List<Finding>> byFile = new HashMap<>();

  /**
   * Takes the readers' findings. One that knows its locale is about an entry that is marked
   * already.
   */
  public Damage(List<Finding> findings) {
    for (Finding finding : findings) {
      Position position = finding.position();
      if (position != null && finding.isError() && finding.wording() == null) {
        byFile.computeIfAbsent(position.path(), path -> new ArrayList<>()).add(finding);
      }
    }
  }

  /** Whether a key that this translation seems to lack may stand in a broken part of it. */
  public boolean touches(Translation translation) {
    return !byFile.isEmpty() && translation.files().stream().anyMatch(byFile::containsKey);
  }

  /** The table without the entries that an error stands in. */
  public Table repair(Table table) {
    if (byFile.isEmpty()) {
      return table;
    }
    return table.with(
        repair(table.base()), table.translations().stream().map(this::repair).toList());
  }

  private Translation repair(Translation translation) {
    Set<String> broken = new HashSet<>();
    translation.files().stream()
        .filter(byFile::containsKey)
        .forEach(file -> addBroken(translation, file, broken));
    return broken.isEmpty()
        ? translation
        : translation.without(entry -> broken.contains(entry.key()));
  }

  private void addBroken(Translation translation, Path file, Set<String> broken) {
    TreeMap<Integer, String> keysByOffset = new TreeMap<>();
    for (Entry entry : translation.entries()) {
      if (entry.position().path().equals(file)) {
        keysByOffset.put(entry.position().offset(), entry.key());
      }
    }

    for (Finding error : byFile.getOrDefault(file, List.of())) {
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
  public static Table shippable(Table table) {
    Predicate<Entry> unknown = entry -> entry.is(Entry.Mark.TEXT_UNKNOWN);
    Predicate<Entry> conflicting =
        entry -> !entry.isPlain() && !Signature.of(entry.text()).misfits(entry.text()).isEmpty();
    return table.with(
        table.base().without(unknown.or(conflicting)),
        table.translations().stream().map(each -> each.without(unknown)).toList());
  }
}
