package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.syntax.printf.PrintfDialect;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a {@code .strings} file, be it text or a property list. */
public final class StringsReader {
  private static final PrintfParseOptions PARSE_OPTIONS =
      PrintfParseOptions.of(PrintfDialect.FOUNDATION);

  private StringsReader() {}

  public static Outcome<Map<String, TableEntry>> read(InputFile file) throws InvalidInputException {
    return read(file, LocaleRole.ENGLISH_BASE, Set.of());
  }

  /**
   * The texts of {@code overridden} keys are not parsed: they may name a .stringsdict's variables.
   */
  public static Outcome<Map<String, TableEntry>> read(
      InputFile file, LocaleRole side, Set<String> overridden) throws InvalidInputException {
    if (PropertyListReader.isBinary(file)) {
      return readPropertyList(PropertyListReader.read(file), side);
    }
    SourceFile source = file.decode();
    if (isXml(source)) {
      return readPropertyList(PropertyListReader.read(source), side);
    }
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(side, findings);
    for (KeyValuePair pair : StringsParser.parse(source).collectFindingsInto(findings)) {
      collector.add(
          pair.key(),
          pair.comments(),
          Set.of(),
          PARSE_OPTIONS,
          List.of(),
          attempt ->
              overridden.contains(pair.key().text())
                  ? PrintfParser.literal(pair.value())
                  : attempt.parse(pair.value()));
    }
    return new Outcome<>(collector.entries(), findings);
  }

  public static boolean isXml(SourceFile source) {
    String start = source.content().stripLeading();
    return start.startsWith("<?xml") || start.startsWith("<!") || start.startsWith("<plist");
  }

  private static Outcome<Map<String, TableEntry>> readPropertyList(DataNode root, LocaleRole side)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(side, findings);
    for (DataNode.Member member :
        EntryNodes.membersWithinKeyLimit(root.asDict("the property list"))) {
      collector.add(
          EntryNodes.keyOf(member),
          Comments.NONE,
          Set.of(),
          PARSE_OPTIONS,
          List.of(),
          attempt -> attempt.parse(EntryNodes.textOf(member)));
    }
    return new Outcome<>(collector.entries(), findings);
  }
}
