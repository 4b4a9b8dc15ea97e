package dev.l10ngen.processor.texts.check;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NoUseFound;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindRegistry;
import dev.l10ngen.processor.pipeline.Pipeline;
import dev.l10ngen.processor.report.ReportFormat;
import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Writes an app's files to a folder and checks them through the pipeline, without a compiler. */
public final class CheckedApp {
  private final Path root;
  private final Map<SettingKey, List<String>> settings = new EnumMap<>(SettingKey.class);
  private List<String> inputs = List.of("en.lproj");

  public CheckedApp(Path root) {
    this.root = root;
  }

  public CheckedApp file(String path, String... lines) {
    FileHelpers.write(root.resolve(path), String.join("\n", lines) + "\n");
    return this;
  }

  public CheckedApp strings(String locale, String... lines) {
    return file(locale + ".lproj/Localizable.strings", lines);
  }

  public CheckedApp inputs(String... names) {
    inputs = List.of(names);
    return this;
  }

  public CheckedApp set(SettingKey setting, String... texts) {
    settings.put(setting, List.of(texts));
    return this;
  }

  public RunSettings settings() {
    try {
      return RunSettings.parse(settings, root);
    } catch (InvalidInputException e) {
      throw new AssertionError(e);
    }
  }

  public Report report() {
    InputPaths named = InputPaths.from(root, inputs, Optional.empty()).withExactNames(inputs);
    OptionValues options = OptionValues.forCommandLine(Map.of("naming", "l10ngen"));
    try {
      Job job = Job.create(KindRegistry.STRINGS, named, options, RequestedOutputs.NONE);
      Workspace workspace = Workspace.of(settings());
      Report report = Pipeline.check(List.of(job), workspace).report();
      return report.withFindings(
          workspace.settings().baseline().writeIfUpdating(report.findings()));
    } catch (InvalidInputException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns each finding as {@code rule locale key}. */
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

  /** Returns the full console report, with paths relative to the app's folder. */
  public String text() {
    return ReportFormat.TEXT.render(report(), root).text().replace(root + File.separator, "");
  }

  public List<String> noUseFound() {
    return report().noUseFound().stream().map(NoUseFound::name).toList();
  }
}
