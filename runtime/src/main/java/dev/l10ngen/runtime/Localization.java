package dev.l10ngen.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The texts and the numerals that one requested locale gets. */
final class Localization {
  final Locale locale;
  // Each is a String, a Template, or the bytes of a template that nobody has used yet. Locales that
  // get the same table share the array. A race only reads a template twice: its fields are final.
  private final Object[] texts;
  private final String path;
  // Found on first use, since a text without arguments needs none. Its fields are final too.
  private @Nullable Numerals numerals;

  // The templates that hold this locale's formatters, and so stay bytes in the shared array.
  private @Nullable Template @Nullable [] own;
  private @Nullable Formatters formatters;

  Localization(Locale locale, Object[] texts, String path) {
    this.locale = locale;
    this.texts = texts;
    this.path = path;
  }

  static Object[] readTexts(Cursor in) {
    Object[] texts = new Object[in.count()];
    for (int i = 0; i < texts.length; i++) {
      int templateLength = in.number();
      texts[i] = templateLength == 0 ? in.string() : in.bytes(templateLength);
    }
    return texts;
  }

  String text(int index) {
    Object text = at(index);
    if (text instanceof String) {
      return (String) text;
    }
    throw TableFile.malformed(path);
  }

  List<String> list(int index) {
    return at(index) instanceof String
        ? Collections.emptyList()
        : template(index, new Object[0]).items();
  }

  private Object at(int index) {
    if (index >= texts.length) {
      throw TableFile.malformed(path);
    }
    return texts[index];
  }

  String format(int index, @Nullable Object[] arguments) {
    Object text = at(index);
    Numerals known = numerals;
    if (text instanceof Template && known != null) {
      return ((Template) text).format(arguments, known);
    }
    return text instanceof String
        ? (String) text
        : template(index, arguments).format(arguments, numerals());
  }

  String html(int index, @Nullable Object[] arguments) {
    Object text = at(index);
    if (text instanceof String) {
      return (String) text;
    }
    Html out = new Html();
    template(index, arguments).writeHtml(arguments, numerals(), out);
    return out.toString();
  }

  /** The text of a key that takes arguments such as these, with its placeholders left in. */
  String pattern(int index, @Nullable Object[] samples) {
    Object text = at(index);
    return text instanceof String
        ? Template.quoted((String) text)
        : template(index, samples).pattern();
  }

  private Template template(int index, @Nullable Object[] arguments) {
    @Nullable Template[] bound = own;
    Template template = bound == null ? null : bound[index];
    return template != null ? template : sharedOrRead(index, arguments);
  }

  private Template sharedOrRead(int index, @Nullable Object[] arguments) {
    Object text = texts[index];
    if (text instanceof Template) {
      return (Template) text;
    }
    Formatters known = formatters;
    if (known == null) {
      known = new Formatters(locale);
      formatters = known;
    }
    TemplateReader reader =
        new TemplateReader(new Cursor(path, (byte[]) text, 0), arguments, known);
    Template template = reader.read();
    if (reader.isBound()) {
      @Nullable Template[] bound = own;
      bound = bound == null ? new Template[texts.length] : bound;
      bound[index] = template;
      own = bound;
    } else {
      texts[index] = template;
    }
    return template;
  }

  private Numerals numerals() {
    Numerals known = numerals;
    if (known == null) {
      known = new Numerals(locale);
      numerals = known;
    }
    return known;
  }
}
