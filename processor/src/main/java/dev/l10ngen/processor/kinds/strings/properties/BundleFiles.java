package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the files of a bundle hold. One that cannot be read is reported, and counts as empty. */
final class BundleFiles {
  private final Map<Path, Map<String, Property>> byFile = new LinkedHashMap<>();

  BundleFiles(List<Path> files, TableRequest request, List<Finding> findings) {
    for (Path path : files) {
      try {
        InputFile file = request.snapshot().open(path, request.encoding());
        byFile.put(
            path,
            byKey(PropertiesParser.parse(PropertiesParser.asTheJdkReads(file).text()), findings));
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
  }

  private static Map<String, Property> byKey(List<Property> properties, List<Finding> findings) {
    Map<String, Property> byKey = new LinkedHashMap<>();
    for (Property property : properties) {
      String key = property.key().text();
      Position later = property.key().position();
      Property earlier = byKey.put(key, property);
      if (earlier != null) {
        findings.add(
            BundleProblems.DUPLICATE_KEY
                .at(later, key, earlier.key().position().line(), later.line())
                .about(key));
      }
    }
    return byKey;
  }

  List<Property> all() {
    return byFile.values().stream().flatMap(it -> it.values().stream()).toList();
  }

  /** These files, each over those before it. */
  Map<String, Property> merged(List<Path> files) {
    Map<String, Property> merged = new LinkedHashMap<>();
    for (Path file : files) {
      byFile
          .getOrDefault(file, Map.of())
          .forEach((key, it) -> merged.merge(key, it, BundleFiles::over));
    }
    return merged;
  }

  /** The root's comment, with its directives, holds unless the file over it has its own. */
  private static Property over(Property below, Property above) {
    return above.comment().isEmpty()
        ? new Property(
            above.key(),
            above.value(),
            below.comment(),
            above.commentStart(),
            above.end(),
            above.badEscape())
        : above;
  }
}
