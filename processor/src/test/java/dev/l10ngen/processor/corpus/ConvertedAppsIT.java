package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.PluralRules;
import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.processor.testing.AndroidToolchain;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Converts real apps' texts and reads the result with the target platform. A text may differ only
 * if the conversion reported it.
 */
class ConvertedAppsIT {
  private static final Pattern RESOURCE =
      Pattern.compile("(?m)^    <(string|plurals) name=\"(\\w+)\"");

  @TempDir Path folder;
  private String reported;

  private Source convert(String name, String format, String output) {
    Path files = Prerequisites.corpusPath(name);
    reported =
        new CliRunner(folder)
            .run("convert --to " + format + " --output " + output, files)
            .err()
            .lines()
            .filter(it -> it.endsWith("[conversion]"))
            .collect(Collectors.joining("\n"));
    return Source.of(files, ".", folder.resolve("project"));
  }

  private void assertSame(Source source, List<Source.Trial> trials, List<String> answers) {
    Map<Source.Trial, String> differences = source.differences(trials, answers);
    assertThat(trials.size()).isAtLeast(5_000);
    assertWithMessage("only a few texts may differ")
        .that(differences.size())
        .isLessThan(trials.size() / 20);
    assertThat(
            differences.entrySet().stream()
                .filter(
                    it ->
                        !reported.contains(
                            "warning: \"" + DisplayText.escape(it.getKey().key().name()) + "\" "))
                .map(Map.Entry::getValue)
                .sorted()
                .limit(20)
                .toList())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"home-assistant", "coteditor", "faf"})
  void androidShowsTheSame(String name) {
    Source source = convert(name, "android", "res");
    StringTable written = TableHelpers.read(folder, "res").value().get(0);
    Map<String, MatchResult> resources = new HashMap<>();
    for (StringTable table : source.tables()) {
      Iterator<MatchResult> each =
          FileHelpers.findFiles(folder.resolve("res/values"), ".xml").stream()
              .map(FileHelpers::readString)
              .filter(it -> it.contains("from the table " + table.name() + ". "))
              .flatMap(it -> RESOURCE.matcher(it).results())
              .iterator();
      source
          .keysOf(table)
          .forEach(key -> resources.put(table.name() + "/" + key.name(), each.next()));
    }
    // When a plural is not translated, Android selects a variant of the English text by the plural
    // rules of the user's locale, whichever tool wrote the files.
    List<Source.Trial> trials =
        source.trials().stream().filter(it -> it.isTranslated() || !it.isPlural()).toList();

    List<String> answers =
        AndroidToolchain.queryResources(
            folder,
            trials.stream()
                .map(
                    trial -> {
                      MatchResult resource =
                          resources.get(trial.table().name() + "/" + trial.key().name());
                      Signature signature =
                          written.base().entry(resource.group(2)).orElseThrow().signature();
                      return new AndroidToolchain.ResourceQuery(
                          trial.tag(),
                          resource.group(1),
                          resource.group(2),
                          trial.count(),
                          trial.arguments(signature));
                    })
                .toList());

    assertSame(source, trials, answers);
  }

  @ParameterizedTest
  @ValueSource(strings = {"thunderbird", "faf"})
  void foundationReadsTheSame(String name) {
    Source source = convert(name, "strings", ".");
    StringTable written = TableHelpers.read(folder, "Localizable.strings").value().get(0);
    List<Source.Trial> trials =
        source.trials().stream()
            .filter(it -> it.isTranslated() && !it.key().entry().hasFlag(TableEntry.EntryFlag.LIST))
            .toList();
    StringBuilder questions = new StringBuilder();
    for (Source.Trial trial : trials) {
      String tag =
          Map.of("zh", "zh-Hans", "zh-CN", "zh-Hans", "zh-TW", "zh-Hant")
              .getOrDefault(trial.tag(), trial.tag());
      String categories =
          (trial.count() == 0 ? "zero " : "")
              + PluralRules.forLocale(trial.locale()).select(trial.count())
              + " other";
      String key = Base64.getEncoder().encodeToString(trial.key().name().getBytes(UTF_8));
      questions
          .append(String.join("\t", tag, "Localizable", key, categories))
          .append(
              AndroidToolchain.encodeArguments(
                  trial.arguments(
                      written.base().entry(trial.key().name()).orElseThrow().signature())))
          .append('\n');
    }
    FileHelpers.write(folder.resolve("questions"), questions.toString());
    FileHelpers.write(
        folder.resolve("main.swift"), SwiftToolchain.readStubSource("converted/main"));

    SwiftToolchain.buildAndRun(folder, "");

    assertSame(source, trials, AndroidToolchain.readAnswers(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"home-assistant", "coteditor"})
  void icuFormatsTheSame(String name) throws IOException {
    Source source = convert(name, "properties", "bundles");
    List<Source.Trial> trials =
        source.trials().stream().filter(it -> it.isTranslated() || !it.isPlural()).toList();
    List<String> answers = new ArrayList<>();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.resolve("bundles").toUri().toURL()}, null)) {
      for (Source.Trial trial : trials) {
        String bundle = trial.table().name().replace("Localizable", "messages");
        String pattern =
            ResourceBundle.getBundle(bundle, trial.locale(), loader).getString(trial.key().name());
        answers.add(
            new com.ibm.icu.text.MessageFormat(pattern, trial.locale())
                .format(trial.arguments(trial.key().signature()).toArray()));
      }
    }

    assertSame(source, trials, answers);
  }
}
