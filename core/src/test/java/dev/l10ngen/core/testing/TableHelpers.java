package dev.l10ngen.core.testing;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.engine.TableSetReader;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.settings.TextOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads tables as a check does, without a compiler or a command. */
public final class TableHelpers {
  private TableHelpers() {}

  public static Outcome<List<StringTable>> read(Path root, String... inputs) {
    return readSet(root, ReadScope.CHECK_ONLY, inputs).map(TableSet::tables);
  }

  public static Outcome<TableSet> readSet(Path root, ReadScope scope, String... inputs) {
    InputPaths named =
        InputPaths.from(root, List.of(), Optional.empty()).withExactNames(List.of(inputs));
    TableRequest request =
        new TableRequest(named, TextOptions.DEFAULT, Optional.empty(), scope, new FileSnapshot());
    try {
      return TableSetReader.read(KnownFormats.ALL, request, "L10n");
    } catch (InvalidInputException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns each key's text as written in the source file. */
  public static Map<String, String> sourceTexts(Map<String, TableEntry> entries) {
    Map<String, String> texts = new LinkedHashMap<>();
    entries.forEach((key, entry) -> texts.put(key, entry.text().source().text()));
    return texts;
  }

  /** Formats each finding as {@code line:column message}. */
  public static List<String> summarizeFindings(List<Finding> findings) {
    return findings.stream()
        .map(
            finding ->
                finding.position() == null
                    ? finding.message()
                    : finding.position().line()
                        + ":"
                        + finding.position().column()
                        + " "
                        + finding.message())
        .toList();
  }
}
