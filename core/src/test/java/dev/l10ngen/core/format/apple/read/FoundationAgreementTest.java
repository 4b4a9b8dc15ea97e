package dev.l10ngen.core.format.apple.read;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.TableHelpers;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Tests that {@link StringsReader} reads the files of real apps as Foundation does. */
class FoundationAgreementTest {
  @Test
  void readsEveryFileAsFoundationDoes() throws Exception {
    List<String> rows =
        Files.readAllLines(Prerequisites.sharedPath("foundation/parsed-strings.tsv"));
    assertThat(rows).hasSize(1 + 240);

    for (String row : rows.subList(1, rows.size())) {
      String[] columns = row.split("\t", -1);
      Outcome<Map<String, TableEntry>> read = read(columns[0]);

      assertWithMessage(row).that(read.hasErrors()).isEqualTo(row.contains("invalid"));
      if (!read.hasErrors()) {
        assertWithMessage(row).that(read.value().size()).isEqualTo(Integer.parseInt(columns[1]));
        assertWithMessage(row)
            .that(digest(TableHelpers.sourceTexts(read.value())))
            .isEqualTo(columns[2]);
      }
    }
  }

  @Test
  void reportsTheStrayCharacterThatMakesFoundationDropTheRest() throws InvalidInputException {
    Outcome<Map<String, TableEntry>> read = read("utm/fr.lproj/Localizable.strings");

    assertThat(
            TableHelpers.summarizeFindings(
                read.findings().stream().filter(Finding::isError).toList()))
        .containsExactly("683:35 unexpected \"=\" where a key should start");
    assertThat(read.value()).hasSize(743);
  }

  private static Outcome<Map<String, TableEntry>> read(String path) throws InvalidInputException {
    return StringsReader.read(InputFile.read(Prerequisites.corpusPath(path), Optional.empty()));
  }

  private static String digest(Map<String, String> texts) throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    texts.keySet().stream()
        .sorted(Comparator.comparing(key -> key.getBytes(UTF_8), Arrays::compareUnsigned))
        .forEach(key -> digest.update((key + "\0" + texts.get(key) + "\0").getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }
}
