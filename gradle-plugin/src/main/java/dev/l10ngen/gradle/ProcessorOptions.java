package dev.l10ngen.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** The annotation processor's options, and the files that it reads, as inputs of a task. */
public abstract class ProcessorOptions {
  /** Gradle creates the instances. */
  public ProcessorOptions() {}

  /** Returns the folders in which the processor looks for files. */
  @Internal
  public abstract ConfigurableFileCollection getRoots();

  /** Returns the files in {@code l10ngen.resourceRoots} that an annotation can refer to. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getFiles();

  /** Returns the files in the source folders that an annotation can refer to. */
  @Internal
  public abstract ConfigurableFileCollection getSourceFolderFiles();

  /** Returns the {@linkplain FileDigests digests} of those files. */
  @Input
  public List<String> getDigests() {
    return FileDigests.of(getSourceFolderFiles());
  }

  /** Returns the settings of the checks. */
  @Nested
  public abstract CheckSettings getChecks();

  /** Returns the folder of the user's own templates, if there is one. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getTemplateFolder();

  void copyFrom(L10nGenExtension extension, Project project) {
    FileCollection sourceFolders =
        project.files((Callable<?>) () -> ProjectFolders.ofMain(project));
    getRoots().from(extension.getResourceRoots(), sourceFolders);
    getFiles().from(InputFileTrees.ofResources(extension.getResourceRoots()));
    getSourceFolderFiles().from(InputFileTrees.ofResources(sourceFolders));
    getChecks().copyFrom(extension, project);
    if (extension.getTemplateFolder().isPresent()) {
      getTemplateFolder().from(extension.getTemplateFolder());
    }
  }

  /** Formats settings as {@code -Al10ngen.NAME=VALUE}. */
  static List<String> format(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(it -> "-Al10ngen." + it.getKey() + "=" + it.getValue())
        .toList();
  }

  /**
   * Returns the options for javac. Resource roots among the user's own arguments replace the
   * plugin's.
   */
  List<String> toArguments(List<String> userArguments) {
    List<String> arguments = new ArrayList<>(getChecks().toProcessorArguments());
    arguments.add("-Adev.l10ngen.gradle.projectFolder=" + getChecks().getProjectFolder().get());
    if (!getTemplateFolder().isEmpty()) {
      arguments.add("-Al10ngen.templateFolder=" + getTemplateFolder().getSingleFile());
    }
    // The processor tells a comma in a name from one between paths by looking at the disk.
    String roots =
        getRoots().getFiles().stream()
            .map(File::toString)
            .filter(it -> !it.contains(",") || new File(it).exists())
            .collect(Collectors.joining(","));
    if (!roots.isEmpty()
        && userArguments.stream().noneMatch(it -> it.startsWith("-Al10ngen.resourceRoots="))) {
      arguments.add("-Al10ngen.resourceRoots=" + roots);
    }
    return arguments;
  }
}
