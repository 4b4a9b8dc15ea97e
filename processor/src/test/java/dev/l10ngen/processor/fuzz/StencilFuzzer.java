package dev.l10ngen.processor.fuzz;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.processor.emit.stencil.Parsing;
import dev.l10ngen.processor.report.FindingFormatter;
import java.nio.file.Path;

/**
 * Checks that rendering any text as a Stencil template produces a result, or a finding with a
 * position.
 */
public final class StencilFuzzer {
  private StencilFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    SourceFile file = new SourceFile(Path.of("fuzz.stencil"), new String(bytes, UTF_8));
    for (Finding finding : Parsing.findingsOf(file)) {
      assertWithMessage(FindingFormatter.format(finding)).that(finding.position()).isNotNull();
    }
  }
}
