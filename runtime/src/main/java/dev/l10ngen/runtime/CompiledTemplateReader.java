package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.PluralRules;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a {@link CompiledTemplate} from the bytes of a table file, and checks once that its slots
 * match the arguments of its accessor. The encoding is described in
 * docs/contributing/table-format.md.
 */
final class CompiledTemplateReader {
  // This limit is far above the nesting that the compiler allows, and far below a stack overflow.
  private static final int MAX_DEPTH = 32;

  private final TableCursor in;
  private final @Nullable Object[] arguments;

  private final FormatterCache formatters;
  private boolean localeSpecific;

  CompiledTemplateReader(TableCursor in, @Nullable Object[] arguments, FormatterCache formatters) {
    this.in = in;
    this.arguments = arguments;
    this.formatters = formatters;
  }

  CompiledTemplate read() {
    try {
      CompiledTemplate template = readTemplate(0);
      return in.hasRemaining() ? template.withSourcePattern(in.readString()) : template;
    } catch (IllegalArgumentException invalidPattern) {
      throw in.malformedException();
    }
  }

  /**
   * Returns whether the template contains the formatters of one locale, in which case other locales
   * cannot share it.
   */
  boolean isLocaleSpecific() {
    return localeSpecific;
  }

  private CompiledTemplate readTemplate(int depth) {
    require(depth < MAX_DEPTH);
    TemplateSlot[] slots = new TemplateSlot[in.readCount()];
    String[] literals = new String[slots.length + 1];
    literals[0] = in.readString();
    for (int i = 0; i < slots.length; i++) {
      slots[i] = readSlot(depth);
      literals[i + 1] = in.readString();
    }
    return new CompiledTemplate(literals, slots);
  }

  private TemplateSlot readSlot(int depth) {
    char conversion = (char) in.readVarInt();
    if (conversion == 'E') {
      return new ListItemEndSlot();
    }
    if (conversion == 'R' || conversion == 'L') {
      require(depth < MAX_DEPTH);
      return new BidiIsolatingSlot(readSlot(depth + 1), conversion == 'R');
    }
    int argumentIndex = toArgumentIndex(in.readVarInt());
    if ("ANDIMFCSPO".indexOf(conversion) >= 0) {
      return readPatternSlot(conversion, argumentIndex, in.readString(), depth);
    }
    PrintfSlot placeholder = readPrintfSlot(conversion, argumentIndex);
    int categoryBits = in.readVarInt();
    if (categoryBits == 0) {
      return placeholder;
    }
    PluralRules rules = PluralRules.cardinal(LocaleId.ofTag(in.readString()));
    CompiledTemplate[] variants = new CompiledTemplate[PluralRules.OTHER + 1];
    CompiledTemplate other = readTemplate(depth + 1);
    variants[PluralRules.OTHER] = other;
    for (int category = 0; category < PluralRules.OTHER; category++) {
      variants[category] = (categoryBits & (1 << category)) != 0 ? readTemplate(depth + 1) : other;
    }
    return new PrintfPluralSlot(
        placeholder, rules, variants, (categoryBits & (1 << PluralRules.ZERO)) != 0);
  }

  private TemplateSlot readPatternSlot(char kind, int argumentIndex, String pattern, int depth) {
    if ("CSPO".indexOf(kind) >= 0) {
      return readSelectorSlot(kind, argumentIndex, pattern, depth);
    }
    localeSpecific = true;
    return kind == 'F'
        ? new StringFormatSlot(argumentIndex, pattern, formatters)
        : new MessageArgumentSlot(argumentIndex, kind, pattern, formatters);
  }

  private TemplateSlot readSelectorSlot(char kind, int argumentIndex, String pattern, int depth) {
    LocaleId language = LocaleId.ofTag(in.readString());
    String[] selectors = new String[in.readCount()];
    CompiledTemplate[] branches = new CompiledTemplate[selectors.length + 1];
    for (int i = 0; i < selectors.length; i++) {
      selectors[i] = in.readString();
      branches[i] = readTemplate(depth + 1);
    }
    branches[selectors.length] = readTemplate(depth + 1);
    if (kind == 'C') {
      return new ChoiceSlot(argumentIndex, selectors, branches);
    }
    if (kind == 'S') {
      return new SelectSlot(argumentIndex, selectors, branches);
    }
    PluralRules rules =
        kind == 'P' ? PluralRules.cardinal(language) : PluralRules.ordinal(language);
    return new IcuPluralSlot(argumentIndex, selectors, branches, rules, new IcuRounding(pattern));
  }

  private PrintfSlot readPrintfSlot(char conversion, int argumentIndex) {
    Object value = arguments[argumentIndex];
    require("@sc".indexOf(conversion) >= 0 || value == null || value instanceof Number);
    int flags = in.readVarInt();
    int width = in.readVarInt();
    int precision = in.readVarInt();
    PrintfStyle style =
        new PrintfStyle(flags, decodeFixedValue(width), decodeFixedValue(precision));
    return new PrintfSlot(
        conversion,
        argumentIndex,
        style,
        decodeStarArgumentIndex(width),
        decodeStarArgumentIndex(precision));
  }

  /** Decodes a width or precision that is written as a number: {@code 2n + 1} encodes n. */
  private int decodeFixedValue(int encoded) {
    require(encoded / 2 <= PrintfSlot.MAX_WIDTH_OR_PRECISION);
    return encoded % 2 == 1 ? encoded / 2 : PrintfStyle.UNSPECIFIED;
  }

  /** Decodes a width or precision that is written as {@code *}: {@code 2n} encodes argument n. */
  private int decodeStarArgumentIndex(int encoded) {
    return encoded % 2 == 0 && encoded > 0 ? toArgumentIndex(encoded / 2) : PrintfStyle.UNSPECIFIED;
  }

  /** Converts a position that is counted from 1 to an index that is counted from 0. */
  private int toArgumentIndex(int position) {
    require(position >= 1 && position <= arguments.length);
    return position - 1;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw in.malformedException();
    }
  }
}
