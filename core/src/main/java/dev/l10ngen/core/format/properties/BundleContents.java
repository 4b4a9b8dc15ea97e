package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.SameLocaleFiles;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The parsed properties of every file of a resource bundle. A file that cannot be read is reported
 * and treated as empty.
 */
final class BundleContents {
  private final Map<Path, Map<String, ParsedProperty>> propertiesByFile = new LinkedHashMap<>();

  BundleContents(List<Path> files, TableRequest request, List<Finding> findings) {
    for (Path path : files) {
      try {
        propertiesByFile.put(
            path, parse(request.snapshot().readAndCache(path, request.encoding()), findings));
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
  }

  /** Returns one file's properties by key. */
  static Map<String, ParsedProperty> parse(InputFile file, List<Finding> findings)
      throws InvalidInputException {
    Optional<Outcome<SourceFile>> repaired =
        file.hasLegacyEncoding() ? Optional.empty() : StrayByteDecoder.tryDecode(file);
    SourceFile source =
        repaired.isPresent()
            ? repaired.get().collectFindingsInto(findings)
            : PropertiesParser.withLatin1Fallback(file).decode();
    List<ParsedProperty> properties = PropertiesParser.parse(source);
    findings.addAll(ContinuationCheck.run(properties));
    return indexByKey(properties, findings);
  }

  private static Map<String, ParsedProperty> indexByKey(
      List<ParsedProperty> properties, List<Finding> findings) {
    Map<String, ParsedProperty> byKey = new LinkedHashMap<>();
    for (ParsedProperty property : properties) {
      String key = property.key().text();
      Position later = property.key().position();
      ParsedProperty earlier = byKey.put(key, property);
      if (earlier != null) {
        findings.add(
            PropertiesProblems.DUPLICATE_KEY
                .at(later, key, new Problem.Line(earlier.key().position()), new Problem.Line(later))
                .withKey(key));
      }
    }
    return byKey;
  }

  List<ParsedProperty> allProperties() {
    return propertiesByFile.values().stream().flatMap(it -> it.values().stream()).toList();
  }

  /** Returns the properties of these files by key, with later files overriding earlier ones. */
  Map<String, ParsedProperty> merge(List<Path> files) {
    Map<String, ParsedProperty> merged = new LinkedHashMap<>();
    for (Path file : files) {
      propertiesByFile
          .getOrDefault(file, Map.of())
          .forEach((key, it) -> merged.merge(key, it, BundleContents::override));
    }
    return merged;
  }

  /**
   * Reports the texts that a later file of the same locale replaces, as {@code _he} does those of
   * {@code _iw}.
   */
  List<Finding> findReplacedTexts(List<Path> filesOfLocale) {
    if (filesOfLocale.size() < 2) {
      return List.of();
    }
    Map<String, ParsedProperty> merged = merge(filesOfLocale);
    List<Finding> findings = new ArrayList<>();
    for (Path file : filesOfLocale) {
      propertiesByFile
          .getOrDefault(file, Map.of())
          .forEach(
              (key, property) -> {
                SourceText used = merged.getOrDefault(key, property).value();
                if (!used.text().equals(property.value().text())) {
                  findings.add(
                      PropertiesProblems.SECOND_FILE_OF_LOCALE
                          .at(
                              property.key().position(),
                              key,
                              Folders.nameOf(used.position().path()))
                          .withKey(key));
                }
              });
    }
    Finding cause =
        SameLocaleFiles.conflict(filesOfLocale.get(0), filesOfLocale.get(filesOfLocale.size() - 1));
    return findings.size() < 2
        ? findings
        : findings.stream().map(it -> it.withCause(cause)).toList();
  }

  /**
   * Returns the overriding property. If it has no comment, it inherits the comment of the
   * overridden one, including its directives.
   */
  private static ParsedProperty override(ParsedProperty overridden, ParsedProperty overriding) {
    return overriding.comment().isEmpty()
        ? new ParsedProperty(
            overriding.key(),
            overriding.value(),
            overridden.comment(),
            overriding.commentStart(),
            overriding.end(),
            overriding.invalidEscapePosition(),
            overriding.continuations())
        : overriding;
  }
}
