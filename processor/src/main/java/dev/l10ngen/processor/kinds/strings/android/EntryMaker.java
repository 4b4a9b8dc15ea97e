package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.formats.BadEntry;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.JavaFormatParser;
import dev.l10ngen.processor.kinds.strings.printf.JavaFormats;
import dev.l10ngen.processor.locale.PluralCategories;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Makes the entry of one resource in one locale. A bad one is reported and marked. */
final class EntryMaker {
  private final String key;
  private final Resource resource;
  private final Locale locale;
  private final Optional<Entry> base;
  private final List<Finding> slips = new ArrayList<>(0);
  private final Set<Entry.Mark> marks = EnumSet.noneOf(Entry.Mark.class);

  /** {@code base} is the key's base entry, and empty while that itself is made. */
  EntryMaker(String key, Resource resource, Locale locale, Optional<Entry> base) {
    this.key = key;
    this.resource = resource;
    this.locale = locale;
    this.base = base;
  }

  /** {@code values} are the items' texts, after their references; empty if one lies elsewhere. */
  Entry make(Optional<List<Value.Written>> values, List<Finding> findings) {
    Text text = asWritten(new Quote("", resource.position()));
    try {
      if (values.isPresent()) {
        text = text(values.get());
      } else {
        marks.add(Entry.Mark.TEXT_UNKNOWN);
      }
    } catch (Refusal refusal) {
      slips.add(BadEntry.finding(refusal.finding(), base.isEmpty()));
      marks.add(Entry.Mark.TEXT_UNKNOWN);
    }
    if (!resource.translatable()) {
      marks.add(Entry.Mark.DO_NOT_TRANSLATE);
    }
    slips.forEach(slip -> findings.add(slip.about(key).in(new Finding.Wording(locale, "", ""))));
    return new Entry(
        key, resource.position(), text, resource.comments(), marks.isEmpty() ? Set.of() : marks);
  }

  private Text text(List<Value.Written> values) throws Refusal {
    for (Value.Written value : values) {
      if (value.flaws().contains(Value.Flaw.ESCAPE)) {
        throw new Refusal(ResourceProblems.BAD_ESCAPE.at(value.shown().position(), key));
      }
      if (value.flaws().contains(Value.Flaw.APOSTROPHE)) {
        slips.add(ResourceProblems.APOSTROPHE.at(value.shown().position(), key));
      }
      if (value.isStyled()) {
        marks.add(Entry.Mark.STYLED);
      }
    }
    return switch (resource.type()) {
      case STRING -> string(values.get(0));
      case PLURALS -> plural(values);
      case ARRAY -> list(values);
    };
  }

  /** Android formats a string only when it is given arguments, so the base text decides. */
  private Text string(Value.Written value) throws Refusal {
    boolean looksSo = value.formatted() && JavaFormats.takesArguments(value.shown().text());
    if (base.isEmpty() && looksSo) {
      try {
        return format(value);
      } catch (Refusal malformed) {
        slips.add(
            malformed
                .finding()
                .under(
                    Rule.PLACEHOLDER_STYLE,
                    "Until then, its accessor gives the text as it stands."));
      }
    } else if (base.isPresent() && !base.get().text().uses().isEmpty()) {
      return format(value);
    } else if (looksSo && base.orElseThrow().text().source().text().indexOf('%') < 0) {
      slips.add(ResourceProblems.STRAY_PLACEHOLDER.at(value.shown().position(), key));
    }
    return literal(value);
  }

