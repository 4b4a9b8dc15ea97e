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

/** What both kinds of Apple's files can say. */
abstract class AppleTarget implements ConversionTarget {
  private static final Problem AMBIGUOUS_PERCENT =
      new Problem(
          Rule.CONVERSION,
          "\"{0}\" takes no arguments, but has a percent sign that reads as a placeholder",
          "Written instead: \"{1}\". Generated code shows one sign for two, and a bare lookup shows both.");
  // Xcode names Chinese by its script.
  private static final Map<String, String> CHINESE_SCRIPT_TAGS =
      Map.of("zh", "zh-Hans", "zh-CN", "zh-Hans", "zh-TW", "zh-Hant");

  @Override
  public Capabilities capabilities() {
    return new Capabilities("Apple's files", "Localizable", 1, false, false);
  }

  /** Foundation looks a key up in one locale's table alone. */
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
  public ArgumentStyle styleFor(FormatSpec look) {
    return PrintfSpecifierConverter.toSpecifier(look);
  }

  @Override
  public ArgumentStyle pluralStyleFor(FormatSpec look) {
    return PrintfSpecifierConverter.toSpecifier(
        look.notation().family() == FormatSpec.Notation.DECIMAL ? look : FormatSpec.INTEGER);
  }

  @Override
  public MessageSyntax syntax() {
    return PrintfWriter.SYNTAX;
  }

  @Override
  public String writeText(Text text) {
    return PrintfWriter.write(text);
  }

  static String languageTagOf(Locale locale, StringTable table) {
    String tag = locale.toLanguageTag();
    String usual = CHINESE_SCRIPT_TAGS.getOrDefault(tag, tag);
    long rivals =
        table.baseAndTranslations().stream()
            .map(it -> it.locale().toLanguageTag())
            .filter(it -> CHINESE_SCRIPT_TAGS.getOrDefault(it, it).equals(usual))
            .count();
    return rivals == 1 ? usual : tag;
  }

  /** The value of a text without plurals. Apps show one that takes no arguments as it stands. */
  static String toStringValue(TableEntry entry, StringTable table, Set<Finding> findings) {
    String format = entry.text().source().text();
    TableEntry base = table.base().entry(entry.key()).orElse(entry);
    if (format.indexOf('%') < 0 || !base.signature().parameters().isEmpty()) {
      return format;
    }
    String plain = format.replace("%%", "%");
    if (PrintfWriter.write(
            PrintfParser.parseKey(new SourceText(plain, entry.position()), PrintfFeature.ALL))
        .equals(format)) {
      return plain;
    }
    findings.add(AMBIGUOUS_PERCENT.at(entry.position(), entry.key(), format).withKey(entry.key()));
    return format;
  }
}
