package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.JsonNodeReader;
import dev.l10ngen.core.locale.LocaleNames;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.printf.PrintfDialect;
import dev.l10ngen.core.syntax.printf.PrintfFeature;
import dev.l10ngen.core.syntax.printf.PrintfOrigin;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Reads a String Catalog ({@code .xcstrings}), a JSON file that contains a table in all its
 * locales.
 */
public final class CatalogReader {
  private static final PrintfParseOptions PARSE_OPTIONS =
      PrintfParseOptions.of(PrintfDialect.CATALOG);
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Locale, EntryCollector> collectorsByLocale =
      new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
  private final Map<String, Optional<Locale>> localesByCode = new HashMap<>();
  private final Locale sourceLocale;

  private CatalogReader(Locale source) {
    this.sourceLocale = source;
  }

  /** Returns the catalog's table, with the source language as its base locale. */
  public static Outcome<StringTable> read(InputFile file) throws InvalidInputException {
    DataNode.Dict root = JsonNodeReader.read(file.decode()).asDict("a String Catalog");
    String version = root.getText("version");
    if (!version.isEmpty() && !version.equals("1") && !version.startsWith("1.")) {
      Position position = root.get("version").orElseThrow().position();
      throw new InvalidInputException(
          AppleReadProblems.UNSUPPORTED_CATALOG_VERSION.at(position, version));
    }
    Optional<Locale> source = LocaleNames.parse(root.getText("sourceLanguage"));
    if (source.isEmpty() && root.get("sourceLanguage").isPresent()) {
      throw new InvalidInputException(
          AppleReadProblems.INVALID_SOURCE_LANGUAGE.at(
              root.get("sourceLanguage").orElseThrow().position(), root.getText("sourceLanguage")));
    }
    if (source.isEmpty() || root.get("strings").isEmpty()) {
      String missingField = source.isEmpty() ? "sourceLanguage" : "strings";
      throw new InvalidInputException(
          AppleReadProblems.NOT_A_CATALOG.at(root.position(), missingField));
    }
    CatalogReader reader = new CatalogReader(source.get());
    Map<String, DataNode.Member> keys = new LinkedHashMap<>();
    for (DataNode.Member key : EntryNodes.membersWithinKeyLimit(root.getDict("strings"))) {
      DataNode.Member earlier = keys.put(key.name(), key);
      if (earlier != null) {
        reader.findings.add(
            EntryCollector.duplicateKeyFinding(key.name(), earlier.position(), key.position()));
      }
    }
    for (DataNode.Member key : keys.values()) {
      try {
        reader.readEntry(key);
      } catch (InvalidInputException e) {
        reader.findings.add(e.finding().withKey(key.name()));
      }
    }
    return new Outcome<>(reader.buildTable(file.path()), reader.findings);
  }

  private void readEntry(DataNode.Member member) throws InvalidInputException {
    SourceText key = EntryNodes.keyOf(member);
    DataNode.Dict entry = member.value().asDict("the entry \"" + member.name() + "\"");
    Comments comments = new Comments(entry.getText("comment").strip(), "");
    Set<TableEntry.EntryFlag> flags = EnumSet.noneOf(TableEntry.EntryFlag.class);
    if (entry.getText("extractionState").equals("stale")) {
      flags.add(TableEntry.EntryFlag.STALE);
    }
    if (entry.getText("shouldTranslate").equals("false")) {
      flags.add(TableEntry.EntryFlag.DO_NOT_TRANSLATE);
    }
    List<DataNode.Member> localizations =
        entry.getDict("localizations").members().stream().filter(this::hasText).toList();
    Optional<DataNode.Member> sourceLocalization =
        localizations.stream().filter(it -> localeOf(it).equals(sourceLocale)).findFirst();
    TableEntry base;
    if (sourceLocalization.isPresent()) {
      base = readLocalization(key, sourceLocalization.get(), comments, flags, PARSE_OPTIONS);
      if (key.text().contains("%")) {
        collectorFor(sourceLocale)
            .replace(
                withKeyArguments(key, base, entry.getText("extractionState").equals("manual")));
      }
    } else {
      Set<TableEntry.EntryFlag> baseFlags = EnumSet.of(TableEntry.EntryFlag.KEY_AS_TEXT);
      baseFlags.addAll(flags);
      base =
          collectorFor(sourceLocale)
              .add(
                  key,
                  comments,
                  Set.copyOf(baseFlags),
                  PARSE_OPTIONS,
                  List.of(),
                  context -> context.parse(key));
    }
    PrintfParseOptions options = PARSE_OPTIONS.withArgumentNamesOf(base.text());
    for (DataNode.Member localization : localizations) {
      if (!localeOf(localization).equals(sourceLocale)) {
        readLocalization(key, localization, comments, flags, options);
      }
    }
  }

