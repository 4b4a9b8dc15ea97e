package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.emit.ConvertedFile;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.messageformat.IcuWriter;
import dev.l10ngen.processor.kinds.strings.messageformat.PatternSyntax;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Syntax;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes each table as a bundle of ICU patterns. It is in ASCII, which every Java reads alike. */
final class PropertiesTarget implements Target {
  /** It tells our reader the syntax, which a bundle without plurals would not show. */
  static final String ICU_NOTE = "# The texts are patterns for ICU's MessageFormat.";

  private static final Problem QUOTED =
      new Problem(
          Rule.CONVERSION,
          "\"{0}\" takes no arguments, but has signs that a pattern must quote",
          "Written instead: \"{1}\". A caller that does not format it shows the apostrophes.");

  @Override
  public String name() {
    return "properties";
  }

  @Override
  public List<String> extensions() {
    return List.of(Bundles.EXTENSION);
  }

  @Override
  public Abilities abilities() {
    return new Abilities("a .properties file", "messages", 3, false, false);
  }

  @Override
  public Inheritance.Parents parents(Locale base) {
    return BundleTable::parents;
  }

  @Override
  public boolean has(Segment.Use use) {
    return IcuWriter.has(use.style());
  }

  @Override
  public Style styleFor(Look look) {
    return IcuWriter.styleFor(look);
  }

  @Override
  public Style countFor(Look look) {
    return IcuWriter.COUNT;
  }

  @Override
  public Syntax syntax() {
    return PatternSyntax.INSTANCE;
  }

  @Override
  public String spell(Text text) {
    return IcuWriter.write(text);
  }

  @Override
  public Outcome<List<ConvertedFile>> write(List<Table> tables, Map<String, String> names) {
    List<ConvertedFile> files = new ArrayList<>();
    Map<List<String>, Finding> findings = new LinkedHashMap<>();
    for (Table table : tables) {
      String name = names.getOrDefault(table.name(), table.name());
      for (Translation each : table.locales()) {
        StringBuilder lines = new StringBuilder("\n");
        for (Entry entry : each.entries()) {
          entry
              .comments()
              .documentation()
              .lines()
              .forEach(it -> lines.append("# ").append(Visible.of(it.strip())).append('\n'));
          lines
              .append(escaped(entry.key(), true))
              .append('=')
              .append(escaped(value(entry, table, findings), false))
              .append('\n');
        }
        String suffix = suffixOf(each.locale(), table);
        if (each.locale().equals(table.base().locale())) {
          files.add(file(name, table, lines.toString()));
          files.add(
              file(
                  name + suffix,
                  table,
                  "# Without this file, its readers would get the JVM's default locale before the root file.\n"));
        } else {
          files.add(file(name + suffix, table, lines.toString()));
        }
      }
    }
    return new Outcome<>(files, List.copyOf(findings.values()));
  }

  /** The JDK tries "zh_Hant" before "zh_HK", so beside that the region needs its script. */
  private static String suffixOf(Locale locale, Table table) {
    Set<Locale> all = table.locales().stream().map(Translation::locale).collect(Collectors.toSet());
    String script =
        BundleTable.parents(locale, all).stream().map(Locale::getScript).findFirst().orElse("");
    Locale full = new Locale.Builder().setLocale(locale).setScript(script).build();
    return "_"
        + (script.isEmpty() || all.contains(full) ? locale : full)
            .toLanguageTag()
            .replace('-', '_');
  }

  private static ConvertedFile file(String stem, Table table, String body) {
    String path = stem + "." + Bundles.EXTENSION;
    return new ConvertedFile(
        path,
        table.name(),
        "# " + ConvertedFile.header(path, table.name()) + "\n" + ICU_NOTE + "\n" + body);
  }

  private static String value(Entry entry, Table table, Map<List<String>, Finding> findings) {
    String pattern = entry.text().source().text();
    if (pattern.indexOf('\'') < 0
        || !table.base().entry(entry.key()).orElse(entry).signature().parameters().isEmpty()) {
      return pattern;
    }
    String text = ((Segment.Fixed) entry.text().segments().get(0)).text();
    String written = IcuWriter.writeFixed(text);
    if (!written.equals(text)) {
      findings.putIfAbsent(
          List.of(table.name(), entry.key()),
          QUOTED.at(entry.position(), entry.key(), written).about(entry.key()));
    }
    return written;
  }

  private static String escaped(String text, boolean isKey) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int usual = "\\\n\r\t".indexOf(c);
      if (usual >= 0) {
        escaped.append('\\').append("\\nrt".charAt(usual));
      } else if (c < ' ' || c > '~' || (c == ' ' && i == text.length() - 1)) {
        escaped.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
      } else {
        escaped.append((isKey || i == 0) && " =:#!".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    return escaped.toString();
  }
}
