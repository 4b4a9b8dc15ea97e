package dev.l10ngen.processor.testing;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.kinds.strings.TableSet;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads files through the pipeline's first stages, without a compiler. */
public final class Tables {
  private Tables() {}

  public static Outcome<List<Table>> read(Path root, String... inputs) {
    Inputs named = Inputs.from(root, List.of(), Optional.empty()).only(List.of(inputs));
    Request request = Request.toRead(named, Options.NONE.with(Options.ALL_LOCALES, true));
    try {
      Outcome<TableSet> read = new StringsKind().read(request, Workspace.of(Settings.DEFAULT));
      return new Outcome<>(read.value().tables(), read.findings());
    } catch (Refusal refusal) {
      throw new AssertionError(refusal);
    }
  }

  /** Each key's text as its author wrote it. */
  public static Map<String, String> texts(Map<String, Entry> entries) {
    Map<String, String> texts = new LinkedHashMap<>();
    entries.forEach((key, entry) -> texts.put(key, entry.text().source().text()));
    return texts;
  }

  /** A finding as {@code line:column message}. */
  public static List<String> brief(List<Finding> findings) {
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