  private TableEntry readLocalization(
      SourceText key,
      DataNode.Member localization,
      Comments comments,
      Set<TableEntry.EntryFlag> flags,
      PrintfParseOptions options) {
    boolean isSource = localeOf(localization).equals(sourceLocale);
    DataNode value = localization.value();
    return collectorFor(localeOf(localization))
        .add(
            isSource ? key : new SourceText(key.text(), localization.position()),
            comments,
            CatalogLocalizationReader.readFlags(value, flags, isSource),
            options,
            CatalogLocalizationReader.findDevicesAndWidths(value),
            context ->
                new CatalogLocalizationReader(
                        value.asDict("a localization"), context.deviceOrWidth())
                    .readText(key, context));
  }

  /**
   * Adds the placeholders in the key to the entry's arguments, because callers pass all of them
   * even if the text shows only some.
   *
   * @param manual whether the key was added by hand rather than extracted by Xcode
   */
  private static TableEntry withKeyArguments(SourceText key, TableEntry base, boolean manual) {
    PrintfOrigin origin =
        features -> {
          Signature textSignature =
              base.extras()
                  .origin()
                  .flatMap(it -> ((PrintfOrigin) it).signatureWith(features))
                  .orElse(Signature.of(base.text()));
          return Optional.of(
              manual && !features.contains(PrintfFeature.MANUAL_KEY_ARGUMENTS)
                  ? textSignature
                  : textSignature.mergeWith(Signature.of(PrintfParser.parseKey(key, features))));
        };
    return base.with(
        new TableEntry.Extras(
            Optional.of(PrintfParser.parseKey(key, PrintfFeature.ALL)),
            base.extras().alternatives(),
            Optional.of(origin)));
  }

  /**
   * Returns whether a localization has a valid locale and a text. A malformed one counts as having
   * a text, so that reading it reports the error.
   */
  private boolean hasText(DataNode.Member localization) {
    try {
      return localesByCode
              .computeIfAbsent(localization.name(), code -> parseLocale(localization))
              .isPresent()
          && new CatalogLocalizationReader(localization.value().asDict("a localization"), "")
              .hasText();
    } catch (InvalidInputException malformed) {
      return true;
    }
  }

  private Locale localeOf(DataNode.Member localization) {
    return localesByCode.getOrDefault(localization.name(), Optional.empty()).orElseThrow();
  }

  private Optional<Locale> parseLocale(DataNode.Member localization) {
    Optional<Locale> locale = LocaleNames.parse(localization.name());
    if (locale.isEmpty()) {
      findings.add(
          AppleReadProblems.INVALID_LOCALE.at(localization.position(), localization.name()));
    }
    return locale;
  }

  private EntryCollector collectorFor(Locale locale) {
    return collectorsByLocale.computeIfAbsent(
        locale,
        unused ->
            new EntryCollector(new LocaleRole(locale, locale.equals(sourceLocale)), findings));
  }

  private StringTable buildTable(Path path) {
    Translation base =
        new Translation(sourceLocale, List.of(path), collectorFor(sourceLocale).entries());
    List<Translation> translations =
        collectorsByLocale.entrySet().stream()
            .filter(byLocale -> !byLocale.getKey().equals(sourceLocale))
            .map(
                byLocale ->
                    new Translation(
                        byLocale.getKey(), List.of(path), byLocale.getValue().entries()))
            .toList();
    return new StringTable(
        Folders.stemOf(path), StringTable.Layout.SINGLE_FILE, base, translations);
  }
}
