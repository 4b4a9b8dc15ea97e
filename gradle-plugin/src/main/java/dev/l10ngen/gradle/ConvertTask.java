package dev.l10ngen.gradle;

import dev.l10ngen.processor.emit.ConvertedFolder;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.kinds.Conversion;
import dev.l10ngen.processor.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputDirectory;

/** Writes the texts as another platform's files. */
@CacheableTask
public abstract class ConvertTask extends TextsTask {
  /** For Gradle. */
  public ConvertTask() {}

  /** Such as "android". */
  @Input
  public abstract Property<String> getFormat();

  /** Where they go. Gradle does not use its cache for a folder that has other files too. */
  @OutputDirectory
  public abstract DirectoryProperty getOutput();

  /** Whether the folder is in the build folder, where no file is the user's. */
  @Input
  public abstract Property<Boolean> getDisposable();

  /** For Gradle. */
  @Inject
  @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements it.
  protected abstract FileSystemOperations getFileSystem();

  @Override
  Report run() throws Refusal {
    Path folder = getOutput().get().getAsFile().toPath();
    Job.Result result =
        generate(
            request(Optional.empty(), List.of())
                .converting(List.of(new Conversion(getFormat().get(), folder.toString()))));
    // The other warnings are those of the tasks that generate and check.
    List<Finding> findings =
        new ArrayList<>(
            result.report().findings().stream()
                .filter(it -> it.isError() || it.rule() == Rule.CONVERSION)
                .toList());
    for (Output output : result.outputs()) {
      if (getDisposable().get()) {
        getFileSystem().delete(it -> it.delete(folder));
      }
      Outcome<ConvertedFolder> plan =
          ConvertedFolder.plan(folder, (Output.Converted) output, false);
      findings.addAll(plan.findings());
      if (!plan.failed()) {
        plan.value().apply((verb, path) -> getLogger().info("{} {}", verb, path));
      }
    }
    return Report.of(findings);
  }
}
