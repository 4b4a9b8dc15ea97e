package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.emit.ConvertedFile;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Syntax;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.kinds.strings.printf.JavaFormatParser;
import dev.l10ngen.processor.kinds.strings.printf.JavaStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes tables as the files of a {@code res} folder. */
final class AndroidTarget implements Target {
  @Override
  public String name() {
    return "android";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  @Override
  public Abilities abilities() {
    return new Abilities("Android", AndroidFormat.USUAL_TABLE, 0, true, true);
  }

  @Override
  public Inheritance.Parents parents(Locale base) {
    return (locale, available) -> ValuesFolders.parents(locale, available, base);
  }

  @Override
  public boolean has(Segment.Use use) {
    return use.style() instanceof JavaStyle;
  }

  @Override
  public Style styleFor(Look look) {
    return JavaStyle.of(look);
  }

  @Override
  public Style countFor(Look look) {
    return Count.STYLE;
  }

  @Override
  public Syntax syntax() {
    return JavaFormatParser.SYNTAX;
  }

  @Override
  public String spell(Text text) {
    StringBuilder spelled = new StringBuilder();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        spelled.append(spell(plural.other()));
      } else if (segment instanceof Segment.Placeholder placeholder) {
        spelled.append(((JavaStyle) placeholder.style()).numbered(placeholder.argument()));
      } else {
        spelled.append(((Segment.Fixed) segment).text().replace("%", "%%"));
      }
    }
    return spelled.toString();
  }

  @Override
  public Outcome<List<ConvertedFile>> write(List<Table> tables, Map<String, String> names) {
    Map<String, String> prefixes = new HashMap<>();
    for (Table table : tables) {
      if (tables.size() > 1 && !AndroidFormat.USUAL_TABLE.equals(names.get(table.name()))) {
        String stem = ResourceNames.stem(table.name().replaceAll("(?<=\\p{Ll})\\p{Lu}", " $0"));
        boolean clear =
            table.name().matches("[\\w -]{1,32}") && !prefixes.containsValue(stem + "_");
        prefixes.put(table.name(), stem + (clear ? "" : ResourceNames.suffix(table.name())) + "_");
      }
    }
    List<Finding> findings = new ArrayList<>();
    Map<List<String>, String> resources = ResourceNames.of(tables, prefixes).collect(findings);
    List<ConvertedFile> files = new ArrayList<>();
    for (Table table : tables) {
      String file = "/" + prefixes.getOrDefault(table.name(), "") + "strings.xml";
      Set<String> formats =
          table.locales().stream()
              .flatMap(it -> it.entries().stream())
              .filter(it -> !it.text().uses().isEmpty())
              .map(Entry::key)
              .collect(Collectors.toSet());
      for (Translation each : table.locales()) {
        boolean isBase = each.locale().equals(table.base().locale());
        String path = (isBase ? ValuesFolders.USUAL : ValuesFolders.nameFor(each.locale())) + file;
        ResourceWriter writer =
            new ResourceWriter(
                ConvertedFile.header(path, table.name()),
                isBase ? " tools:locale=\"" + each.locale().toLanguageTag() + '"' : "");
        for (Entry entry : each.entries()) {
          String name = Objects.requireNonNull(resources.get(List.of(table.name(), entry.key())));
          writer.comment(isBase ? comment(entry, name) : "");
          boolean fixed =
              isBase
                  && entry.is(Entry.Mark.DO_NOT_TRANSLATE)
                  && table.translations().stream().noneMatch(it -> it.has(entry.key()));
          writer.resource(
              name, entry, formats.contains(entry.key()), fixed ? " translatable=\"false\"" : "");
        }
        files.add(new ConvertedFile(path, table.name(), writer.finish()));
      }
    }
    return new Outcome<>(files, findings);
  }

  private static String comment(Entry entry, String name) {
    List<String> lines = new ArrayList<>(List.of(entry.comments().documentation()));
    if (!name.equals(entry.key().replace('.', '_'))) {
      lines.add("Key: " + Visible.of(entry.key()).replace("l10ngen:", "l10ngen :"));
    }
    // It tells a caller, as well as our reader, which argument to pass as the count.
    if (entry.text().segments().size() == 1
        && entry.text().segments().get(0) instanceof Segment.Plural plural
        && (plural.argument() > 1 || Count.ownPosition(plural.variants()) > 2)) {
      lines.add("l10ngen:count " + plural.argument());
    }
    return String.join("\n", lines).strip();
  }
}
