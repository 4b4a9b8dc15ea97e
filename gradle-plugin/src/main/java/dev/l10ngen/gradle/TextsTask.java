package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildRequest;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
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

  /** Returns the options for reading the texts, by name. */
  @Input
  public abstract MapProperty<String, String> getOptions();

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
    // Users size the heap with org.gradle.jvmargs, so the worker gets the same limit as the daemon.
    String maxHeap = Runtime.getRuntime().maxMemory() / (1024 * 1024) + "m";
    getWorkerExecutor()
        .processIsolation(spec -> spec.getForkOptions().setMaxHeapSize(maxHeap))
        .submit(L10nGenWorkAction.class, parameters -> parameters.getRequest().set(request));
  }

  void copyFrom(L10nGenExtension extension, Project project) {
    getChecks().copyFrom(extension, project);
    Set<File> texts = extension.getTexts().getFiles();
    getNames().set(texts.stream().map(it -> getChecks().pathTo(it.toPath())).toList());
    getFiles().from(InputFileTrees.ofTexts(project, texts)).builtBy(extension.getTexts());
    getOptions().set(extension.allOptions());
  }

  /** Describes the texts, with the settings of the checks and any that only this task has. */
  BuildRequest.Texts describeTexts(Map<String, String> moreSettings) {
    Map<String, String> settings = new TreeMap<>(getChecks().getSettings().get());
    settings.putAll(moreSettings);
    return new BuildRequest.Texts(
        getChecks().getProjectFolder().get().getAsFile(),
        List.copyOf(getNames().get()),
        Map.copyOf(getOptions().get()),
        settings,
        getChecks().getShowAll().get());
  }
}
