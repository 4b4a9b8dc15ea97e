package dev.l10ngen.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a generated class for one requested locale, together with that locale's formatters.
 * Templates are decoded on first use.
 */
final class LocalizedTexts extends TextLookup {
  final LocaleFile file;

  private final Object[] texts;
  // The formatter is created on first use, because a text without arguments needs none. Its fields
  // are final, so a race is harmless here too.
  private @Nullable DigitFormatter digitFormatter;

  // These templates contain this locale's formatters, so the shared array keeps only their bytes.
  private @Nullable CompiledTemplate @Nullable [] localeSpecificTemplates;
  private @Nullable FormatterCache formatters;

  LocalizedTexts(Locale locale, LocaleFile file) {
    super(locale, file.plainTexts);
    this.file = file;
    texts = file.texts;
  }

  /** Creates the texts of a file of overrides, which share the formatters of the compiled ones. */
  LocalizedTexts(LocaleFile file, LocalizedTexts compiled) {
    this(compiled.locale, file);
    digitFormatter = compiled.digitFormatter();
    formatters = compiled.formatters();
  }

  @Override
  LocalizedTexts compiled() {
    return this;
  }

  @Override
  List<String> list(int index) {
    return entryAt(index) instanceof String
        ? Collections.emptyList()
        : getTemplate(index, new Object[0]).listItems();
  }

  private Object entryAt(int index) {
    if (index >= texts.length) {
      throw TableFileLoader.malformedException(file.path);
    }
    return texts[index];
  }

  @Override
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

  @Override
  String formatHtml(int index, @Nullable Object[] arguments) {
    Object text = entryAt(index);
    if (text instanceof String) {
      return (String) text;
    }
    HtmlBuilder out = new HtmlBuilder();
    getTemplate(index, arguments).writeHtml(arguments, digitFormatter(), out);
    return out.toString();
  }

  /** Returns the keys whose texts a lookup gets as their file has them. */
  Set<String> writtenKeys(String table) {
    return file.writtenTexts(table).keySet();
  }

  @Override
  boolean hasWrittenText(int index, KeySignature key) {
    return file.writtenTexts(key.table).containsKey(key.name);
  }

  @Override
  String resolve(int index, KeySignature key, @Nullable Object[] arguments) {
    WrittenText written = file.writtenTexts(key.table).get(key.name);
    if (written != null
        && (arguments.length == 0
            || (written.index >= 0 && arguments.length >= written.argumentCount))) {
      return resolve(written, arguments);
    }
    if (arguments.length > 0 && !key.hasArguments()) {
      // A validation error always comes with arguments, so its text was written as a pattern.
      return format(index, arguments).replace("''", "'");
    }
    return arguments.length == 0 && key.hasArguments()
        ? toPattern(index, key.sampleArguments())
        : format(index, key.convertArgumentsLeniently(arguments));
  }

  /** Returns the text of a bundle's key that has no accessor, or null if there is no such key. */
  @Nullable String resolveWithoutAccessor(String table, String key, @Nullable Object[] arguments) {
    WrittenText written = file.writtenTexts(table).get(key);
    return written == null ? null : resolve(written, arguments);
  }

  private String resolve(WrittenText written, @Nullable Object[] arguments) {
    return arguments.length == 0 || written.index < 0
        ? written.source
        : format(written.index, MissingArgumentMarker.pad(arguments, written.argumentCount));
  }

  /**
   * Returns the text of a key with its placeholders left in.
   *
   * @param sampleArguments any values that match the key's argument types
   */
  private String toPattern(int index, @Nullable Object[] sampleArguments) {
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

    CompiledTemplateReader reader =
        new CompiledTemplateReader(
            new TableCursor(file.path, (byte[]) text, 0), arguments, formatters());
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

  private FormatterCache formatters() {
    FormatterCache cached = formatters;
    if (cached == null) {
      cached = new FormatterCache(locale);
      formatters = cached;
    }
    return cached;
  }
}
