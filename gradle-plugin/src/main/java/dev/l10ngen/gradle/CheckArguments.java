package dev.l10ngen.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputFile;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * Provides the compiler arguments that tell the annotation processor to look for unused keys and
 * write a report.
 */
public abstract class CheckArguments implements CommandLineArgumentProvider {
  /** Gradle creates the instances. */
  public CheckArguments() {}

  /** Returns the source code to search for uses of keys. */
  @Nested
  public abstract SourceFolders getCode();

  /** Returns the report file, which lists every finding. */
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
