package dev.l10ngen.core.diagnostics;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FindingTest {
  private static final Problem DUPLICATE =
      new Problem(Rule.DUPLICATE_KEY, "\"{0}\" repeats line {1}", "Delete it from {2}.");
  private static final SourceFile FILE = new SourceFile(Path.of("messages.properties"), "a\nb\nc");

  private static Finding duplicate(String key, int line, String fileName) {
    return DUPLICATE.at(
        FILE.positionAt(3, 1), key, new Problem.Line(FILE.positionAt(line, 1)), fileName);
  }

  @Test
  void theIdentityIgnoresLineNumbersAndTheFix() {
    assertThat(duplicate("a", 2, "one").message()).isEqualTo("\"a\" repeats line 2");
    assertThat(duplicate("a", 2, "one").identity()).isEqualTo(duplicate("a", 1, "two").identity());
  }

  @Test
  void theIdentityDependsOnWhatTheMessageNames() {
    assertThat(duplicate("a", 1, "one").identity())
        .isNotEqualTo(duplicate("b", 1, "one").identity());
  }
}
