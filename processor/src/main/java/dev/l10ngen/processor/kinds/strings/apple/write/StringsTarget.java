package dev.l10ngen.processor.kinds.strings.apple.write;

import dev.l10ngen.processor.emit.ConvertedFile;
import dev.l10ngen.processor.emit.Literals;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.kinds.strings.check.Texts;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes tables as {@code .lproj} folders, with a {@code .stringsdict} where there are plurals. */
public final class StringsTarget extends AppleTarget {
  private static final String PLIST =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
      <!-- %s -->
      <plist version="1.0">
      <dict>
      %s</dict>
      </plist>
      """;

  @Override
  public String name() {
    return "strings";
  }

  @Override
  public List<String> extensions() {
    return List.of("strings", "stringsdict");
  }

  @Override
  public Outcome<List<ConvertedFile>> write(List<Table> tables, Map<String, String> names) {
    List<ConvertedFile> files = new ArrayList<>();
    Set<Finding> findings = new LinkedHashSet<>();
    for (Table table : tables) {
      for (Translation each : table.locales()) {
        String path =
            tagOf(each.locale(), table) + ".lproj/" + names.get(table.name()) + ".strings";
        StringBuilder strings =
            new StringBuilder("/* " + ConvertedFile.header(path, table.name()) + " */\n\n");
        StringBuilder plurals = new StringBuilder();
        for (Entry entry : each.entries()) {
          String comment = entry.comments().documentation();
          comment =
              comment.isEmpty()
                  ? ""
                  : comment.lines().map(Visible::of).collect(Collectors.joining("\n"));
          if (Texts.plurals(entry.text()).isEmpty()) {
            strings.append(comment.isEmpty() ? "" : "/* " + comment.replace("*/", "* /") + " */\n");
            strings
                .append(quoted(entry.key()))
                .append(" = ")
                .append(quoted(value(entry, table, findings)))
                .append(";\n");
          } else {
            plurals.append(comment.isEmpty() ? "" : "\t" + Literals.xmlComment(comment) + "\n");
            plural(entry, plurals);
          }
        }
        files.add(new ConvertedFile(path, table.name(), strings.toString()));
        if (!plurals.isEmpty()) {
          files.add(
              new ConvertedFile(
                  path + "dict",
                  table.name(),
                  PLIST.formatted(ConvertedFile.header(path + "dict", table.name()), plurals)));
        }
      }
    }
    return new Outcome<>(files, List.copyOf(findings));
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              int usual = "\"\\\n\r\t".indexOf(c);
              if (usual >= 0) {
                quoted.append('\\').append("\"\\nrt".charAt(usual));
              } else if (Visible.isHidden(c)) {
                quoted.append("\\U").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
              } else {
                quoted.appendCodePoint(c);
              }
            });
    return quoted.append('"').toString();
  }

  private static void plural(Entry entry, StringBuilder out) {
    Variables variables = new Variables(entry.text());
    open("\t", entry.key(), out);
    member("\t\t", "NSStringLocalizedFormatKey", variables.format, out);
    variables.byName.forEach(
        (name, variable) -> {
          open("\t\t", name, out);
          member("\t\t\t", "NSStringFormatSpecTypeKey", "NSStringPluralRuleType", out);
          member("\t\t\t", "NSStringFormatValueTypeKey", variable.type(), out);
          variable
              .variants()
              .forEach((category, text) -> member("\t\t\t", category.keyword(), text, out));
          out.append("\t\t</dict>\n");
        });
    out.append("\t</dict>\n");
  }

  private static void open(String indent, String key, StringBuilder out) {
    out.append(indent)
        .append("<key>")
        .append(Literals.xml(key))
        .append("</key>\n")
        .append(indent)
        .append("<dict>\n");
  }

  private static void member(String indent, String key, String value, StringBuilder out) {
    out.append(indent).append("<key>").append(key).append("</key>\n");
    out.append(indent).append("<string>").append(Literals.xml(value)).append("</string>\n");
  }
}
