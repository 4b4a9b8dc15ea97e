package dev.l10ngen.processor.kinds.strings.apple.write;

import dev.l10ngen.processor.emit.ConvertedFile;
import dev.l10ngen.processor.emit.JsonText;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.strings.check.Texts;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.kinds.strings.printf.Conversion;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes each table as a String Catalog. Every object's members are in Xcode's order. */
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
  public Outcome<List<ConvertedFile>> write(List<Table> tables, Map<String, String> names) {
    List<ConvertedFile> files = new ArrayList<>();
    Set<Finding> findings = new LinkedHashSet<>();
    for (Table table : tables) {
      Map<String, Translation> byTag = new TreeMap<>();
      table.locales().forEach(it -> byTag.put(tagOf(it.locale(), table), it));
      Map<String, Object> strings = new LinkedHashMap<>();
      for (String key : XcodeJson.sorted(table.base().byKey().keySet())) {
        Entry base = table.base().entry(key).orElseThrow();
        Map<String, Object> localizations = new LinkedHashMap<>();
        byTag.forEach(
            (tag, each) ->
                each.entry(key)
                    .ifPresent(it -> localizations.put(tag, localization(it, table, findings))));
        String comment = base.comments().documentation();
        strings.put(
            key,
            JsonText.object(
                "comment",
                comment.isEmpty() ? null : comment,
                "extractionState",
                "manual",
                "localizations",
                localizations,
                "shouldTranslate",
                base.is(Entry.Mark.DO_NOT_TRANSLATE) ? false : null));
      }
      Map<String, Object> root =
          JsonText.object(
              "sourceLanguage",
              tagOf(table.base().locale(), table),
              "strings",
              strings,
              "version",
              "1.0");
      files.add(
          new ConvertedFile(
              names.get(table.name()) + ".xcstrings", table.name(), XcodeJson.write(root)));
    }
    return new Outcome<>(files, List.copyOf(findings));
  }

  private static Map<String, Object> localization(Entry entry, Table table, Set<Finding> findings) {
    String state =
        entry.is(Entry.Mark.NEEDS_REVIEW)
            ? "needs_review"
            : entry.is(Entry.Mark.NEW) ? "new" : "translated";
    List<Segment.Plural> plurals = Texts.plurals(entry.text());
    if (plurals.isEmpty()) {
      return unit(state, value(entry, table, findings));
    }
    Variables variables = new Variables(entry.text());
    if (plurals.size() == 1
        && entry.text().segments().size() == 1
        && showsItsNumberAlone(plurals.get(0))) {
      return JsonText.object(
          "variations", variations(variables.byName.values().iterator().next(), state));
    }
    Map<String, Object> substitutions = new TreeMap<>();
    variables.byName.forEach(
        (name, variable) ->
            substitutions.put(
                name,
                JsonText.object(
                    "argNum",
                    variable.argument(),
                    "formatSpecifier",
                    variable.type(),
                    "variations",
                    variations(variable, state))));
    Map<String, Object> whole = unit(state, variables.format);
    whole.put("substitutions", substitutions);
    return whole;
  }

  /** Xcode takes a plural at the top only if its text shows the number, and shows no other. */
  private static boolean showsItsNumberAlone(Segment.Plural plural) {
    List<Segment.Use> numbers =
        plural.texts().stream()
            .flatMap(it -> it.uses().stream())
            .filter(it -> it.style().type().isNumber())
            .toList();
    return plural.other().uses().stream()
            .anyMatch(
                it ->
                    it.argument() == plural.argument()
                        && Specifier.of(it.style()).conversion() != Conversion.NUMBER_OBJECT)
        && numbers.stream().allMatch(it -> it.argument() == plural.argument());
  }

  private static Map<String, Object> variations(Variables.Variable variable, String state) {
    Map<String, Object> variants = new TreeMap<>();
    variable
        .variants()
        .forEach((category, text) -> variants.put(category.keyword(), unit(state, text)));
    return Map.of("plural", variants);
  }

  private static Map<String, Object> unit(String state, String value) {
    return JsonText.object("stringUnit", JsonText.object("state", state, "value", value));
  }
}
