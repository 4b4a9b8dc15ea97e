package dev.l10ngen.core.model;

import java.util.ArrayList;
import java.util.List;

/** A parsed text, beside what its author wrote. */
public record Text(SourceText source, List<Segment> segments, MessageSyntax syntax) {
  /** The quote as it stands, with no placeholders. */
  public static Text literal(SourceText source, MessageSyntax syntax) {
    return new Text(source, List.of(new Segment.Literal(source.text())), syntax);
  }

  /** The same source, read as these segments. */
  public Text withSegments(List<Segment> others) {
    return new Text(source, List.copyOf(others), syntax);
  }

  /** The text as its author wrote it; of a plural, the variant {@code other}. */
  public String displayText() {
    for (Segment segment : segments) {
      if (segment instanceof Segment.Plural) {
        return syntax.write(this);
      }
    }
    return source.text();
  }

  /** Whether it has no placeholder, and no sign like one. */
  public boolean isPlain() {
    return segments.isEmpty()
        || (segments.size() == 1 && segments.get(0) instanceof Segment.Literal);
  }

  /** The items of a list. */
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

  /** Every placeholder and plural, those inside variants too, in reading order. */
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

  /** Every argument that the text reads, as often as it reads it. */
  public List<RequiredArgument> requiredArguments() {
    List<RequiredArgument> demands = new ArrayList<>(0);
    for (Segment.ArgumentUse use : argumentUses()) {
      for (int size : use.style().sizeArguments()) {
        demands.add(new RequiredArgument(size, ArgumentType.INT, use));
      }
      demands.add(new RequiredArgument(use.argument(), use.style().type(), use));
    }
    return demands;
  }

  /** A text's need for an argument of some type. */
  public record RequiredArgument(int argument, ArgumentType type, Segment.ArgumentUse use) {}
}
