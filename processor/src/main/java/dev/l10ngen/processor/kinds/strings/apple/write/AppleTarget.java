package dev.l10ngen.processor.kinds.strings.apple.write;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Syntax;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.FormatWriter;
import dev.l10ngen.processor.kinds.strings.printf.Looks;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What both kinds of Apple's files can say. */
abstract class AppleTarget implements Target {
  private static final Problem PERCENT =
      new Problem(
          Rule.CONVERSION,
          "\"{0}\" takes no arguments, but has a percent sign that reads as a placeholder",
          "Written instead: \"{1}\". Generated code shows one sign for two, and a bare lookup shows both.");
  // Xcode names Chinese by its script.
  private static final Map<String, String> CHINESE =
      Map.of("zh", "zh-Hans", "zh-CN", "zh-Hans", "zh-TW", "zh-Hant");

  @Override
  public Abilities abilities() {
    return new Abilities("Apple's files", "Localizable", 1, false, false);
  }

  /** Foundation looks a key up in one locale's table alone. */
  @Override
  public Inheritance.Parents parents(Locale base) {
    return (locale, available) -> List.of();
  }

  @Override
  public boolean has(Segment.Use use) {
    return use.style() instanceof Specifier
        && !(use instanceof Segment.Plural plural && plural.exact());
  }

  @Override
  public Style styleFor(Look look) {
    return Looks.toSpecifier(look);
  }

  @Override
  public Style countFor(Look look) {
    return Looks.toSpecifier(look.form().family() == Look.Form.FRACTION ? look : Look.WHOLE);
  }

  @Override
  public Syntax syntax() {
    return FormatWriter.PRINTF;
  }

  @Override
  public String spell(Text text) {
    return FormatWriter.write(text);
  }

  static String tagOf(Locale locale, Table table) {
    String tag = locale.toLanguageTag();
    String usual = CHINESE.getOrDefault(tag, tag);
    long rivals =
        table.locales().stream()
            .map(it -> it.locale().toLanguageTag())
            .filter(it -> CHINESE.getOrDefault(it, it).equals(usual))
            .count();
    return rivals == 1 ? usual : tag;
  }

  /** The value of a text without plurals. Apps show one that takes no arguments as it stands. */
  static String value(Entry entry, Table table, Set<Finding> findings) {
    String format = entry.text().source().text();
    Entry base = table.base().entry(entry.key()).orElse(entry);
    if (format.indexOf('%') < 0 || !base.signature().parameters().isEmpty()) {
      return format;
    }
    String plain = format.replace("%%", "%");
    if (FormatWriter.write(FormatParser.parseKey(new Quote(plain, entry.position()), false))
        .equals(format)) {
      return plain;
    }
    findings.add(PERCENT.at(entry.position(), entry.key(), format).about(entry.key()));
    return format;
  }
}
