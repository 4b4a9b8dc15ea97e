package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.check.TextQueries;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.io.JsonWriter;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.printf.PrintfConversion;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes each table as a String Catalog ({@code .xcstrings}), with JSON members in Xcode's order.
 */
public final class CatalogTarget extends AppleTarget {
  @Override
  public String name() {
    return "xcstrings";
  }

  @Override
  public List<String> extensions() {
    return List.of("xcstrings");
  }

  @Override
  public Outcome<List<ConvertedFile>> write(List<StringTable> tables, Map<String, String> names) {
    List<ConvertedFile> files = new ArrayList<>();
    Set<Finding> findings = new LinkedHashSet<>();
    for (StringTable table : tables) {
      Map<String, Translation> byTag = new TreeMap<>();
      table.baseAndTranslations().forEach(it -> byTag.put(languageTagOf(it.locale(), table), it));
      Set<String> keysWithoutSymbol = XcodeSymbols.findKeysWithoutSymbol(table.base());
      Map<String, Object> strings = new LinkedHashMap<>();
      for (String key : XcodeJsonWriter.sortKeys(table.base().entriesByKey().keySet())) {
        TableEntry base = table.base().entry(key).orElseThrow();
        Map<String, Object> localizations = new LinkedHashMap<>();
        byTag.forEach(
            (tag, translation) ->
                translation
                    .entry(key)
                    .ifPresent(
                        it -> localizations.put(tag, toLocalizationJson(it, table, findings))));
        String comment = ConversionTarget.commentFor(base);
        strings.put(
            key,
            JsonWriter.object(
                "comment",
                comment.isEmpty() ? null : comment,
                "extractionState",
                "manual",
                "generatesSymbol",
                keysWithoutSymbol.contains(key) ? false : null,
                "localizations",
                localizations,
                "shouldTranslate",
                base.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE) ? false : null));
      }
      Map<String, Object> root =
          JsonWriter.object(
              "sourceLanguage",
              languageTagOf(table.base().locale(), table),
              "strings",
              strings,
              "version",
              "1.0");
      files.add(
          new ConvertedFile(
              names.get(table.name()) + ".xcstrings", table.name(), XcodeJsonWriter.write(root)));
    }
    return new Outcome<>(files, List.copyOf(findings));
  }

  private static Map<String, Object> toLocalizationJson(
      TableEntry entry, StringTable table, Set<Finding> findings) {
    String state =
        entry.hasFlag(TableEntry.EntryFlag.NEEDS_REVIEW)
            ? "needs_review"
            : entry.hasFlag(TableEntry.EntryFlag.NEW) ? "new" : "translated";
    List<Segment.Plural> plurals = TextQueries.allPlurals(entry.text());
    if (plurals.isEmpty()) {
      return toStringUnitJson(state, toStringValue(entry, table, findings));
    }
    PluralFormatWithVariables variables = new PluralFormatWithVariables(entry.text());
    if (plurals.size() == 1
        && entry.text().segments().size() == 1
        && canBeTopLevelPlural(plurals.get(0))) {
      return JsonWriter.object(
          "variations", toVariationsJson(variables.byName.values().iterator().next(), state));
    }
    Map<String, Object> substitutions = new TreeMap<>();
    variables.byName.forEach(
        (name, variable) ->
            substitutions.put(
                name,
                JsonWriter.object(
                    "argNum",
                    variable.argument(),
                    "formatSpecifier",
                    variable.valueType(),
                    "variations",
                    toVariationsJson(variable, state))));
    Map<String, Object> localization = toStringUnitJson(state, variables.format);
    localization.put("substitutions", substitutions);
    return localization;
  }

  /**
   * Returns whether Xcode accepts the plural without a substitution, which requires that its text
   * shows the count and no other number.
   */
  private static boolean canBeTopLevelPlural(Segment.Plural plural) {
    List<Segment.ArgumentUse> numbers =
        plural.texts().stream()
            .flatMap(it -> it.argumentUses().stream())
            .filter(it -> it.style().type().isNumber())
            .toList();
    return plural.other().argumentUses().stream()
            .anyMatch(
                it ->
                    it.argument() == plural.argument()
                        && PrintfSpecifier.of(it.style()).conversion()
                            != PrintfConversion.NUMBER_OBJECT)
        && numbers.stream().allMatch(it -> it.argument() == plural.argument());
  }

  private static Map<String, Object> toVariationsJson(
      PluralFormatWithVariables.Variable variable, String state) {
    Map<String, Object> variants = new TreeMap<>();
    variable
        .variants()
        .forEach(
            (category, text) -> variants.put(category.keyword(), toStringUnitJson(state, text)));
    return Map.of("plural", variants);
  }

  private static Map<String, Object> toStringUnitJson(String state, String value) {
    return JsonWriter.object("stringUnit", JsonWriter.object("state", state, "value", value));
  }
}
