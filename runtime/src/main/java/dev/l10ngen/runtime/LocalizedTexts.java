package dev.l10ngen.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The texts and the numerals that one requested locale gets. */
final class LocalizedTexts {
  final Locale locale;
  // Each is a String, a Template, or the bytes of a template that nobody has used yet. Locales that
  // get the same table share the array. A race only reads a template twice: its fields are final.
  private final Object[] texts;
  private final String path;
  // Found on first use, since a text without arguments needs none. Its fields are final too.
  private @Nullable DigitFormatter digitFormatter;

  // The templates that hold this locale's formatters, and so stay bytes in the shared array.
  private @Nullable CompiledTemplate @Nullable [] localeSpecificTemplates;
  private @Nullable FormatterCache formatters;

  LocalizedTexts(Locale locale, Object[] texts, String path) {
    this.locale = locale;
    this.texts = texts;
    this.path = path;
  }

  static Object[] readTexts(TableCursor in) {
    Object[] texts = new Object[in.readCount()];
    for (int i = 0; i < texts.length; i++) {
      int templateLength = in.readVarInt();
      texts[i] = templateLength == 0 ? in.readString() : in.readBytes(templateLength);
    }
    return texts;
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
    DigitFormatter known = digitFormatter;
    if (text instanceof CompiledTemplate && known != null) {
      return ((CompiledTemplate) text).format(arguments, known);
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

  /** The text of a key that takes arguments such as these, with its placeholders left in. */
  String toPattern(int index, @Nullable Object[] samples) {
    Object text = entryAt(index);
    return text instanceof String
        ? CompiledTemplate.escapeForMessageFormat((String) text)
        : getTemplate(index, samples).toPattern();
  }

  private CompiledTemplate getTemplate(int index, @Nullable Object[] arguments) {
    @Nullable CompiledTemplate[] bound = localeSpecificTemplates;
    CompiledTemplate template = bound == null ? null : bound[index];
    return template != null ? template : getSharedOrReadTemplate(index, arguments);
  }

  private CompiledTemplate getSharedOrReadTemplate(int index, @Nullable Object[] arguments) {
    Object text = texts[index];
    if (text instanceof CompiledTemplate) {
      return (CompiledTemplate) text;
    }
    FormatterCache known = formatters;
    if (known == null) {
      known = new FormatterCache(locale);
      formatters = known;
    }
    CompiledTemplateReader reader =
        new CompiledTemplateReader(new TableCursor(path, (byte[]) text, 0), arguments, known);
    CompiledTemplate template = reader.read();
    if (reader.isLocaleSpecific()) {
      @Nullable CompiledTemplate[] bound = localeSpecificTemplates;
      bound = bound == null ? new CompiledTemplate[texts.length] : bound;
      bound[index] = template;
      localeSpecificTemplates = bound;
    } else {
      texts[index] = template;
    }
    return template;
  }

  private DigitFormatter digitFormatter() {
    DigitFormatter known = digitFormatter;
    if (known == null) {
      known = new DigitFormatter(locale);
      digitFormatter = known;
    }
    return known;
  }
}
