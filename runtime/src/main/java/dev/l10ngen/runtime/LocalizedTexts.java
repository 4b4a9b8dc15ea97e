package dev.l10ngen.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a generated class for one requested locale, together with that locale's formatters.
 * Templates are decoded on first use.
 */
final class LocalizedTexts {
  final Locale locale;
  final LocaleFile file;

  private final Object[] texts;
  private final String path;
  // The formatter is created on first use, because a text without arguments needs none. Its fields
  // are final, so a race is harmless here too.
  private @Nullable DigitFormatter digitFormatter;

  // These templates contain this locale's formatters, so the shared array keeps only their bytes.
  private @Nullable CompiledTemplate @Nullable [] localeSpecificTemplates;
  private @Nullable FormatterCache formatters;

  LocalizedTexts(Locale locale, LocaleFile file) {
    this.locale = locale;
    this.file = file;
    texts = file.texts;
    path = file.path;
  }

  String text(int index) {
    Object text = entryAt(index);
    if (text instanceof String) {
      return (String) text;
    }
    throw TableFileLoader.malformedException(path);
  }

  List<String> list(int index) {
    return entryAt(index) instanceof String
        ? Collections.emptyList()
        : getTemplate(index, new Object[0]).listItems();
  }

  private Object entryAt(int index) {
    if (index >= texts.length) {
      throw TableFileLoader.malformedException(path);
    }
    return texts[index];
  }

  String format(int index, @Nullable Object[] arguments) {
    Object text = entryAt(index);
    DigitFormatter cached = digitFormatter;
    if (text instanceof CompiledTemplate && cached != null) {
      return ((CompiledTemplate) text).format(arguments, cached);
    }
    return text instanceof String
        ? (String) text
        : getTemplate(index, arguments).format(arguments, digitFormatter());
  }

  String formatHtml(int index, @Nullable Object[] arguments) {
    Object text = entryAt(index);
    if (text instanceof String) {
      return (String) text;
    }
    HtmlBuilder out = new HtmlBuilder();
    getTemplate(index, arguments).writeHtml(arguments, digitFormatter(), out);
    return out.toString();
  }

  /**
   * Returns the text of a key with its placeholders left in.
   *
   * @param sampleArguments any values that match the key's argument types
   */
  String toPattern(int index, @Nullable Object[] sampleArguments) {
    Object text = entryAt(index);
    return text instanceof String
        ? CompiledTemplate.escapeForMessageFormat((String) text)
        : getTemplate(index, sampleArguments).toPattern();
  }

  private CompiledTemplate getTemplate(int index, @Nullable Object[] arguments) {
    @Nullable CompiledTemplate[] templates = localeSpecificTemplates;
    CompiledTemplate template = templates == null ? null : templates[index];
    return template != null ? template : getSharedOrReadTemplate(index, arguments);
  }

  private CompiledTemplate getSharedOrReadTemplate(int index, @Nullable Object[] arguments) {
    Object text = texts[index];
    if (text instanceof CompiledTemplate) {
      return (CompiledTemplate) text;
    }
    FormatterCache cached = formatters;
    if (cached == null) {
      cached = new FormatterCache(locale);
      formatters = cached;
    }
    CompiledTemplateReader reader =
        new CompiledTemplateReader(new TableCursor(path, (byte[]) text, 0), arguments, cached);
    CompiledTemplate template = reader.read();
    if (reader.isLocaleSpecific()) {
      @Nullable CompiledTemplate[] templates = localeSpecificTemplates;
      templates = templates == null ? new CompiledTemplate[texts.length] : templates;
      templates[index] = template;
      localeSpecificTemplates = templates;
    } else {
      texts[index] = template;
    }
    return template;
  }

  private DigitFormatter digitFormatter() {
    DigitFormatter cached = digitFormatter;
    if (cached == null) {
      cached = new DigitFormatter(locale);
      digitFormatter = cached;
    }
    return cached;
  }
}
