package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.control.Setting;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.Inspection;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.report.ReportFormat;
import dev.l10ngen.processor.testing.Disk;
import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** An app's files in a folder, run through the pipeline without a compiler. */
public final class CheckedApp {
  private final Path root;
  private final Map<Setting, List<String>> settings = new EnumMap<>(Setting.class);
  private List<String> inputs = List.of("en.lproj");

  public CheckedApp(Path root) {
    this.root = root;
  }

  public CheckedApp file(String path, String... lines) {
    Disk.write(root.resolve(path), String.join("\n", lines) + "\n");
    return this;
  }

  public CheckedApp strings(String locale, String... lines) {
    return file(locale + ".lproj/Localizable.strings", lines);
  }

  public CheckedApp inputs(String... names) {
    inputs = List.of(names);
    return this;
  }

  public CheckedApp set(Setting setting, String... texts) {
    settings.put(setting, List.of(texts));
    return this;
  }

  public Settings settings() {
    try {
      return Settings.parse(settings, root);
    } catch (Refusal refusal) {
      throw new AssertionError(refusal);
    }
  }

  public Report report() {
    Inputs named = Inputs.from(root, inputs, Optional.empty()).only(inputs);
    Request request = Request.toRead(named, Options.NONE.with("naming", "l10ngen"));
    try {
      return Inspection.run(
          new Outcome<>(List.of(new Job(Kinds.USUAL, request)), List.of()),
          Workspace.of(settings()));
    } catch (Refusal refusal) {
      throw new AssertionError(refusal);
    }
  }

  /** Each finding as {@code rule locale key}. */
  public List<String> found() {
    return report().findings().stream()
        .map(
            each ->
                String.join(
                        " ", each.rule().id(), each.localeTag(), Objects.toString(each.key(), ""))
                    .replaceAll(" +", " ")
                    .strip())
        .toList();
  }

  /** The report as a console shows it in full, with paths from the app's folder. */
  public String text() {
    return ReportFormat.TEXT.write(report(), root).replace(root + File.separator, "");
  }
}
