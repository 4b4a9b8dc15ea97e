package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.InputFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The parsed properties of every file of a resource bundle. A file that cannot be read is reported
 * and treated as empty.
 */
final class BundleContents {
  private final Map<Path, Map<String, ParsedProperty>> propertiesByFile = new LinkedHashMap<>();

  BundleContents(List<Path> files, TableRequest request, List<Finding> findings) {
    for (Path path : files) {
      try {
        InputFile file = request.snapshot().readAndCache(path, request.encoding());
        propertiesByFile.put(
            path,
            indexByKey(
                PropertiesParser.parse(PropertiesParser.withLatin1Fallback(file).decode()),
                findings));
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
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
            overriding.invalidEscapePosition())
        : overriding;
  }
}
