package dev.l10ngen.core.format.properties;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.KeyRemover;
import dev.l10ngen.core.format.SourceFileFormatter;
import dev.l10ngen.core.io.InputFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Tests how {@code format} and {@code prune} rewrite a {@code .properties} file. */
class RewritingTest {
  private static final Path PATH = Path.of("messages.properties");
  private static final String FILE =
      """
      # Copyright Acme
      z = last \\
          line\\u00e9\s

      # Heading

      ! About b
        b:é
      a=1
      a=2
      # The end
      """;

  @Test
  void formattingSortsAndKeepsCommentsEscapesEncodingAndLineEnds() throws InvalidInputException {
    byte[] bytes = FILE.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1);
    SourceFileFormatter formatter = new PropertiesFormat().formatter("properties").orElseThrow();
    byte[] formatted = formatter.format(new InputFile(PATH, bytes, Optional.empty())).value();
    assertThat(new String(formatted, StandardCharsets.ISO_8859_1))
        .isEqualTo(
            """
            # Copyright Acme

            a=1
            a=2

            # Heading

            ! About b
            b:é

            z = last \\
                line\\u00e9\s

            # The end
            """
                .replace("\n", "\r\n"));
  }

  @Test
  void removingTakesEachEntryWithItsOwnComment() throws InvalidInputException {
    KeyRemover remover = new PropertiesFormat().keyRemover("properties").orElseThrow();
    assertThat(remover.removeKeys(new SourceFile(PATH, FILE), Set.of("z", "b")))
        .isEqualTo("# Copyright Acme\n\n# Heading\n\na=1\na=2\n# The end\n");
    assertThat(remover.removeKeys(new SourceFile(PATH, FILE), Set.of("a")))
        .isEqualTo(FILE.replace("a=1\na=2\n", ""));
  }
}
