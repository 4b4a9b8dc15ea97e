package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.check.Damage;
import dev.l10ngen.processor.kinds.strings.formats.Format;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.uses.KeyUses;
import dev.l10ngen.processor.kinds.strings.uses.Lookups;
import dev.l10ngen.processor.kinds.strings.uses.UndefinedKeys;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.usage.AppCode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds the keys that the code asks for against all the tables that it could mean. */
record UndefinedStage(StringsKind kind, Workspace workspace) {
  Report run(List<Outcome<TableSet>> given) {
    AppCode code = workspace.code();
    if (!code.hasSources()) {
      return Report.EMPTY;
    }
    Report unreadable = Report.of(code.mentions().findings());
    if (!workspace.settings().reports(Rule.UNDEFINED_KEY)) {
      return unreadable;
    }
    UndefinedKeys keys = new UndefinedKeys();
    Set<Path> seen = new HashSet<>();
    Set<Lookups> platforms = new LinkedHashSet<>();
    for (Outcome<TableSet> read : given) {
      define(read, keys);
      for (Table table : read.value().tables()) {
        table.locales().forEach(each -> seen.addAll(each.files()));
        read.value().formatOf(table).lookups().ifPresent(platforms::add);
      }
    }
    defineOthers(seen, keys);
    Report found = keys.among(KeyUses.of(List.copyOf(platforms), workspace).all(), code);
    Report all = unreadable.plus(found);
    return all.withFindings(workspace.settings().apply(all.findings()));
  }

  private static void define(Outcome<TableSet> read, UndefinedKeys keys) {
    Damage damage = new Damage(read.findings());
    read.value().tables().forEach(table -> keys.define(table, damage.touches(table.base())));
  }

  /** The app also has the tables among its sources that this run was not asked about. */
  private void defineOthers(Set<Path> seen, UndefinedKeys keys) {
    Formats formats = kind.formats();
    List<Path> others =
        workspace
            .code()
            .paths(
                file ->
                    !seen.contains(file) && formats.of(file).flatMap(Format::lookups).isPresent());
    Map<Path, List<Path>> byRoot = others.stream().collect(Collectors.groupingBy(Path::getRoot));
    try {
      for (List<String> names : kind.divide(byRoot, workspace.snapshot())) {
        Inputs inputs =
            Inputs.from(Path.of("").toAbsolutePath(), names, Optional.empty()).only(names);
        define(
            kind.read(
                Request.toRead(inputs, Options.NONE.with(Options.ALL_LOCALES, true)), workspace),
            keys);
      }
    } catch (Refusal refusal) {
      throw new IllegalStateException("Only a wrong option is refused", refusal);
    }
  }
}
