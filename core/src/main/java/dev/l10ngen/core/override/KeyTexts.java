package dev.l10ngen.core.override;

import dev.l10ngen.core.compile.ClassSchema;
import dev.l10ngen.core.compile.CompiledOverride;
import dev.l10ngen.core.compile.TableSchema;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import dev.l10ngen.core.syntax.printf.JavaFormatParser;
import dev.l10ngen.core.syntax.printf.JavaFormatSpecifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Creates overrides that show each key and its arguments, as in {@code cart.summary(Ann, 2)}, for
 * tests.
 */
public final class KeyTexts {
  private KeyTexts() {}

  public static OverrideSet of(ClassSchema schema) {
    Map<Integer, CompiledOverride> overrides = new HashMap<>();
    for (TableSchema table : schema.tables()) {
      for (IndexedKey key : table.keys().values()) {
        TableEntry entry =
            new TableEntry(
                key.name(), key.entry().position(), textOf(key), Comments.NONE, Set.of());
        overrides.put(
            key.index(), CompiledOverride.of(key, entry, Locale.ENGLISH, Optional.empty(), false));
      }
    }
    return new OverrideSet(schema, Map.of(), overrides);
  }

  private static Text textOf(IndexedKey key) {
    SourceText source = new SourceText(key.name(), key.entry().position());
    List<Segment> segments = new ArrayList<>(List.of(new Segment.Literal(key.name())));
    // String.format's %s shows a value the same way in every locale.
    ArgumentStyle style = new JavaFormatSpecifier("%s", ArgumentType.ANY);
    for (int argument : key.signature().accessorOrder()) {
      segments.add(new Segment.Literal(segments.size() == 1 ? "(" : ", "));
      segments.add(
          new Segment.Placeholder(argument + 1, style, "", true, new TextSpan(source, 0, 0)));
    }
    if (segments.size() > 1) {
      segments.add(new Segment.Literal(")"));
    }
    if (key.entry().hasFlag(TableEntry.EntryFlag.LIST)) {
      segments.add(new Segment.ListItemEnd());
    }
    return new Text(source, segments, JavaFormatParser.SYNTAX);
  }
}
