package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.InvalidEntryFindings;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.printf.JavaFormatDetector;
import dev.l10ngen.core.syntax.printf.JavaFormatParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the files of Android's {@code values} folders as overrides. */
final class AndroidOverrideReader implements OverrideReader {
  private static final Problem OTHER_TYPE =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" is a <{1}> here, but not in the base",
          "Use the same element as the base.");
  private static final Problem UNRESOLVED_REFERENCE =
      new Problem(
          Rule.REDUNDANT_KEY,
          "\"{0}\" refers to a string that is not in this folder",
          "Write the text itself.");

  @Override
  public StringTable restoreRules(StringTable stored) {
    Locale base = stored.base().locale();
    return stored.withRules(
        (locale, available) -> ValuesFolders.fallbackLocales(locale, available, base),
        Optional.empty());
  }

  @Override
  public boolean isRootFile(Path file, String fileName) {
    return readerOf(file).orElse(Locale.ROOT).equals(Locale.ROOT);
  }

  private static Optional<Locale> readerOf(Path file) {
    return ValuesFolders.readerOf(Folders.parentOf(file), AndroidModule.MINIMUM_SDK_OF_RUNTIME);
  }

  @Override
  public boolean looksLikeTexts(Path file) {
    return false;
  }

  /**
   * Returns all files of each folder, whatever their names, because Android has one namespace for
   * them.
   */
  @Override
  public List<FileGroup> findFiles(String fileName, List<Path> files) {
    Map<Locale, List<Path>> byLocale = new LinkedHashMap<>();
    for (Path file :
        files.stream()
            .sorted(Comparator.comparingInt(it -> ValuesFolders.versionOf(Folders.parentOf(it))))
            .toList()) {
      readerOf(file)
          .filter(it -> !ValuesFolders.holdsTranslatorNotes(Folders.parentOf(file)))
          .ifPresent(it -> byLocale.computeIfAbsent(it, unused -> new ArrayList<>()).add(file));
    }
    return byLocale.entrySet().stream()
        .map(it -> new FileGroup(it.getKey(), it.getValue()))
        .toList();
  }

  @Override
  public Outcome<List<Translation>> read(Locale locale, List<InputFile> files, StringTable table)
      throws InvalidInputException {
    List<AndroidResourceFile> parsed = new ArrayList<>();
    for (InputFile file : files) {
      parsed.add(
          AndroidResourceFile.parse(file.decode(), AndroidResourceFile::isForDefaultProduct));
    }
    ResourceLayer layer = ResourceLayer.of(parsed);
    ResourceReferenceResolver resolver = new ResourceReferenceResolver(List.of(layer));
    List<Finding> findings = new ArrayList<>();
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    long length = 0;
    for (AndroidResource resource : layer.resources().values()) {
      String qualified = resource.type().qualify(resource.name());
      String key = table.base().hasKey(qualified) ? qualified : resource.name();
      Optional<List<ResourceValue.TextValue>> values = resolver.resolve(resource);
      if (resource.hasReference()) {
        length +=
            values.orElse(List.of()).stream()
                .mapToLong(it -> it.textWithTags().text().length())
                .sum();
        InputLimit.REFERENCED_LENGTH.check(length, resource.position());
      }
      if (values.isEmpty()) {
        findings.add(UNRESOLVED_REFERENCE.at(resource.position(), key).withKey(key));
      }
      entries.put(key, readEntry(key, resource, values, locale, table, findings));
    }
    return new Outcome<>(
        List.of(new Translation(locale, files.stream().map(InputFile::path).toList(), entries)),
        findings);
  }

  /** Reads the text as a {@code <string>}, which may also stand for all items of a plural. */
  @Override
  public Outcome<TableEntry> readText(
      Locale locale, SourceText key, SourceText text, StringTable table) {
    List<Finding> findings = new ArrayList<>();
    Text parsed = Text.literal(text, JavaFormatParser.SYNTAX);
    Set<TableEntry.EntryFlag> flags = Set.of();
    Optional<TableEntry> base = table.base().entry(key.text());
    ResourceValue.TextValue value =
        new ResourceValue.TextValue(text, text, List.of(), true, Set.of());
    // Android formats a string only if it is given arguments.
    if (JavaFormatDetector.hasPlaceholders(text.text())
        || base.filter(it -> !it.signature().parameters().isEmpty()).isPresent()) {
      try {
        Optional<Text> message =
            new IcuStringParser(key.text(), IcuEvidence.NONE, base, findings).parse(value);
        parsed = message.isPresent() ? message.get() : JavaFormatParser.parse(key.text(), text);
      } catch (InvalidInputException e) {
        findings.add(InvalidEntryFindings.withConsequence(e.finding(), false).withKey(key.text()));
        flags = Set.of(TableEntry.EntryFlag.TEXT_UNKNOWN);
      }
    }
    return new Outcome<>(
        new TableEntry(key.text(), key.position(), parsed, Comments.NONE, flags), findings);
  }

  private static TableEntry readEntry(
      String key,
      AndroidResource resource,
      Optional<List<ResourceValue.TextValue>> values,
      Locale locale,
      StringTable table,
      List<Finding> findings) {
    Optional<TableEntry> base = table.base().entry(key);
    boolean hasSameType =
        base.filter(it -> AndroidTableReader.typeOf(it) == resource.type()).isPresent();
    if (base.isPresent() && !hasSameType) {
      findings.add(OTHER_TYPE.at(resource.position(), key, resource.element().name()).withKey(key));
    }
    return new AndroidEntryBuilder(
            key, resource, OverrideReader.languageOf(locale, table), base, IcuEvidence.NONE)
        .build(values.filter(it -> hasSameType), findings);
  }
}
