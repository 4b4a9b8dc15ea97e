package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.testing.Android;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Android apps as they ship, against aapt2 and Android's own classes. */
class AndroidAppsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"thunderbird, 40000", "deskclock, 30000", "wikipedia, 100000"})
  void everyTextIsAndroids(String name, int atLeast) {
    Path files = Prerequisites.corpus(name);
    Source source = Source.of(files, "values", folder.resolve("project"));
    for (Path file : Disk.files(files, ".xml")) {
      // Gradle's merger hands aapt2 such a folder without its private use.
      Disk.write(
          folder.resolve("res").resolve(files.relativize(file).toString().replace("+x+old", "")),
          Disk.bytes(file));
    }
    List<Source.Trial> trials = source.trials();

    List<String> answers =
        Android.ask(folder, trials.stream().map(AndroidAppsIT::question).toList());

    assertThat(trials.size()).isAtLeast(atLeast);
    assertThat(source.keysOf(source.tables().get(0)))
        .hasSize(source.tables().get(0).base().entries().size());
    assertThat(source.differences(trials, answers).values().stream().limit(20).toList()).isEmpty();
  }

  private static Android.Question question(Source.Trial trial) {
    String type =
        trial.key().entry().is(Entry.Mark.LIST) ? "array" : trial.isPlural() ? "plurals" : "string";
    return new Android.Question(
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
  void theFaultsThatTheyShipAreWarnings(String name, String place, String rule) {
    String report = new Cli(Prerequisites.corpus(name)).run("check . --show-all").succeeded();

    assertThat(report).containsMatch(Pattern.quote(place) + "\\d+: warning: .*\\[" + rule + "]");
  }
}
