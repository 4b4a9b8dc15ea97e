package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lets the fuzzer run the Stencil engine without files. */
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

  /**
   * Renders a template in both whitespace modes and returns the findings. Every included name
   * resolves to the same short template.
   */
  public static List<Finding> findingsOf(SourceFile file) {
    List<Finding> findings = new ArrayList<>();
    SourceFile other =
        new SourceFile(Path.of("other.stencil"), "{% block a %}{{ k }}{% endblock %}");
    for (WhitespaceMode spacing : WhitespaceMode.values()) {
      try {
        StencilRenderer.render(file, CONTEXT, spacing, name -> Optional.of(other))
            .collectFindingsInto(findings);
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return findings;
  }
}
