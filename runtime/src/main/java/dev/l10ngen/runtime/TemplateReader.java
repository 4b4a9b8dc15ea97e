package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.PluralRules;
import org.jspecify.annotations.Nullable;

/** Reads a template from a table, and makes sure once that it suits its accessor's arguments. */
final class TemplateReader {
  // Well past what the compiler allows, and well short of the stack's end.
  private static final int DEEPEST = 32;

  private final Cursor in;
  private final @Nullable Object[] arguments;

  private final Formatters formatters;
  private boolean bound;

  TemplateReader(Cursor in, @Nullable Object[] arguments, Formatters formatters) {
    this.in = in;
    this.arguments = arguments;
    this.formatters = formatters;
  }

  Template read() {
    try {
      Template template = template(0);
      return in.hasMore() ? template.writtenAs(in.string()) : template;
    } catch (IllegalArgumentException unusablePattern) {
      throw in.damaged();
    }
  }

  /** Whether what was read holds the formatters of one locale, and so serves no other. */
  boolean isBound() {
    return bound;
  }

  private Template template(int depth) {
    require(depth < DEEPEST);
    Slot[] slots = new Slot[in.count()];
    String[] literals = new String[slots.length + 1];
    literals[0] = in.string();
    for (int i = 0; i < slots.length; i++) {
      slots[i] = slot(depth);
      literals[i + 1] = in.string();
    }
    return new Template(literals, slots);
  }

  private Slot slot(int depth) {
    char conversion = (char) in.number();
    if (conversion == 'E') {
      return new ItemEnd();
    }
    if (conversion == 'R' || conversion == 'L') {
      require(depth < DEEPEST);
      return new Isolated(slot(depth + 1), conversion == 'R');
    }
    int argument = argument(in.number());
    if ("ANDIFCSPO".indexOf(conversion) >= 0) {
      return withPattern(conversion, argument, in.string(), depth);
    }
    Placeholder placeholder = placeholder(conversion, argument);
    int categories = in.number();
    if (categories == 0) {
      return placeholder;
    }
    PluralRules rules = PluralRules.of(LocaleId.ofTag(in.string()));
    Template[] variants = new Template[PluralRules.OTHER + 1];
    Template other = template(depth + 1);
    variants[PluralRules.OTHER] = other;
    for (int category = 0; category < PluralRules.OTHER; category++) {
      variants[category] = (categories & (1 << category)) != 0 ? template(depth + 1) : other;
    }
    return new Plural(placeholder, rules, variants, (categories & (1 << PluralRules.ZERO)) != 0);
  }

  private Slot withPattern(char kind, int argument, String pattern, int depth) {
    if ("CSPO".indexOf(kind) >= 0) {
      return cases(kind, argument, pattern, depth);
    }
    bound = true;
    return kind == 'F'
        ? new JavaSpecifier(argument, pattern, formatters.locale)
        : new Argument(argument, kind, pattern, formatters);
  }

  private Slot cases(char kind, int argument, String pattern, int depth) {
    LocaleId language = LocaleId.ofTag(in.string());
    String[] selectors = new String[in.count()];
    Template[] texts = new Template[selectors.length + 1];
    for (int i = 0; i < selectors.length; i++) {
      selectors[i] = in.string();
      texts[i] = template(depth + 1);
    }
    texts[selectors.length] = template(depth + 1);
    if (kind == 'C') {
      return new RangeCases(argument, selectors, texts);
    }
    if (kind == 'S') {
      return new KeywordCases(argument, selectors, texts);
    }
    PluralRules rules = kind == 'P' ? PluralRules.of(language) : PluralRules.ordinal(language);
    return new CountCases(argument, selectors, texts, rules, new Rounding(pattern));
  }

  private Placeholder placeholder(char conversion, int argument) {
    require("@sc".indexOf(conversion) >= 0 || arguments[argument] instanceof Number);
    int flags = in.number();
    int width = in.number();
    int precision = in.number();
    Style style = new Style(flags, fixed(width), fixed(precision));
    return new Placeholder(conversion, argument, style, star(width), star(precision));
  }

  private int fixed(int amount) {
    require(amount / 2 <= Placeholder.MAX_AMOUNT);
    return amount % 2 == 1 ? amount / 2 : Style.ABSENT;
  }

  private int star(int amount) {
    return amount % 2 == 0 && amount > 0 ? argument(amount / 2) : Style.ABSENT;
  }

  /** The index of a position that is counted from 1. */
  private int argument(int position) {
    require(position >= 1 && position <= arguments.length);
    return position - 1;
  }

  private void require(boolean sound) {
    if (!sound) {
      throw in.damaged();
    }
  }
}
