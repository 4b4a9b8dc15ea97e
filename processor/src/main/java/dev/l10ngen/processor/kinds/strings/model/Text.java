package dev.l10ngen.processor.kinds.strings.model;

import java.util.ArrayList;
import java.util.List;

/** A parsed text, beside what its author wrote. */
public record Text(Quote source, List<Segment> segments, Syntax syntax) {
  /** The quote as it stands, with no placeholders. */
  public static Text literal(Quote source, Syntax syntax) {
    return new Text(source, List.of(new Segment.Literal(source.text())), syntax);
  }

  /** The same source, read as these segments. */
  public Text with(List<Segment> others) {
    return new Text(source, List.copyOf(others), syntax);
  }

  /** The text as its author wrote it; of a plural, the variant {@code other}. */
  public String wording() {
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
  public List<String> items() {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    for (Segment segment : segments) {
      if (segment instanceof Segment.ItemEnd) {
        items.add(item.toString());
        item.setLength(0);
      } else if (segment instanceof Segment.Fixed fixed) {
        item.append(fixed.text());
      }
    }
    return items;
  }

  /** Every placeholder and plural, those inside variants too, in reading order. */
  public List<Segment.Use> uses() {
    if (isPlain()) {
      return List.of();
    }
    List<Segment.Use> uses = new ArrayList<>();
    addUses(uses);
    return uses;
  }

  private void addUses(List<Segment.Use> uses) {
    for (Segment segment : segments) {
      if (segment instanceof Segment.Use use) {
        uses.add(use);
      }
      if (segment instanceof Segment.Plural plural) {
        plural.texts().forEach(variant -> variant.addUses(uses));
      }
    }
  }

  /** Every argument that the text reads, as often as it reads it. */
  public List<Demand> demands() {
    List<Demand> demands = new ArrayList<>(0);
    for (Segment.Use use : uses()) {
      for (int size : use.style().sizeArguments()) {
        demands.add(new Demand(size, ArgumentType.INT, use));
      }
      demands.add(new Demand(use.argument(), use.style().type(), use));
    }
    return demands;
  }

  /** A text's need for an argument of some type. */
  public record Demand(int argument, ArgumentType type, Segment.Use use) {}
}
