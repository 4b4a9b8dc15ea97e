package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.messageformat.IcuWriter;
import dev.l10ngen.core.syntax.messageformat.MessagePatternSyntax;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The conversion target that writes each table as a resource bundle of ICU patterns. Keys and
 * values are escaped to ASCII, which every Java version reads in the same way.
 */
final class PropertiesTarget implements ConversionTarget {
  /**
   * Marks a converted file as ICU for {@link BundleConventions}, which could not detect that in a
   * bundle without plurals.
   */
  static final String ICU_SYNTAX_COMMENT = "# The texts are patterns for ICU's MessageFormat.";

  private static final Problem NEEDS_QUOTING =
      new Problem(
          Rule.CONVERSION,
          "\"{0}\" takes no arguments, but contains characters that must be quoted in a pattern",
          "Written instead: \"{1}\". A caller that does not format it shows the apostrophes.");

  @Override
  public String name() {
    return "properties";
  }

  @Override
  public List<String> extensions() {
    return List.of(PropertiesBundleIndex.EXTENSION);
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities("a .properties file", "messages", 3, false, false);
  }

  @Override
  public LocaleInheritance.ParentResolver parentResolver(Locale base) {
    return PropertiesStoredTable::fallbackLocales;
  }

  @Override
  public boolean canName(Locale locale) {
    return true;
  }

  @Override
  public boolean supports(Segment.ArgumentUse use) {
    return IcuWriter.supports(use.style());
  }

  @Override
  public ArgumentStyle styleFor(FormatSpec spec) {
    return IcuWriter.styleFor(spec);
  }

  @Override
  public ArgumentStyle pluralStyleFor(FormatSpec spec) {
    return IcuWriter.PLURAL_STYLE;
  }

  @Override
  public MessageSyntax syntax() {
    return MessagePatternSyntax.INSTANCE;
  }

  @Override
  public String writeText(Text text) {
    return IcuWriter.write(text);
  }

  @Override
  public Outcome<List<ConvertedFile>> write(List<StringTable> tables, Map<String, String> names) {
    List<ConvertedFile> files = new ArrayList<>();
    Map<List<String>, Finding> findings = new LinkedHashMap<>();
    for (StringTable table : tables) {
      String name = names.getOrDefault(table.name(), table.name());
      for (Translation translation : table.baseAndTranslations()) {
        StringBuilder lines = new StringBuilder("\n");
        for (TableEntry entry : translation.entries()) {
          ConversionTarget.commentFor(entry)
              .lines()
              .forEach(
                  it -> lines.append("# ").append(DisplayText.escape(it.strip())).append('\n'));
          lines
              .append(escape(entry.key(), true))
              .append('=')
              .append(escape(formatValue(entry, table, findings), false))
              .append('\n');
        }
        String suffix = localeSuffix(translation.locale(), table);
        if (translation.locale().equals(table.base().locale())) {
          files.add(createFile(name, table, lines.toString()));
          files.add(
              createFile(
                  name + suffix,
                  table,
                  "# Without this file, its readers would get the JVM's default locale before the root file.\n"));
        } else {
          files.add(createFile(name + suffix, table, lines.toString()));
        }
      }
    }
    return new Outcome<>(files, List.copyOf(findings.values()));
  }

  /**
   * Returns a file name suffix such as "_pt_BR". The JDK tries "zh_Hant" before "zh_HK", so if the
   * table has both, the regional file gets the script too: "_zh_Hant_HK".
   */
  private static String localeSuffix(Locale locale, StringTable table) {
    Set<Locale> locales =
        table.baseAndTranslations().stream().map(Translation::locale).collect(Collectors.toSet());
    String inherited =
        PropertiesStoredTable.fallbackLocales(locale, locales).stream()
            .map(Locale::getScript)
            .findFirst()
            .orElse("");
    String region = locale.getCountry();
    boolean hasOwnFile =
        locales.contains(
            Locale.forLanguageTag(
                locale.getLanguage() + "-" + inherited + (region.isEmpty() ? "" : "-" + region)));
    String script = !locale.getScript().isEmpty() || hasOwnFile ? locale.getScript() : inherited;
    // A variant without a region follows an empty one, as in "_de__informal".
    return ("_"
            + locale.toLanguageTag().replaceFirst("-.*", "")
            + (script.isEmpty() ? "" : "_" + script)
            + "_"
            + region
            + "_"
            + locale.getVariant())
        .replaceFirst("_+$", "");
  }

  private static ConvertedFile createFile(String stem, StringTable table, String body) {
    String path = stem + "." + PropertiesBundleIndex.EXTENSION;
    return new ConvertedFile(
        path,
        table.name(),
        "# " + ConvertedFile.header(path, table.name()) + "\n" + ICU_SYNTAX_COMMENT + "\n" + body);
  }

  private static String formatValue(
      TableEntry entry, StringTable table, Map<List<String>, Finding> findings) {
    String pattern = entry.text().source().text();
    if (pattern.indexOf('\'') < 0
        || !table.base().entry(entry.key()).orElse(entry).signature().parameters().isEmpty()) {
      return pattern;
    }
    String text = ((Segment.FixedText) entry.text().segments().get(0)).text();
    String escapedText = IcuWriter.writeWithoutArguments(text);
    if (!escapedText.equals(text)) {
      findings.putIfAbsent(
          List.of(table.name(), entry.key()),
          NEEDS_QUOTING.at(entry.position(), entry.key(), escapedText).withKey(entry.key()));
    }
    return escapedText;
  }

  private static String escape(String text, boolean isKey) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escapeIndex = "\\\n\r\t".indexOf(c);
      if (escapeIndex >= 0) {
        escaped.append('\\').append("\\nrt".charAt(escapeIndex));
      } else if (c < ' ' || c > '~' || (c == ' ' && i == text.length() - 1)) {
        escaped.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
      } else {
        escaped.append((isKey || i == 0) && " =:#!".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    return escaped.toString();
  }
}
