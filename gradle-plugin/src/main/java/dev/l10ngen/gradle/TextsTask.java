package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildFacade;
import dev.l10ngen.processor.facade.BuildRequest;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;
import org.gradle.workers.WorkerExecutor;

/**
 * The base class of the tasks that work on {@code l10ngen.texts}. The work runs in a worker
 * process.
 */
@DisableCachingByDefault(because = "Each subclass decides this")
public abstract class TextsTask extends DefaultTask {
  /** Gradle creates the instances. */
  public TextsTask() {}

  /** Returns the paths of the texts, relative to the project's folder. */
  @Input
  public abstract ListProperty<String> getNames();

  /** Returns all the files that those paths can refer to, including the translations. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getFiles();

  /** Returns those files instead, where they are among the project's resources. */
  @Internal
  public abstract ConfigurableFileCollection getResourceFiles();

  /** Returns the {@linkplain FileDigests digests} of the resource files. */
  @Input
  public List<String> getDigests() {
    return FileDigests.of(getResourceFiles());
  }

  /** Returns the options for reading the texts, by name. */
  @Input
  public abstract MapProperty<String, String> getOptions();

  /** Returns the source folders in which the enums of the options are looked for. */
  @Internal
  public abstract ConfigurableFileCollection getEnumSources();

  /** Returns the libraries in which those enums are looked for. */
  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  public abstract ConfigurableFileCollection getEnumClassPath();

  /**
   * Returns the constants of those enums, so that no other change of the code runs the task again.
   */
  @Input
  public Map<String, List<String>> getEnumConstants() {
    return BuildFacade.findEnumConstants(
        getOptions().get(), existingPaths(getEnumSources()), existingPaths(getEnumClassPath()));
  }

  private static List<Path> existingPaths(FileCollection files) {
    return files.getFiles().stream().filter(File::exists).map(File::toPath).toList();
  }

  /** Returns the settings of the checks. */
  @Nested
  public abstract CheckSettings getChecks();

  /** Returns the worker service, which Gradle injects. */
  @Inject
  @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements the method.
  protected abstract WorkerExecutor getWorkerExecutor();

  abstract BuildRequest createRequest();

  /** Submits the work to a worker process. */
  @TaskAction
  public final void execute() {
    BuildRequest request = createRequest();

    getWorkerExecutor()
        .processIsolation(
            spec -> spec.getForkOptions().setMaxHeapSize(L10nGenWorkAction.maxHeapSize()))
        .submit(L10nGenWorkAction.class, parameters -> parameters.getRequest().set(request));
  }

  void copyFrom(L10nGenExtension extension, Project project) {
    getChecks().copyFrom(extension, project);
    Set<File> texts = extension.getTexts().getFiles();
    getNames().set(texts.stream().map(it -> getChecks().pathTo(it.toPath())).toList());
    for (File input : texts) {
      // Other folders stay declared inputs, because a continuous build would not watch them
      // otherwise.
      boolean isResource =
          getChecks().pathTo(input.toPath()).matches("src/[^/]+/(res|resources)(/.*)?");
      (isResource ? getResourceFiles() : getFiles()).from(InputFileTrees.ofTexts(project, input));
    }
    getFiles().builtBy(extension.getTexts());
    getOptions().set(extension.allOptions());
    if (getOptions().get().containsKey("enums")) {
      getEnumSources()
          .from(
              extension.getSources().getFrom().isEmpty()
                  ? SourceFolders.defaultFolders(project)
                  : extension.getSources());
      getEnumClassPath()
          .from(extension.getClassPath(), (Callable<?>) () -> SourceFolders.findLibraries(project));
    }
  }

  /** Describes the texts, with the settings of the checks and any that only this task has. */
  BuildRequest.Texts describeTexts(Map<String, String> moreSettings) {
    return describeTexts(getNames().get(), moreSettings);
  }

  BuildRequest.Texts describeTexts(List<String> names, Map<String, String> moreSettings) {
    Map<String, String> settings = new TreeMap<>(getChecks().getSettings().get());
    settings.putAll(moreSettings);
    return new BuildRequest.Texts(
        getChecks().getProjectFolder().get().getAsFile(),
        List.copyOf(names),
        Map.copyOf(getOptions().get()),
        settings,
        getEnumConstants(),
        getChecks().getShowAll().get());
  }
}
