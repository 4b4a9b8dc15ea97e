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
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.kinds.strings.printf.Dialect;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.Grammar;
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
  private static final Grammar GRAMMAR = Grammar.of(Dialect.CATALOG);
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
    List<Node.Member> written =
        entry.dict("localizations").members().stream().filter(this::isWritten).toList();
    Optional<Node.Member> inSource =
        written.stream().filter(it -> localeOf(it).equals(source)).findFirst();
    Entry base;
    if (inSource.isPresent()) {
      base = add(key, inSource.get(), comments, marks, GRAMMAR);
      if (key.text().contains("%")) {
        collector(source)
            .replace(withArgumentsOf(key, base, entry.text("extractionState").equals("manual")));
      }
    } else {
      Set<Entry.Mark> own = EnumSet.of(Entry.Mark.KEY_AS_TEXT);
      own.addAll(marks);
      base =
          collector(source)
              .add(
                  key,
                  comments,
                  Set.copyOf(own),
                  GRAMMAR,
                  List.of(),
                  attempt -> attempt.parse(key));
    }
    Grammar grammar = GRAMMAR.naming(base.text());
    for (Node.Member each : written) {
      if (!localeOf(each).equals(source)) {
        add(key, each, comments, marks, grammar);
      }
    }
  }

  private Entry add(
      Quote key,
      Node.Member localization,
      Comments comments,
      Set<Entry.Mark> marks,
      Grammar grammar) {
    boolean isSource = localeOf(localization).equals(source);
    Node value = localization.value();
    return collector(localeOf(localization))
        .add(
            isSource ? key : new Quote(key.text(), localization.position()),
            comments,
            Localization.marks(value, marks, isSource),
            grammar,
            Localization.choices(value),
            attempt ->
                new Localization(value.asDict("a localization"), attempt.choice())
                    .text(key, attempt));
  }

  /** Release 0.1.0 passed over the placeholders of a key that was added by hand. */
  private static Entry withArgumentsOf(Quote key, Entry base, boolean manual) {
    Signature released = base.extras().released().orElse(Signature.of(base.text()));
    return base.with(
        new Entry.Extras(
            Optional.of(FormatParser.parseKey(key, false)),
            base.extras().alternatives(),
            Optional.of(
                manual
                    ? released
                    : released.filledFrom(Signature.of(FormatParser.parseKey(key, true))))));
  }

  /** A broken one counts as written, so that reading it says what is wrong. */
  private boolean isWritten(Node.Member localization) {
    try {
      return localesByCode
              .computeIfAbsent(localization.name(), code -> locale(localization))
              .isPresent()
          && new Localization(localization.value().asDict("a localization"), "").hasText();
    } catch (Refusal broken) {
      return true;
    }
  }

  private Locale localeOf(Node.Member localization) {
    return localesByCode.getOrDefault(localization.name(), Optional.empty()).orElseThrow();
  }

  private Optional<Locale> locale(Node.Member localization) {
    Optional<Locale> locale = LocaleNames.parse(localization.name());
    if (locale.isEmpty()) {
      findings.add(ReadProblems.UNUSABLE_LOCALE.at(localization.position(), localization.name()));
    }
    return locale;
  }

  private EntryCollector collector(Locale locale) {
    return locales.computeIfAbsent(
        locale, unused -> new EntryCollector(new Side(locale, locale.equals(source)), findings));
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
