package dev.l10ngen.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One locale's overrides, which lie over the texts that it would get without them. */
final class OverriddenTexts extends TextLookup {
  private final KeyPositions positions;
  private final LocalizedTexts overrides;
  private final TextLookup lower;

  OverriddenTexts(KeyPositions positions, LocaleFile file, TextLookup lower, PlainTexts merged) {
    super(lower.locale, merged);
    this.positions = positions;
    this.lower = lower;
    overrides = new LocalizedTexts(file, lower.compiled());
  }

  @Override
  List<String> list(int index) {
    int position = positions.find(index);
    return position < 0 ? lower.list(index) : overrides.list(position);
  }

  @Override
  String format(int index, @Nullable Object[] arguments) {
    int position = positions.find(index);
    return position < 0 ? lower.format(index, arguments) : overrides.format(position, arguments);
  }

  @Override
  String formatHtml(int index, @Nullable Object[] arguments) {
    int position = positions.find(index);
    return position < 0
        ? lower.formatHtml(index, arguments)
        : overrides.formatHtml(position, arguments);
  }

  @Override
  String resolve(int index, KeySignature key, @Nullable Object[] arguments) {
    int position = positions.find(index);
    return position < 0
        ? lower.resolve(index, key, arguments)
        : overrides.resolve(position, key, arguments);
  }

  @Override
  boolean hasWrittenText(int index, KeySignature key) {
    int position = positions.find(index);
    return position < 0
        ? lower.hasWrittenText(index, key)
        : overrides.hasWrittenText(position, key);
  }

  @Override
  LocalizedTexts compiled() {
    return lower.compiled();
  }
}
