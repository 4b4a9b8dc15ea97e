package dev.l10ngen.runtime;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The texts that one requested locale gets, which are found by the index of their key. */
abstract class TextLookup {
  final Locale locale;

  TextLookup(Locale locale) {
    this.locale = locale;
  }

  abstract String text(int index);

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
