package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.check.Checks;
import dev.l10ngen.processor.kinds.strings.check.Damage;
import dev.l10ngen.processor.kinds.strings.check.Echoes;
import dev.l10ngen.processor.kinds.strings.check.EntryComments;
import dev.l10ngen.processor.kinds.strings.uses.KeyMentions;
import dev.l10ngen.processor.kinds.strings.uses.Lookups;
import dev.l10ngen.processor.kinds.strings.uses.UnusedKeys;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.usage.AppCode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * Checks the tables, lets the settings judge the findings, and says what is fit to generate from.
 */
final class CheckStage {
  private CheckStage() {}

  static Checked<TableSet> run(Outcome<TableSet> read, Workspace workspace) {
    Settings settings = workspace.settings();
    Damage damage = new Damage(read.findings());
    TableSet sound = read.value().map(damage::repair);
    Report checked =
        Checks.run(sound.tables(), table -> sound.formatOf(table).checks(), damage, settings);
    List<Lookups> platforms =
        sound.tables().stream()
            .flatMap(table -> sound.formatOf(table).lookups().stream())
            .distinct()
            .toList();
    Report usage = new UnusedKeys(platforms, sound.names(), workspace).in(sound.tables());
    EntryComments comments = new EntryComments(read.value().tables());
    // Several tables can share a folder, and each then says what is wrong with it.
    List<Finding> findings = new ArrayList<>(new LinkedHashSet<>(read.findings()));
    findings.addAll(comments.slips());
    checked.findings().stream()
        .filter(it -> !isLive(it, sound, workspace.code()))
        .forEach(findings::add);
    findings.addAll(usage.findings());
    Report report =
        new Report(
            settings.apply(comments.heed(Echoes.removed(findings, sound.tables()))),
            checked.coverage(),
            checked.plus(usage).notes());
    // After an error nothing ships, and a broken key's accessor spares its callers more errors.
    return new Checked<>(report.failed() ? read.value() : sound.map(Damage::shippable), report);
  }

  /** A translation that code asks for is shown, whether or not the base has its key. */
  private static boolean isLive(Finding finding, TableSet set, AppCode code) {
    String key = finding.key();
    return finding.rule() == Rule.REDUNDANT_KEY
        && key != null
        && code.hasSources()
        && new KeyMentions(code.mentions().value(), set.names().separator()).asText(key);
  }
}
