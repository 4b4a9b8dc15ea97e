package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PrintfFeature;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import dev.l10ngen.core.syntax.printf.PrintfSpecifierConverter;
import dev.l10ngen.core.syntax.printf.PrintfWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The base class for converting tables to Apple's formats. It defines the placeholders, plurals and
 * locale names that {@code .strings} files and String Catalogs have in common.
 */
abstract class AppleTarget implements ConversionTarget {
  private static final Problem AMBIGUOUS_PERCENT =
      new Problem(
          Rule.CONVERSION,
          "\"{0}\" takes no arguments, but has a percent sign that would be read as a placeholder",
          "Written instead: \"{1}\". Generated code shows %% as one percent sign, but a direct lookup shows both.");
  // Xcode identifies Chinese locales by script rather than by region.
  private static final Map<String, String> CHINESE_SCRIPT_TAGS =
      Map.of("zh", "zh-Hans", "zh-CN", "zh-Hans", "zh-TW", "zh-Hant");

  @Override
  public Capabilities capabilities() {
    return new Capabilities("Apple's files", "Localizable", 1, false, false);
  }

  /** Gives no locale a parent, because Foundation looks up a key in one locale's table only. */
  @Override
  public LocaleInheritance.ParentResolver parentResolver(Locale base) {
    return (locale, available) -> List.of();
  }

  @Override
  public boolean supports(Segment.ArgumentUse use) {
    return use.style() instanceof PrintfSpecifier
        && !(use instanceof Segment.Plural plural && plural.matchesExactNumbers());
  }

  @Override
  public ArgumentStyle styleFor(FormatSpec spec) {
    return PrintfSpecifierConverter.toSpecifier(spec);
  }

  @Override
  public ArgumentStyle pluralStyleFor(FormatSpec spec) {
    return PrintfSpecifierConverter.toSpecifier(
        spec.notation().family() == FormatSpec.Notation.DECIMAL ? spec : FormatSpec.INTEGER);
  }

  @Override
  public MessageSyntax syntax() {
    return PrintfWriter.SYNTAX;
  }

  @Override
  public String writeText(Text text) {
    return PrintfWriter.write(text);
  }

  /**
   * Returns Xcode's tag for a locale, or its own tag if two of the table's locales would collide.
   */
  static String languageTagOf(Locale locale, StringTable table) {
    String tag = locale.toLanguageTag();
    String xcodeTag = CHINESE_SCRIPT_TAGS.getOrDefault(tag, tag);
    long localesWithTag =
        table.baseAndTranslations().stream()
            .map(it -> it.locale().toLanguageTag())
            .filter(it -> CHINESE_SCRIPT_TAGS.getOrDefault(it, it).equals(xcodeTag))
            .count();
    return localesWithTag == 1 ? xcodeTag : tag;
  }

  /**
   * Returns the value to write for a text without plurals. Apps display a text without arguments
   * unformatted, so its {@code %%} is written as {@code %} unless that would read as a placeholder.
   */
  static String toStringValue(TableEntry entry, StringTable table, Set<Finding> findings) {
    String format = entry.text().source().text();
    TableEntry base = table.base().entry(entry.key()).orElse(entry);
    if (format.indexOf('%') < 0 || !base.signature().parameters().isEmpty()) {
      return format;
    }
    String unescaped = format.replace("%%", "%");
    if (PrintfWriter.write(
            PrintfParser.parseKey(new SourceText(unescaped, entry.position()), PrintfFeature.ALL))
        .equals(format)) {
      return unescaped;
    }
    findings.add(AMBIGUOUS_PERCENT.at(entry.position(), entry.key(), format).withKey(entry.key()));
    return format;
  }
}
