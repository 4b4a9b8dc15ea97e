package dev.l10ngen.core.override;

import dev.l10ngen.core.compile.ClassSchema;
import dev.l10ngen.core.compile.TableSchema;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.locale.LocaleNames;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Reads overrides that an app supplies as strings, such as the rows of its database. */
public record OverrideMapReader(ClassSchema schema) {
  /** The path that the findings about such texts have. */
  public static final Path NO_FILE = Path.of("");

  private static final Problem UNSUPPORTED =
      new Problem(
          Rule.SETUP,
          "the format of the table \"{0}\" cannot be overridden",
          "Change its files, and compile them.");
  private static final Problem NO_LANGUAGE =
      new Problem(
          Rule.UNKNOWN_LOCALE,
          "\"{0}\" is not a locale",
          "Use Locale.forLanguageTag, as in \"de-CH\", or Locale.ROOT.");
  private static final Problem AMBIGUOUS_KEY =
      new Problem(Rule.DUPLICATE_KEY, "\"{0}\" is a key of several tables", "Specify the table.");

  /**
   * Reads the texts of each locale, by key.
   *
   * @param tables the tables that the keys may belong to
   */
  public Outcome<OverrideSet> read(
      List<TableSchema> tables, Map<Locale, ? extends Map<String, String>> texts) {
    List<Finding> findings = new ArrayList<>();
    List<OverrideSet> sets = new ArrayList<>();
    // The root comes first, because the base locale's own texts win where the two are the same.
    for (Locale given :
        texts.keySet().stream().sorted(Comparator.comparing(Locale::toString)).toList()) {
      try {
        Map<String, String> byKey = new TreeMap<>(Objects.requireNonNull(texts.get(given)));
        InputLimit.KEYS.check(byKey.size(), Position.of(NO_FILE));
        InputLimit.FILE_SIZE.check(
            byKey.values().stream().mapToLong(String::length).sum(), Position.of(NO_FILE));
        Locale locale = normalize(given);
        Map<String, Map<String, String>> byTable = groupByTable(tables, byKey, findings);
        for (TableSchema table : tables) {
          if (byTable.containsKey(table.table().name())) {
            sets.add(
                readLocale(table, locale, byTable.get(table.table().name()))
                    .collectFindingsInto(findings));
          }
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding().withSeverity(Severity.ERROR));
      }
    }
    return new Outcome<>(OverrideSet.merge(schema, sets), findings);
  }

  /** Spells a locale as the names of files are parsed, so that "iw" is "he". */
  private static Locale normalize(Locale locale) throws InvalidInputException {
    if (locale.equals(Locale.ROOT)) {
      return locale;
    }
    Locale normal =
        LocaleNames.parse(locale.stripExtensions().toLanguageTag())
            .orElse(Locale.forLanguageTag(locale.toLanguageTag()));
    if (normal.getLanguage().isEmpty() || normal.getLanguage().equals("und")) {
      throw new InvalidInputException(NO_LANGUAGE.withoutPosition(locale.toString()));
    }
    return normal;
  }

  private static Map<String, Map<String, String>> groupByTable(
      List<TableSchema> tables, Map<String, String> byKey, List<Finding> findings) {
    Map<String, Map<String, String>> byTable = new HashMap<>();
    byKey.forEach(
        (key, text) -> {
          List<TableSchema> owners =
              tables.stream().filter(it -> it.keys().containsKey(key)).toList();
          if (owners.size() > 1) {
            findings.add(
                AMBIGUOUS_KEY.withoutPosition(key).withKey(key).withSeverity(Severity.ERROR));
          } else if (!tables.isEmpty()) {
            // The first table reports an unknown key.
            byTable
                .computeIfAbsent(
                    (owners.isEmpty() ? tables : owners).get(0).table().name(),
                    unused -> new LinkedHashMap<>())
                .put(key, text);
          }
        });
    return byTable;
  }

  private Outcome<OverrideSet> readLocale(
      TableSchema table, Locale locale, Map<String, String> byKey) throws InvalidInputException {
    OverrideReader reader =
        table
            .origin()
            .format()
            .overrideReader()
            .orElseThrow(
                () -> new InvalidInputException(UNSUPPORTED.withoutPosition(table.table().name())));
    List<Finding> findings = new ArrayList<>();
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    byKey.forEach(
        (key, text) -> {
          Position position = new SourceFile(NO_FILE, text).positionAt(0);
          entries.put(
              key,
              reader
                  .readText(
                      locale,
                      new SourceText(key, position),
                      new SourceText(text, position),
                      table.table())
                  .collectFindingsInto(findings));
        });
    return new OverrideCompiler(schema, table)
        .compile(new Translation(locale, List.of(NO_FILE), entries), findings);
  }
}
