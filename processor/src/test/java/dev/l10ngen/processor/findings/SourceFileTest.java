package dev.l10ngen.processor.findings;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SourceFileTest {
  @Test
  void aLargeFileThatWasSetAsideStillHasItsTextAndLines() {
    String text = "Zeile für \uD83D\uDE00\r\n".repeat(50_000) + "last";
    SourceFile file = new SourceFile(Path.of("large.strings"), text);

    file.setAside();

    assertThat(file.at(text.length() - 2).toString()).isEqualTo("large.strings:50001:3");
    assertThat(file.content().equals(text)).isTrue();
  }
}
