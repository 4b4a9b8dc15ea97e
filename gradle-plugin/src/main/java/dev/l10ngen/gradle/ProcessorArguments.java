package dev.l10ngen.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * Passes the annotation processor's options to javac, and declares the files that the processor
 * reads as inputs of the compilation.
 */
public abstract class ProcessorArguments implements CommandLineArgumentProvider {
  /** Gradle creates the instances. */
  public ProcessorArguments() {}

  /**
   * Returns the folders in which the processor looks for files. It is empty if the build script
   * passes {@code -Al10ngen.resourceRoots} itself.
   */
  @Internal
  public abstract ConfigurableFileCollection getRoots();

  /** Returns the files in the resource roots that an annotation can refer to. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getFiles();

  /** Returns the settings of the checks. */
  @Nested
  public abstract CheckSettings getChecks();

  /** Returns the folder of the user's own templates, if there is one. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getTemplateFolder();

  /** Formats settings as {@code -Al10ngen.NAME=VALUE}. */
  static List<String> format(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(it -> "-Al10ngen." + it.getKey() + "=" + it.getValue())
        .toList();
  }

  @Override
  public List<String> asArguments() {
    List<String> arguments = new ArrayList<>(getChecks().toProcessorArguments());
    if (!getTemplateFolder().isEmpty()) {
      arguments.add("-Al10ngen.templateFolder=" + getTemplateFolder().getSingleFile());
    }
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
