package dev.l10ngen.processor.testing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the {@code check} command on a whole folder and parses its report. */
public final class CheckCommandRunner {
  private CheckCommandRunner() {}

  /**
   * Returns each finding as {@code rule locale key}, prefixed with {@code error} if it is an error.
   */
  public static List<String> findingSummaries(CliRunner cli, String... more) {
    List<?> findings = (List<?>) jsonReport(cli, more).get("findings");
    return findings.stream()
        .map(each -> (Map<?, ?>) each)
        .map(
            each ->
                Stream.of(
                        each.get("severity").equals("error") ? "error" : null,
                        each.get("rule"),
                        each.get("locale"),
                        each.get("key"))
                    .filter(Objects::nonNull)
                    .map(Object::toString)
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  public static Map<?, ?> jsonReport(CliRunner cli, String... more) {
    return AssetFolder.parseYaml(cli.run("check . --format json", (Object[]) more).out());
  }

  /** Returns the keys and assets that the notes list because no use was found. */
  public static List<String> namesWithNoUseFound(CliRunner cli, String... more) {
    return ((List<?>) jsonReport(cli, more).get("notes"))
        .stream()
            .map(Object::toString)
            .filter(note -> note.startsWith("no use found"))
            .flatMap(
                note ->
                    Pattern.compile("\"(.*?)\"(?:, |\\.$)")
                        .matcher(note)
                        .results()
                        .map(it -> it.group(1)))
            .toList();
  }
}
