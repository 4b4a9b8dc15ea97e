package dev.l10ngen.core.usage.calls;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.KeyConventions;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.ResultUse;
import dev.l10ngen.core.usage.code.UsageIndex;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Drops the findings about a table's texts that the app's own lookups prove false. */
public final class LookupEvidenceFilter {
  private static final Set<Rule> DISPUTABLE_RULES =
      Set.of(Rule.APOSTROPHE, Rule.PLACEHOLDER_MISMATCH, Rule.PLACEHOLDER_STYLE);

  private final Map<Path, StringTable> tablesByFile = new HashMap<>();
  private final Set<String> undecidedKeys = new TreeSet<>();
  private final Function<StringTable, Optional<CallRecognizer>> recognizers;
  private final TextOptions options;
  private final String typeName;
  private final Workspace workspace;

  public LookupEvidenceFilter(
      List<StringTable> tables,
      Function<StringTable, Optional<CallRecognizer>> recognizers,
      TextOptions options,
      String typeName,
      Workspace workspace) {
    this.recognizers = recognizers;
    this.options = options;
    this.typeName = typeName;
    this.workspace = workspace;
    tables.stream()
        .filter(it -> it.bundle().isPresent() || workspace.code().hasSources())
        .forEach(
            table ->
                table
                    .baseAndTranslations()
                    .forEach(it -> it.files().forEach(file -> tablesByFile.put(file, table))));
  }

  /**
   * Returns the report without those findings, and with one note for the keys whose lookups cannot
   * be followed.
   */
  public Report filter(Report report) {
    if (tablesByFile.isEmpty()) {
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
    if (position == null || key == null || !DISPUTABLE_RULES.contains(finding.rule())) {
      return false;
    }
    StringTable table = tablesByFile.get(position.path());
    if (table == null || !table.base().hasKey(key)) {
      return false;
    }
    if (finding.rule() == Rule.PLACEHOLDER_STYLE || table.bundle().isEmpty()) {
      return isFormattedByApp(finding, table.base().entry(key).orElseThrow(), table);
    }
    Signature signature = table.base().entry(key).orElseThrow().signature();
    return table.baseAndTranslations().stream()
        .flatMap(it -> it.entry(key).stream())
        .filter(it -> it.position().path().equals(position.path()))
        .anyMatch(
            entry ->
                finding.rule() == Rule.APOSTROPHE
                    ? keepsApostrophes(entry, signature, table)
                    : getsExtraArguments(entry, signature, table));
  }

  /** Returns whether the app only fetches a text's pattern, and fills it in by rules of its own. */
  private boolean isFormattedByApp(Finding finding, TableEntry entry, StringTable table) {
    if (recognizers.apply(table).filter(it -> it.needsPlatformFormatting(finding)).isEmpty()) {
      return false;
    }
    List<Lookup> lookups = lookupsOf(entry, table);
    return !lookups.isEmpty()
        && lookups.stream().allMatch(it -> it.isFormattedAround() || it.mayBeFormattedLater());
  }

  /** Returns whether a translation shows further arguments, and no lookup is known to lack them. */
  private boolean getsExtraArguments(TableEntry entry, Signature signature, StringTable table) {
    Optional<UsageIndex> index = usageIndex();
    if (signature.findMismatches(entry.text()).isEmpty()
        || !signature.lacksOnlyExtraArguments(entry.text())
        || index.filter(it -> it.identifiers().contains(typeName + entry.key())).isPresent()) {
      return false;
    }
    int needed = Signature.of(entry.text()).parameters().size();
    List<Lookup> lookups =
        lookupsOf(entry, table).stream()
            .map(Lookup::withoutLocale)
            .filter(it -> !it.mayBeFormattedLater())
            .toList();
    if (!lookups.isEmpty()) {
      return lookups.stream().allMatch(it -> it.passes(needed));
    }
    if (index.filter(it -> it.literals().contains(entry.key())).isPresent()) {
      undecidedKeys.add(entry.key());
      return true;
    }
    // A framework passes arguments of its own for the keys that it reads, as Spring passes the
    // field for NotBlank.
    return KeyConventions.of(table).isUsed(entry.key());
  }

  /**
   * Returns whether readers see the text's lone apostrophes, because {@code MessageFormat} never
   * gets it.
   */
  private boolean keepsApostrophes(TableEntry entry, Signature signature, StringTable table) {
    List<Lookup> lookups = lookupsOf(entry, table);
    if (usageIndex().filter(it -> it.textCalls().isEclipseField(entry.key())).isPresent()) {
      return lookups.stream().noneMatch(it -> it.call().callee().method().equals("format"))
          && (signature.parameters().isEmpty() || isUnquotedForNls(entry.displayText()));
    }
    return signature.parameters().isEmpty()
        && options.apostrophes() == TextOptions.Apostrophes.AUTO
        && !lookups.isEmpty()
        && lookups.stream().allMatch(LookupEvidenceFilter::isUnformatted);
  }

  // A wrapper may format every text, so only the platform's own lookups count.
  private static boolean isUnformatted(Lookup lookup) {
    return !lookup.isWrapper()
        && lookup.arguments().isEmpty()
        && (lookup.call().callee().isTemplate()
            || lookup.call().result() instanceof ResultUse.PassedTo);
  }

  /** {@code NLS.bind} takes a lone apostrophe as a quote only if another one follows. */
  private static boolean isUnquotedForNls(String text) {
    int offset = text.indexOf('\'');
    while (offset >= 0 && text.startsWith("''", offset)) {
      offset = text.indexOf('\'', offset + 2);
    }
    return offset < 0 || text.indexOf('\'', offset + 1) < 0;
  }

  private Optional<UsageIndex> usageIndex() {
    return Optional.of(workspace.code())
        .filter(AppCode::hasSources)
        .map(it -> it.usageIndex().value());
  }

  private List<Lookup> lookupsOf(TableEntry entry, StringTable table) {
    Optional<CallRecognizer> recognizer =
        recognizers.apply(table).filter(it -> workspace.code().hasSources());
    return recognizer.isEmpty()
        ? List.of()
        : workspace
            .snapshot()
            .computeIfAbsent(
                List.of(LookupEvidenceFilter.class, recognizer.get()),
                () ->
                    new LookupFinder(recognizer.get(), key -> true, workspace.code())
                        .candidates().stream().collect(Collectors.groupingBy(Lookup::key)))
            .getOrDefault(entry.key(), List.of());
  }
}
