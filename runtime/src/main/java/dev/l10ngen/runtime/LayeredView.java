package dev.l10ngen.runtime;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The texts of another view, with one layer of overrides over them. */
final class LayeredView extends TextView {
  final TextView lower;
  private final TextLayer layer;
  private final boolean isInstalled;
  private final TableFileChooser chooser;

  // Many locales get the same overrides, such as all regions of a language, so they share one copy.
  private final Map<ByteBuffer, DecodedOverrides> decodedByContent = new ConcurrentHashMap<>();

  private static final class DecodedOverrides {
    final KeyPositions positions;
    final LocaleFile file;
    final Map<PlainTexts, PlainTexts> mergedByLower = new ConcurrentHashMap<>();

    DecodedOverrides(TableCursor in) {
      positions = new KeyPositions(in);
      file = new LocaleFile(in);
    }

    PlainTexts mergeWith(PlainTexts lower, boolean isInstalled) {
      PlainTexts merged = mergedByLower.get(lower);
      if (merged == null) {
        merged = lower.withOverrides(positions, file.plainTexts);
        merged = isInstalled ? merged : merged.sharingPagesWith(lower);
        mergedByLower.put(lower, merged);
      }
      return merged;
    }
  }

  LayeredView(TextLayer layer, TextView lower, boolean isInstalled) {
    this.isInstalled = isInstalled;
    this.layer = layer;
    this.lower = lower;
    chooser = lower.chooser().withLocales(layer.languageTags());
  }

  @Override
  TableFileChooser chooser() {
    return chooser;
  }

  @Override
  TextLayer layer() {
    return layer;
  }

  @Override
  TextLookup createLookup(Locale locale) {
    byte[] content = layer.textsFor(locale, lower.layer());
    if (content.length == 0) {
      return lower.forLocale(locale);
    }
    DecodedOverrides decoded = decodedByContent.get(ByteBuffer.wrap(content));
    if (decoded == null) {
      decoded = new DecodedOverrides(new TableCursor("of overrides", content, 0));
      decodedByContent.put(ByteBuffer.wrap(content), decoded);
    }
    TextLookup below = lower.forLocale(locale);
    return new OverriddenTexts(
        decoded.positions, decoded.file, below, decoded.mergeWith(below.plainTexts, isInstalled));
  }
}
