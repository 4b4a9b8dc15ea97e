package dev.l10ngen.core.diagnostics;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SourceFileTest {
  @Test
  void countsWindowsLineBreaksOnce() {
    String text = "Zeile für \uD83D\uDE00\r\n".repeat(50_000) + "last";
    SourceFile file = new SourceFile(Path.of("large.strings"), text);

    assertThat(file.positionAt(text.length() - 2).toString()).isEqualTo("large.strings:50001:3");
  }
}
