package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.PluralRules;
import org.jspecify.annotations.Nullable;

/** Reads a template from a table, and makes sure once that it suits its accessor's arguments. */
final class CompiledTemplateReader {
  // Well past what the compiler allows, and well short of the stack's end.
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
    } catch (IllegalArgumentException unusablePattern) {
      throw in.malformedException();
    }
  }

  /** Whether what was read holds the formatters of one locale, and so serves no other. */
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
    int argument = toArgumentIndex(in.readVarInt());
    if ("ANDIFCSPO".indexOf(conversion) >= 0) {
      return readPatternSlot(conversion, argument, in.readString(), depth);
    }
    PrintfSlot placeholder = readPrintfSlot(conversion, argument);
    int categories = in.readVarInt();
    if (categories == 0) {
      return placeholder;
    }
    PluralRules rules = PluralRules.cardinal(LocaleId.ofTag(in.readString()));
    CompiledTemplate[] variants = new CompiledTemplate[PluralRules.OTHER + 1];
    CompiledTemplate other = readTemplate(depth + 1);
    variants[PluralRules.OTHER] = other;
    for (int category = 0; category < PluralRules.OTHER; category++) {
      variants[category] = (categories & (1 << category)) != 0 ? readTemplate(depth + 1) : other;
    }
    return new PrintfPluralSlot(
        placeholder, rules, variants, (categories & (1 << PluralRules.ZERO)) != 0);
  }

  private TemplateSlot readPatternSlot(char kind, int argument, String pattern, int depth) {
    if ("CSPO".indexOf(kind) >= 0) {
      return readSelectorSlot(kind, argument, pattern, depth);
    }
    localeSpecific = true;
    return kind == 'F'
        ? new StringFormatSlot(argument, pattern, formatters.locale)
        : new MessageArgumentSlot(argument, kind, pattern, formatters);
  }

  private TemplateSlot readSelectorSlot(char kind, int argument, String pattern, int depth) {
    LocaleId language = LocaleId.ofTag(in.readString());
    String[] selectors = new String[in.readCount()];
    CompiledTemplate[] texts = new CompiledTemplate[selectors.length + 1];
    for (int i = 0; i < selectors.length; i++) {
      selectors[i] = in.readString();
      texts[i] = readTemplate(depth + 1);
    }
    texts[selectors.length] = readTemplate(depth + 1);
    if (kind == 'C') {
      return new ChoiceSlot(argument, selectors, texts);
    }
    if (kind == 'S') {
      return new SelectSlot(argument, selectors, texts);
    }
    PluralRules rules =
        kind == 'P' ? PluralRules.cardinal(language) : PluralRules.ordinal(language);
    return new IcuPluralSlot(argument, selectors, texts, rules, new IcuRounding(pattern));
  }

  private PrintfSlot readPrintfSlot(char conversion, int argument) {
    require("@sc".indexOf(conversion) >= 0 || arguments[argument] instanceof Number);
    int flags = in.readVarInt();
    int width = in.readVarInt();
    int precision = in.readVarInt();
    PrintfStyle style =
        new PrintfStyle(flags, decodeFixedValue(width), decodeFixedValue(precision));
    return new PrintfSlot(
        conversion,
        argument,
        style,
        decodeStarArgumentIndex(width),
        decodeStarArgumentIndex(precision));
  }

  private int decodeFixedValue(int amount) {
    require(amount / 2 <= PrintfSlot.MAX_WIDTH_OR_PRECISION);
    return amount % 2 == 1 ? amount / 2 : PrintfStyle.UNSPECIFIED;
  }

  private int decodeStarArgumentIndex(int amount) {
    return amount % 2 == 0 && amount > 0 ? toArgumentIndex(amount / 2) : PrintfStyle.UNSPECIFIED;
  }

  /** The index of a position that is counted from 1. */
  private int toArgumentIndex(int position) {
    require(position >= 1 && position <= arguments.length);
    return position - 1;
  }

  private void require(boolean sound) {
    if (!sound) {
      throw in.malformedException();
    }
  }
}
