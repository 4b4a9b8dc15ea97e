package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.syntax.printf.PrintfDialect;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads a {@code .strings} file into table entries. The file may be plain text, or an XML or binary
 * property list.
 */
public final class StringsReader {
  private static final PrintfParseOptions PARSE_OPTIONS =
      PrintfParseOptions.of(PrintfDialect.FOUNDATION);

  private StringsReader() {}

  public static Outcome<Map<String, TableEntry>> read(InputFile file) throws InvalidInputException {
    return read(file, LocaleRole.ENGLISH_BASE, Set.of());
  }

  /**
   * Returns the file's entries by key.
   *
   * @param overriddenKeys the keys that a {@code .stringsdict} file overrides. Their texts are not
   *     parsed, because they may reference that file's variables.
   */
  public static Outcome<Map<String, TableEntry>> read(
      InputFile file, LocaleRole role, Set<String> overriddenKeys) throws InvalidInputException {
    if (PropertyListReader.isBinary(file)) {
      return readPropertyList(PropertyListReader.read(file), role);
    }
    SourceFile source = file.decode();
    if (isXml(source)) {
      return readPropertyList(PropertyListReader.read(source), role);
    }
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(role, findings);
    for (KeyValuePair pair : StringsParser.parse(source).collectFindingsInto(findings)) {
      collector.add(
          pair.key(),
          pair.comments(),
          Set.of(),
          PARSE_OPTIONS,
          List.of(),
          context ->
              overriddenKeys.contains(pair.key().text())
                  ? PrintfParser.literal(pair.value())
                  : context.parse(pair.value()));
    }
    return new Outcome<>(collector.entries(), findings);
  }

  /** Reads a single text. It may refer to arguments by name, if its base text does. */
  public static Outcome<TableEntry> readText(
      SourceText key, SourceText text, LocaleRole role, Optional<TableEntry> base) {
    List<Finding> findings = new ArrayList<>();
    PrintfParseOptions options =
        base.map(it -> PrintfParseOptions.of(PrintfDialect.CATALOG).withArgumentNamesOf(it.text()))
            .filter(it -> !it.argumentsByName().isEmpty())
            .orElse(PARSE_OPTIONS);
    TableEntry entry =
        new EntryCollector(role, findings)
            .add(key, Comments.NONE, Set.of(), options, List.of(), context -> context.parse(text));
    return new Outcome<>(entry, findings);
  }

  public static boolean isXml(SourceFile source) {
    String start = source.content().stripLeading();
    return start.startsWith("<?xml") || start.startsWith("<!") || start.startsWith("<plist");
  }

  private static Outcome<Map<String, TableEntry>> readPropertyList(DataNode root, LocaleRole role)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(role, findings);
    for (DataNode.Member member :
        EntryNodes.membersWithinKeyLimit(root.asDict("the property list"))) {
      collector.add(
          EntryNodes.keyOf(member),
          Comments.NONE,
          Set.of(),
          PARSE_OPTIONS,
          List.of(),
          context -> context.parse(EntryNodes.textOf(member)));
    }
    return new Outcome<>(collector.entries(), findings);
  }
}
