package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.check.TextQueries;
import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.io.SourceEscaper;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes tables as {@code .strings} files in {@code .lproj} folders, plus a {@code .stringsdict}
 * file for each locale that has plurals.
 */
public final class StringsTarget extends AppleTarget {
  private static final Problem NOT_XML =
      new Problem(
          Rule.CONVERSION,
          "\"{0}\" is a plural with a control character, which the XML of a .stringsdict cannot contain",
          "Written instead: U+FFFD. Remove the character, or convert to xcstrings.");
  private static final String PLIST_TEMPLATE =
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
  public Outcome<List<ConvertedFile>> write(List<StringTable> tables, Map<String, String> names) {
    List<ConvertedFile> files = new ArrayList<>();
    Set<Finding> findings = new LinkedHashSet<>();
    for (StringTable table : tables) {
      for (Translation translation : table.baseAndTranslations()) {
        String path =
            languageTagOf(translation.locale(), table)
                + ".lproj/"
                + names.get(table.name())
                + ".strings";
        StringBuilder strings =
            new StringBuilder("/* " + ConvertedFile.header(path, table.name()) + " */\n\n");
        StringBuilder plurals = new StringBuilder();
        for (TableEntry entry : translation.entries()) {
          String comment = ConversionTarget.commentFor(entry);
          comment =
              comment.isEmpty()
                  ? ""
                  : comment.lines().map(DisplayText::escape).collect(Collectors.joining("\n"));
          if (TextQueries.allPlurals(entry.text()).isEmpty()) {
            strings.append(comment.isEmpty() ? "" : "/* " + comment.replace("*/", "* /") + " */\n");
            strings
                .append(quote(entry.key()))
                .append(" = ")
                .append(quote(toStringValue(entry, table, findings)))
                .append(";\n");
          } else {
            plurals.append(
                comment.isEmpty() ? "" : "\t" + SourceEscaper.xmlComment(comment) + "\n");
            appendPluralEntry(entry, plurals);
            if (hasCharacterOutsideXml(entry)) {
              findings.add(NOT_XML.at(entry.position(), entry.key()).withKey(entry.key()));
            }
          }
        }
        files.add(new ConvertedFile(path, table.name(), strings.toString()));
        if (!plurals.isEmpty()) {
          files.add(
              new ConvertedFile(
                  path + "dict",
                  table.name(),
                  PLIST_TEMPLATE.formatted(
                      ConvertedFile.header(path + "dict", table.name()), plurals)));
        }
      }
    }
    return new Outcome<>(files, List.copyOf(findings));
  }

  private static boolean hasCharacterOutsideXml(TableEntry entry) {
    Stream<Text> variants =
        TextQueries.allPlurals(entry.text()).stream().flatMap(it -> it.texts().stream());
    return Stream.concat(
            Stream.of(entry.key(), entry.text().source().text()),
            variants.map(it -> it.source().text()))
        .flatMapToInt(String::codePoints)
        .anyMatch(c -> !SourceEscaper.isXmlCharacter(c));
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              int escapeIndex = "\"\\\n\r\t".indexOf(c);
              if (escapeIndex >= 0) {
                quoted.append('\\').append("\"\\nrt".charAt(escapeIndex));
              } else if (DisplayText.isInvisible(c)) {
                quoted.append("\\U").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
              } else {
                quoted.appendCodePoint(c);
              }
            });
    return quoted.append('"').toString();
  }

  private static void appendPluralEntry(TableEntry entry, StringBuilder out) {
    PluralFormatWithVariables variables = new PluralFormatWithVariables(entry.text());
    appendDictStart("\t", entry.key(), out);
    appendStringMember("\t\t", "NSStringLocalizedFormatKey", variables.format, out);
    variables.byName.forEach(
        (name, variable) -> {
          appendDictStart("\t\t", name, out);
          appendStringMember("\t\t\t", "NSStringFormatSpecTypeKey", "NSStringPluralRuleType", out);
          appendStringMember("\t\t\t", "NSStringFormatValueTypeKey", variable.valueType(), out);
          variable
              .variants()
              .forEach(
                  (category, text) -> appendStringMember("\t\t\t", category.keyword(), text, out));
          out.append("\t\t</dict>\n");
        });
    out.append("\t</dict>\n");
  }

  private static void appendDictStart(String indent, String key, StringBuilder out) {
    out.append(indent)
        .append("<key>")
        .append(SourceEscaper.escapeXml(key))
        .append("</key>\n")
        .append(indent)
        .append("<dict>\n");
  }

  private static void appendStringMember(
      String indent, String key, String value, StringBuilder out) {
    out.append(indent).append("<key>").append(key).append("</key>\n");
    out.append(indent)
        .append("<string>")
        .append(SourceEscaper.escapeXml(value))
        .append("</string>\n");
  }
}
