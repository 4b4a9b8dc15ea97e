package dev.l10ngen.runtime;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The texts that one requested locale gets, which are found by the index of their key. */
abstract class TextLookup {
  final Locale locale;
  final PlainTexts plainTexts;

  // This is the array of plainTexts, kept here to save a field read in each call.
  private final @Nullable String[] plainTextArray;

  TextLookup(Locale locale, PlainTexts plainTexts) {
    this.locale = locale;
    this.plainTexts = plainTexts;
    plainTextArray = plainTexts.array;
  }

  final String text(int index) {
    String text = index < plainTextArray.length ? plainTextArray[index] : null;
    return text != null ? text : textFromPages(index);
  }

  // A scope's texts have only pages, so their array is empty.
  private String textFromPages(int index) {
    String text = PlainTexts.find(plainTexts.pages(), index);
    if (text == null) {
      throw TableFileLoader.malformedException(compiled().file.path);
    }
    return text;
  }

  abstract List<String> list(int index);

  abstract String format(int index, @Nullable Object[] arguments);

  abstract String formatHtml(int index, @Nullable Object[] arguments);

  /** Returns the text of a key that has an accessor, by the rules of {@link Table#resolve}. */
  abstract String resolve(int index, KeySignature key, @Nullable Object[] arguments);

  /** Returns whether a lookup without arguments gets the key's text as its file has it. */
  abstract boolean hasWrittenText(int index, KeySignature key);

  /** Returns this locale's texts without any overrides. */
  abstract LocalizedTexts compiled();
}
