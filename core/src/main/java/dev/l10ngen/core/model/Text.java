package dev.l10ngen.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** A localized text parsed into segments, with the source that it was parsed from. */
public record Text(SourceText source, List<Segment> segments, MessageSyntax syntax) {
  /** Returns a text that consists of {@code source} as one literal, without placeholders. */
  public static Text literal(SourceText source, MessageSyntax syntax) {
    return new Text(source, List.of(new Segment.Literal(source.text())), syntax);
  }

  /** Returns a copy with the same source and different segments. */
  public Text withSegments(List<Segment> newSegments) {
    return new Text(source, List.copyOf(newSegments), syntax);
  }

  /** Returns the text as its author wrote it, using the {@code other} variant of each plural. */
  public String displayText() {
    for (Segment segment : segments) {
      if (segment instanceof Segment.Plural) {
        return syntax.write(this);
      }
    }
    return source.text();
  }

  /** Returns whether the text has no placeholders, and nothing that resembles one. */
  public boolean isPlain() {
    return segments.isEmpty()
        || (segments.size() == 1 && segments.get(0) instanceof Segment.Literal);
  }

  /** Returns what a text shows that has no arguments. */
  public String fixedText() {
    StringBuilder fixed = new StringBuilder();
    segments.forEach(it -> fixed.append(((Segment.FixedText) it).text()));
    return fixed.toString();
  }

  /** Returns the items of a text that is a list. */
  public List<String> listItems() {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    for (Segment segment : segments) {
      if (segment instanceof Segment.ListItemEnd) {
        items.add(item.toString());
        item.setLength(0);
      } else if (segment instanceof Segment.FixedText fixed) {
        item.append(fixed.text());
      }
    }
    return items;
  }

  /** Returns all placeholders and plurals in reading order, including those inside variants. */
  public List<Segment.ArgumentUse> argumentUses() {
    if (isPlain()) {
      return List.of();
    }
    List<Segment.ArgumentUse> uses = new ArrayList<>();
    collectArgumentUses(uses);
    return uses;
  }

  private void collectArgumentUses(List<Segment.ArgumentUse> uses) {
    for (Segment segment : segments) {
      if (segment instanceof Segment.ArgumentUse use) {
        uses.add(use);
      }
      if (segment instanceof Segment.Plural plural) {
        plural.texts().forEach(variant -> variant.collectArgumentUses(uses));
      }
    }
  }

  /**
   * Returns a copy whose arguments have other positions. Its styles must take no width from an
   * argument.
   */
  public Text renumber(IntUnaryOperator newPosition) {
    List<Segment> renumbered = new ArrayList<>();
    for (Segment segment : segments) {
      if (segment instanceof Segment.Placeholder it) {
        renumbered.add(
            new Segment.Placeholder(
                newPosition.applyAsInt(it.argument()),
                it.style(),
                it.name(),
                it.numbered(),
                it.span()));
      } else if (segment instanceof Segment.Plural it) {
        renumbered.add(
            it.mapTexts(newPosition.applyAsInt(it.argument()), text -> text.renumber(newPosition)));
      } else {
        renumbered.add(segment);
      }
    }
    return withSegments(renumbered);
  }

  /** Returns the arguments that the text reads, with one element for each time it reads one. */
  public List<RequiredArgument> requiredArguments() {
    List<RequiredArgument> required = new ArrayList<>(0);
    for (Segment.ArgumentUse use : argumentUses()) {
      for (int sizeArgument : use.style().sizeArguments()) {
        required.add(new RequiredArgument(sizeArgument, ArgumentType.INT, use));
      }
      required.add(new RequiredArgument(use.argument(), use.style().type(), use));
    }
    return required;
  }

  /** An argument that a placeholder or plural reads, and the type that it must have. */
  public record RequiredArgument(int argument, ArgumentType type, Segment.ArgumentUse use) {
    public boolean accepts(DeclaredType declared) {
      return argument == use.argument() ? use.style().accepts(declared) : declared.suits(type);
    }

    /** Returns the placeholder as it is written, or else what kind of choice the argument makes. */
    public String describeUse() {
      if (use instanceof Segment.Placeholder) {
        return use.span().text();
      }
      return switch (use.style().selectorKind()) {
        case KEYWORD -> "a select";
        case RANGE -> "a choice";
        case COUNT, ORDINAL -> "a plural";
      };
    }

    /** Describes the values that the placeholder accepts, such as "a date". */
    public String describeValue() {
      Set<DateField> fields = use.style().dateFields();
      if (fields.isEmpty()) {
        return type == ArgumentType.ANY ? "a boolean" : type.description();
      }
      return fields.stream()
          .sorted()
          .map(it -> it.name().toLowerCase(Locale.ROOT))
          .collect(Collectors.joining(", ", "a value with these fields: ", ""));
    }
  }
}
