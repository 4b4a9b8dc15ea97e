package dev.l10ngen.core.usage;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.LookupSite;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Drops the findings about a bundle's texts that the app's own lookups prove false. */
public final class LookupEvidenceFilter {
  private final Map<Path, StringTable> bundlesByFile = new HashMap<>();
  private final Set<String> undecidedKeys = new TreeSet<>();
  private final TextOptions options;
  private final String typeName;
  private final AppCode code;

  public LookupEvidenceFilter(
      List<StringTable> tables, TextOptions options, String typeName, AppCode code) {
    this.options = options;
    this.typeName = typeName;
    this.code = code;
    tables.stream()
        .filter(it -> it.bundle().isPresent())
        .forEach(
            table ->
                table
                    .baseAndTranslations()
                    .forEach(it -> it.files().forEach(file -> bundlesByFile.put(file, table))));
  }

  /**
   * Returns the report without those findings, and with one note for the keys whose lookups cannot
   * be followed.
   */
  public Report filter(Report report) {
    if (bundlesByFile.isEmpty()) {
      return report;
    }
    Report filtered =
        report.withFindings(report.findings().stream().filter(it -> !isFalse(it)).toList());
    return undecidedKeys.isEmpty()
        ? filtered
        : filtered.plus(
            Report.ofNote(
                "translations of these keys show an argument that the base text lacks, and it is not clear whether the code passes it: \""
                    + String.join("\", \"", undecidedKeys)
                    + "\". If it does, declare it with l10ngen:params."));
  }

  private boolean isFalse(Finding finding) {
    Position position = finding.position();
    String key = finding.key();
    if (position == null
        || key == null
        || (finding.rule() != Rule.APOSTROPHE && finding.rule() != Rule.PLACEHOLDER_MISMATCH)) {
      return false;
    }
    StringTable table = bundlesByFile.get(position.path());
    if (table == null || !table.base().hasKey(key)) {
      return false;
    }
    Signature signature = table.base().entry(key).orElseThrow().signature();
    return table.baseAndTranslations().stream()
        .flatMap(it -> it.entry(key).stream())
        .filter(it -> it.position().path().equals(position.path()))
        .anyMatch(
            entry ->
                finding.rule() == Rule.APOSTROPHE
                    ? keepsApostrophes(entry, signature)
                    : getsExtraArguments(entry, signature, table));
  }

  /**
   * Returns whether a translation shows further arguments, and every lookup that can be read passes
   * them.
   */
  private boolean getsExtraArguments(TableEntry entry, Signature signature, StringTable table) {
    if (signature.findMismatches(entry.text()).isEmpty()
        || !signature.lacksOnlyExtraArguments(entry.text())
        || (code.hasSources()
            && code.usageIndex().value().identifiers().contains(typeName + entry.key()))) {
      return false;
    }
    int needed = Signature.of(entry.text()).parameters().size();
    List<LookupSite> sites =
        sitesOf(entry).stream()
            .filter(
                it ->
                    it.kind() != LookupSite.Kind.UNKNOWN && it.kind() != LookupSite.Kind.NLS_FIELD)
            .toList();
    if (sites.isEmpty() && !sitesOf(entry).isEmpty()) {
      undecidedKeys.add(entry.key());
      return true;
    }
    // A framework passes arguments of its own for the keys that it reads, as Spring passes the
    // field for NotBlank.
    return sites.isEmpty()
        ? KeyConventions.of(table).isUsed(entry.key())
        : sites.stream().allMatch(it -> it.argumentCount() >= needed);
  }

  /**
   * Returns whether readers see the text's lone apostrophes, because {@code MessageFormat} never
   * gets it.
   */
  private boolean keepsApostrophes(TableEntry entry, Signature signature) {
    Set<LookupSite.Kind> kinds =
        sitesOf(entry).stream().map(LookupSite::kind).collect(Collectors.toSet());
    if (kinds.contains(LookupSite.Kind.NLS_FIELD)) {
      return !kinds.contains(LookupSite.Kind.FORMATTED)
          && (signature.parameters().isEmpty() || isUnquotedForNls(entry.displayText()));
    }
    return signature.parameters().isEmpty()
        && options.apostrophes() == TextOptions.Apostrophes.AUTO
        && kinds.equals(Set.of(LookupSite.Kind.UNFORMATTED));
  }

  /** {@code NLS.bind} takes a lone apostrophe as a quote only if another one follows. */
  private static boolean isUnquotedForNls(String text) {
    int offset = text.indexOf('\'');
    while (offset >= 0 && text.startsWith("''", offset)) {
      offset = text.indexOf('\'', offset + 2);
    }
    return offset < 0 || text.indexOf('\'', offset + 1) < 0;
  }

  private List<LookupSite> sitesOf(TableEntry entry) {
    return code.hasSources() ? code.lookupSitesOf(entry.key()) : List.of();
  }
}
