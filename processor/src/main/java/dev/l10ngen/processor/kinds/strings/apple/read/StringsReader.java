package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.printf.Dialect;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a {@code .strings} file, be it text or a property list. */
public final class StringsReader {
  private static final Grammar GRAMMAR = Grammar.of(Dialect.FOUNDATION);

  private StringsReader() {}

  public static Outcome<Map<String, Entry>> read(InputFile file) throws Refusal {
    return read(file, Side.ENGLISH_BASE, Set.of());
  }

  /**
   * The texts of {@code overridden} keys are not parsed: they may name a .stringsdict's variables.
   */
  public static Outcome<Map<String, Entry>> read(InputFile file, Side side, Set<String> overridden)
      throws Refusal {
    if (PropertyList.isBinary(file)) {
      return fromPropertyList(PropertyList.read(file), side);
    }
    SourceFile source = file.text();
    if (isXml(source)) {
      return fromPropertyList(PropertyList.read(source), side);
    }
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(side, findings);
    for (Pair pair : StringsParser.parse(source).collect(findings)) {
      collector.add(
          pair.key(),
          pair.comments(),
          Set.of(),
          GRAMMAR,
          List.of(),
          attempt ->
              overridden.contains(pair.key().text())
                  ? FormatParser.literal(pair.value())
                  : attempt.parse(pair.value()));
    }
    if (!side.isBase()) {
      source.setAside();
    }
    return new Outcome<>(collector.entries(), findings);
  }

  public static boolean isXml(SourceFile source) {
    String start = source.content().stripLeading();
    return start.startsWith("<?xml") || start.startsWith("<!") || start.startsWith("<plist");
  }

  private static Outcome<Map<String, Entry>> fromPropertyList(Node root, Side side) throws Refusal {
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(side, findings);
    for (Node.Member member : Nodes.keys(root.asDict("the property list"))) {
      collector.add(
          Nodes.key(member),
          Comments.NONE,
          Set.of(),
          GRAMMAR,
          List.of(),
          attempt -> attempt.parse(Nodes.quote(member)));
    }
    return new Outcome<>(collector.entries(), findings);
  }
}
