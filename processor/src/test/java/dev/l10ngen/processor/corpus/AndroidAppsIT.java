package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.AndroidToolchain;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the texts of real, unmodified Android apps with what aapt2 and Android's own classes
 * produce.
 */
class AndroidAppsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"thunderbird, 40000", "deskclock, 30000", "wikipedia, 100000"})
  void everyTextMatchesAndroid(String name, int atLeast) {
    Path files = Prerequisites.corpusPath(name);
    Source source = Source.of(files, "values", folder.resolve("project"));
    for (Path file : FileHelpers.findFiles(files, ".xml")) {
      // Gradle's resource merger removes the private-use subtag from a folder name before aapt2
      // sees it.
      FileHelpers.write(
          folder.resolve("res").resolve(files.relativize(file).toString().replace("+x+old", "")),
          FileHelpers.readBytes(file));
    }
    List<Source.Trial> trials = source.trials();

    List<String> answers =
        AndroidToolchain.queryResources(
            folder, trials.stream().map(AndroidAppsIT::toQuery).toList());

    assertThat(trials.size()).isAtLeast(atLeast);
    assertThat(source.keysOf(source.tables().get(0)))
        .hasSize(source.tables().get(0).base().entries().size());
    assertThat(source.differences(trials, answers).values().stream().limit(20).toList()).isEmpty();
  }

  private static AndroidToolchain.ResourceQuery toQuery(Source.Trial trial) {
    String type =
        trial.key().entry().hasFlag(TableEntry.EntryFlag.LIST)
            ? "array"
            : trial.isPlural() ? "plurals" : "string";
    return new AndroidToolchain.ResourceQuery(
        trial.tag(),
        type,
        trial.key().name().replaceFirst("^" + type + "\\.", ""),
        trial.count(),
        trial.arguments(trial.key().signature()));
  }

  @ParameterizedTest
  @CsvSource({
    "thunderbird, values-sr/strings.xml:507:, implied-quantity",
    "wikipedia, values-sl/strings.xml:320:, implied-quantity",
    "wikipedia, values-pt/strings.xml:479:, markup",
    "wikipedia, values-ru/strings.xml:557:, markup"
  })
  void shippedMistakesAreWarnings(String name, String location, String rule) {
    String report =
        new CliRunner(Prerequisites.corpusPath(name)).run("check . --show-all").assertSucceeded();

    assertThat(report).containsMatch(Pattern.quote(location) + "\\d+: warning: .*\\[" + rule + "]");
  }
}
