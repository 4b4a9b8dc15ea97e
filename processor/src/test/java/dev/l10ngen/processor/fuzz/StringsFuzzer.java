package dev.l10ngen.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.apple.read.StringsReader;
import dev.l10ngen.core.format.apple.write.StringsFormatter;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.processor.report.FindingFormatter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Checks that reading any bytes as a {@code .strings} file produces entries or findings, and that
 * formatting the file loses nothing.
 */
public final class StringsFuzzer {
  private StringsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      InputFile file = file(bytes);
      if (PropertyListReader.isBinary(file) || StringsReader.isXml(file.decode())) {
        return;
      }
      Outcome<Map<String, TableEntry>> read = StringsReader.read(file);
      read.findings().forEach(FindingFormatter::format);
      if (!read.hasErrors()) {
        checkFormatting(file, TableHelpers.sourceTexts(read.value()));
      }
    } catch (InvalidInputException e) {
      FindingFormatter.format(e.finding());
    }
  }

  private static void checkFormatting(InputFile file, Map<String, String> texts) {
    try {
      InputFile formatted = file(StringsFormatter.format(file).value());
      assertThat(TableHelpers.sourceTexts(StringsReader.read(formatted).value())).isEqualTo(texts);
      assertThat(StringsFormatter.format(formatted).value()).isEqualTo(formatted.bytes());
    } catch (InvalidInputException e) {
      throw new AssertionError("Formatting made the file unreadable", e);
    }
  }

  private static InputFile file(byte[] bytes) {
    return new InputFile(Path.of("a.strings"), bytes, Optional.empty());
  }
}
