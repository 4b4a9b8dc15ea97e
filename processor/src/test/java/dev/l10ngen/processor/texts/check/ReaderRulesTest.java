package dev.l10ngen.processor.texts.check;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.testing.FileHelpers;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Tests the findings that come from parsing a file: duplicate keys, syntax errors and unknown
 * escapes.
 */
class ReaderRulesTest {
  @TempDir Path root;

  private void edit(String from, String to) {
    for (Path file : FileHelpers.findFiles(root, "")) {
      FileHelpers.write(file, FileHelpers.readString(file).replace(from, to));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDuplicateGivesBothLines(FileFormat format) {
    CheckedApp app = format.write(root, "en first=A", "en second=B");
    assertThat(app.found()).isEmpty();
    edit("second", "first");
    assertThat(app.found()).containsExactly("duplicate-key en first");
    assertThat(app.text())
        .contains(
            format == FileFormat.STRINGS
                ? "lines 1 and 2"
                : format == FileFormat.CATALOG ? "lines 2 and 3" : "lines 4 and 7");
  }

  @ParameterizedTest
  @CsvSource({"en,STRINGS", "fr,STRINGS", "en,STRINGSDICT", "fr,STRINGSDICT", "fr,CATALOG"})
  void aBrokenFileCausesNoOtherFinding(String broken, FileFormat format) {
    CheckedApp app = format.write(root, "en a=en%d", "en b=B", "fr a=fr%d", "fr b=C");
    edit(broken + "%d", "\"</dict>");
    assertThat(app.report().findings().stream().map(Finding::rule).distinct())
        .containsExactly(Rule.SYNTAX);
    assertThat(app.report().hasErrors()).isTrue();
  }

  @Test
  void onlyStringsFilesHaveEscapesThatAppleMisreads() {
    String escape = "\\" + "u203A";
    assertThat(
            FileFormat.STRINGS
                .write(root.resolve("s"), "en a=" + escape, "en b=\\U203A\\n\\\"")
                .found())
        .containsExactly("unknown-escape en a");
    assertThat(FileFormat.CATALOG.write(root.resolve("c"), "en a=" + escape).found()).isEmpty();
  }
}
