package dev.l10ngen.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.process.CommandLineArgumentProvider;

/** The annotation processor's options, with the files behind them as inputs of the compilation. */
public abstract class ProcessorArguments implements CommandLineArgumentProvider {
  /** For Gradle. */
  public ProcessorArguments() {}

  /** Where files are found; none if the build script has its own option for that. */
  @Internal
  public abstract ConfigurableFileCollection getRoots();

  /** The files in them that an annotation can name. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getFiles();

  /** The settings of the checks. */
  @Nested
  public abstract CheckSettings getChecks();

  @Override
  public List<String> asArguments() {
    List<String> arguments = new ArrayList<>(getChecks().arguments());
    if (!getRoots().isEmpty()) {
      arguments.add(
          "-Al10ngen.resourceRoots="
              + getRoots().getFiles().stream()
                  .map(File::toString)
                  .collect(Collectors.joining(",")));
    }
    return arguments;
  }
}
