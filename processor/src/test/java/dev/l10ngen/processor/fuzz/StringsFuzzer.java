package dev.l10ngen.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsReader;
import dev.l10ngen.processor.kinds.strings.apple.write.StringsFormatter;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.report.ConsoleText;
import dev.l10ngen.processor.testing.Tables;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Any bytes as a {@code .strings} file give entries or findings, and formatting loses nothing. */
public final class StringsFuzzer {
  private StringsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      InputFile file = file(bytes);
      if (PropertyList.isBinary(file) || StringsReader.isXml(file.text())) {
        return;
      }
      Outcome<Map<String, Entry>> read = StringsReader.read(file);
      read.findings().forEach(ConsoleText::of);
      if (!read.failed()) {
        checkFormatting(file, Tables.texts(read.value()));
      }
    } catch (Refusal refusal) {
      ConsoleText.of(refusal.finding());
    }
  }

  private static void checkFormatting(InputFile file, Map<String, String> texts) {
    try {
      InputFile tidy = file(StringsFormatter.format(file).value());
      assertThat(Tables.texts(StringsReader.read(tidy).value())).isEqualTo(texts);
      assertThat(StringsFormatter.format(tidy).value()).isEqualTo(tidy.bytes());
    } catch (Refusal refusal) {
      throw new AssertionError("Formatting made the file unreadable", refusal);
    }
  }

  private static InputFile file(byte[] bytes) {
    return new InputFile(Path.of("a.strings"), bytes, Optional.empty());
  }
}
