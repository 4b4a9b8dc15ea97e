package dev.l10ngen.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.PortablePath;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * Computes the fingerprints by which code scanning recognizes a finding in a later run. Like an
 * entry of a baseline, a fingerprint depends on the file, rule, locale and key, so it survives
 * moved lines and reworded messages.
 */
final class SarifFingerprints {
  private final IdentityHashMap<Finding, String> fingerprints = new IdentityHashMap<>();

  SarifFingerprints(List<Finding> findings, Path root) {
    Map<Path, String> relativePaths = new HashMap<>();
    Map<String, Integer> occurrences = new HashMap<>();
    for (Finding finding :
        findings.stream().sorted(Comparator.comparingInt(SarifFingerprints::offsetOf)).toList()) {
      Position position = finding.position();
      String file =
          position == null
              ? ""
              : relativePaths.computeIfAbsent(
                  position.path(), it -> PortablePath.relativize(root, it));
      String subject =
          String.join("\0", file, finding.rule().id(), finding.localeTag(), subjectOf(finding));
      String hash = UUID.nameUUIDFromBytes(subject.getBytes(UTF_8)).toString().replace("-", "");
      // Findings with the same subject, such as two calls with one wrong key, are numbered from the
      // top of the file.
      fingerprints.put(finding, hash + ":" + occurrences.merge(hash, 1, Integer::sum));
    }
  }

  String of(Finding finding) {
    return Objects.requireNonNull(fingerprints.get(finding));
  }

  private static int offsetOf(Finding finding) {
    Position position = finding.position();
    return position == null ? 0 : position.offset();
  }

  /**
   * Returns the key, or else the text that the finding points at, or "" if it is about a whole
   * file.
   */
  private static String subjectOf(Finding finding) {
    String key = finding.key();
    Position position = finding.position();
    if (key != null || position == null || position.offset() == 0) {
      return Objects.requireNonNullElse(key, "");
    }
    String content = position.file().content();
    int start = Math.min(position.offset(), content.length());
    return content
        .substring(start, Math.min(start + 100, content.length()))
        .lines()
        .findFirst()
        .orElse("")
        .strip();
  }
}
