package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Json;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.kinds.strings.printf.Dialect;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.locale.LocaleNames;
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

/** Reads a String Catalog ({@code .xcstrings}), which holds a table in all its locales. */
public final class CatalogReader {
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Locale, EntryCollector> locales =
      new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
  private final Map<String, Optional<Locale>> localesByCode = new HashMap<>();
  private final Locale source;

  private CatalogReader(Locale source) {
    this.source = source;
  }

  /** The table, with the catalog's source language as its base. */
  public static Outcome<Table> read(InputFile file) throws Refusal {
    Node.Dict root = Json.read(file.text()).asDict("a String Catalog");
    String version = root.text("version");
    if (!version.isEmpty() && !version.equals("1") && !version.startsWith("1.")) {
      Position position = root.get("version").orElseThrow().position();
      throw new Refusal(ReadProblems.NEWER_CATALOG.at(position, version));
    }
    Optional<Locale> source = LocaleNames.parse(root.text("sourceLanguage"));
    if (source.isEmpty() || root.get("strings").isEmpty()) {
      String lacking = source.isEmpty() ? "sourceLanguage" : "strings";
      throw new Refusal(ReadProblems.NOT_A_CATALOG.at(root.position(), lacking));
    }
    CatalogReader reader = new CatalogReader(source.get());
    Map<String, Node.Member> keys = new LinkedHashMap<>();
    for (Node.Member key : Nodes.keys(root.dict("strings"))) {
      Node.Member earlier = keys.put(key.name(), key);
      if (earlier != null) {
        reader.findings.add(
            EntryCollector.duplicate(key.name(), earlier.position(), key.position()));
      }
    }
    for (Node.Member key : keys.values()) {
      try {
        reader.add(key);
      } catch (Refusal refusal) {
        reader.findings.add(refusal.finding().about(key.name()));
      }
    }
    return new Outcome<>(reader.table(file.path()), reader.findings);
  }

  private void add(Node.Member member) throws Refusal {
    Quote key = Nodes.key(member);
    Node.Dict entry = member.value().asDict("the entry \"" + member.name() + "\"");
    Comments comments = new Comments(entry.text("comment").strip(), "");
    Set<Entry.Mark> marks = EnumSet.noneOf(Entry.Mark.class);
    if (entry.text("extractionState").equals("stale")) {
      marks.add(Entry.Mark.STALE);
    }
    if (entry.text("shouldTranslate").equals("false")) {
      marks.add(Entry.Mark.DO_NOT_TRANSLATE);
    }
    for (Node.Member each : entry.dict("localizations").members()) {
      Optional<Locale> locale = localesByCode.computeIfAbsent(each.name(), code -> locale(each));
      Localization localization = new Localization(each.value().asDict("a localization"));
      if (locale.isPresent() && localization.hasText()) {
        boolean isSource = locale.get().equals(source);
        Quote place = isSource ? key : new Quote(key.text(), each.position());
        collector(locale.get())
            .add(
                place, comments, localization.marks(marks, isSource), () -> localization.text(key));
      }
    }
    if (!collector(source).entries().containsKey(key.text())) {
      marks.add(Entry.Mark.KEY_AS_TEXT);
      collector(source)
          .add(key, comments, Set.copyOf(marks), () -> FormatParser.parse(key, Dialect.CATALOG));
    } else if (key.text().contains("%") && !entry.text("extractionState").equals("manual")) {
      collector(source).extractedAs(key.text(), FormatParser.parseKey(key));
    }
  }

  private Optional<Locale> locale(Node.Member localization) {
    Optional<Locale> locale = LocaleNames.parse(localization.name());
    if (locale.isEmpty()) {
      findings.add(ReadProblems.UNUSABLE_LOCALE.at(localization.position(), localization.name()));
    }
    return locale;
  }

  private EntryCollector collector(Locale locale) {
    return locales.computeIfAbsent(locale, unused -> new EntryCollector(findings));
  }

  private Table table(Path path) {
    Translation base = new Translation(source, List.of(path), collector(source).entries());
    List<Translation> translations =
        locales.entrySet().stream()
            .filter(each -> !each.getKey().equals(source))
            .map(each -> new Translation(each.getKey(), List.of(path), each.getValue().entries()))
            .toList();
    return new Table(Folders.stemOf(path), Table.Layout.ONE_FILE, base, translations);
  }
}
