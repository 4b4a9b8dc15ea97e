package dev.l10ngen.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputFile;
import org.gradle.process.CommandLineArgumentProvider;

/** What makes a compilation look for unused keys, and write a report. */
public abstract class CheckArguments implements CommandLineArgumentProvider {
  /** For Gradle. */
  public CheckArguments() {}

  /** The code. */
  @Nested
  public abstract SourceFolders getCode();

  /** A page with every finding. */
  @OutputFile
  public abstract RegularFileProperty getReport();

  @Override
  public List<String> asArguments() {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:only", "-Al10ngen.report=" + getReport().get()));
    arguments.addAll(ProcessorArguments.format(getCode().toSettings(Path::toString)));
    return arguments;
  }
}