  private Text format(Value.Written value) throws Refusal {
    if (value.shown().text().indexOf('%') < 0) {
      return literal(value);
    }
    Text text = JavaFormatParser.parse(key, value.shown());
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : text.segments()) {
      segments.add(
          segment instanceof Segment.Placeholder it
              ? new Segment.Placeholder(
                  it.argument(),
                  it.style(),
                  value.labelAt(it.span().start()),
                  it.numbered(),
                  it.span())
              : segment);
    }
    return new Text(value.tagged(), segments, text.syntax());
  }

  private static Text literal(Value.Written value) {
    return new Text(
        value.tagged(),
        List.of(new Segment.Literal(value.shown().text())),
        JavaFormatParser.SYNTAX);
  }

  private static Text asWritten(Quote quote) {
    return Text.literal(quote, JavaFormatParser.SYNTAX);
  }

  private Text list(List<Value.Written> values) {
    marks.add(Entry.Mark.LIST);
    List<Segment> segments = new ArrayList<>();
    StringJoiner lines = new StringJoiner("\n");
    for (Value.Written value : values) {
      segments.addAll(List.of(new Segment.Literal(value.shown().text()), new Segment.ItemEnd()));
      lines.add(value.tagged().text());
    }
    return asWritten(new Quote(lines.toString(), resource.element().inside())).with(segments);
  }

  private Text plural(List<Value.Written> values) throws Refusal {
    Map<PluralCategory, Text> variants = variants(values);
    if (!variants.containsKey(PluralCategory.OTHER)) {
      Finding lack = ResourceProblems.NO_OTHER.at(resource.position(), key);
      boolean complete = variants.keySet().containsAll(PluralCategories.of(locale, false));
      if (variants.isEmpty() || !(complete || base.isEmpty())) {
        throw new Refusal(lack);
      }
      // No whole number is "other" in Polish or Russian, and Android counts only those.
      if (!complete) {
        slips.add(lack);
      }
      variants.put(PluralCategory.OTHER, List.copyOf(variants.values()).get(variants.size() - 1));
    }
    Text other = Objects.requireNonNull(variants.get(PluralCategory.OTHER));
    int count = base.isPresent() ? base.get().text().uses().get(0).argument() : count(variants);
    String name =
        other.uses().stream()
            .filter(it -> it.argument() == count && !it.name().isEmpty())
            .map(Segment.Use::name)
            .findFirst()
            .orElse("count");
    int end = other.source().text().length();
    return other.with(
        List.of(
            new Segment.Plural(
                count,
                Count.STYLE,
                name,
                true,
                new Span(other.source(), end, end),
                false,
                List.of(),
                variants)));
  }

  private Map<PluralCategory, Text> variants(List<Value.Written> values) throws Refusal {
    boolean formats =
        base.isPresent()
            ? base.get().text().uses().size() > 1
            : values.stream().anyMatch(it -> JavaFormats.takesArguments(it.shown().text()));
    Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);
    for (int i = 0; i < values.size(); i++) {
      Resource.Item item = resource.items().get(i);
      String written = values.get(i).shown().text();
      Text text =
          formats || written.contains("%%") || JavaFormats.takesArguments(written)
              ? format(values.get(i))
              : literal(values.get(i));
      Optional<PluralCategory> category = PluralCategory.of(item.quantity());
      if (category.isEmpty()) {
        slips.add(ResourceProblems.UNKNOWN_QUANTITY.at(item.position(), key, item.quantity()));
      } else if (!(written.isEmpty() && isIdle(category.get()))
          && variants.put(category.get(), text) != null) {
        slips.add(ResourceProblems.QUANTITY_TWICE.at(item.position(), key, item.quantity()));
      }
    }
    return variants;
  }

  /** Translation platforms export an empty item for a category that no whole number selects. */
  private boolean isIdle(PluralCategory category) {
    return base.isPresent() && !PluralCategories.of(locale, false).contains(category);
  }

  private int count(Map<PluralCategory, Text> variants) throws Refusal {
    int count = Count.among(variants);
    for (Comments.Directive directive : resource.comments().directives()) {
      String stated = directive.argument();
      if (directive.verb().equals("count")) {
        if (stated.matches("[1-9][0-9]?")) {
          count = Integer.parseInt(stated);
        } else {
          slips.add(
              ResourceProblems.BAD_COUNT.at(
                  resource.position(), key, stated, Count.ownPosition(variants)));
        }
      }
    }
    Limit.ARGUMENTS.check(count, resource.position());
    return count;
  }
}
