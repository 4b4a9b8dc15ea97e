package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lets the fuzzer reach the engine without files. */
public final class Parsing {
  private static final Map<String, Object> CONTEXT =
      Map.of(
          "name",
          "tea pot",
          "n",
          2L,
          "list",
          List.of("a", 1.5, List.of()),
          "map",
          Map.of("k", true));

  private Parsing() {}

  /** Parses and runs a template in both ways with white space. Any name includes a short text. */
  public static List<Finding> findingsOf(SourceFile file) {
    List<Finding> findings = new ArrayList<>();
    SourceFile other =
        new SourceFile(Path.of("other.stencil"), "{% block a %}{{ k }}{% endblock %}");
    for (Spacing spacing : Spacing.values()) {
      try {
        Stencil.render(file, CONTEXT, spacing, name -> Optional.of(other)).collect(findings);
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    return findings;
  }
}
