package dev.l10ngen.gradle;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskProvider;

/**
 * Registers {@code checkL10n}, the task that users run to check their texts. It depends on another
 * task that does the work, which differs by the kind of project.
 */
final class CheckTaskRegistrar {
  static final String TEXTS_TASK = "checkL10nTexts";
  static final String ANNOTATIONS_TASK = "checkL10nAnnotations";

  private static final String NOTHING_CHECKED =
      "warning: L10nGen checked nothing. Specify the files, as in l10ngen {"
          + " texts.from(\"src/main/resources/messages.properties\") } or in @GenerateL10n.";

  private final Project project;
  private final L10nGenExtension extension;
  private final TaskProvider<Task> checkL10n;

  CheckTaskRegistrar(Project project, L10nGenExtension extension) {
    this.project = project;
    this.extension = extension;
    checkL10n = project.getTasks().register("checkL10n", this::configure);
    project
        .getTasks()
        .configureEach(
            task -> {
              if (task.getName().equals("check")) {
                task.dependsOn(checkL10n);
              }
            });
  }

  /** Returns the report file that the task which does the work must write. */
  Provider<RegularFile> report() {
    return extension
        .getReport()
        .orElse(project.getLayout().getBuildDirectory().file("reports/l10ngen/index.html"));
  }

  /**
   * Returns whether the current build includes this task of the project. The answer is known once
   * the build starts.
   */
  Provider<Boolean> isScheduled(String taskName) {
    return project.provider(
        () -> {
          Task task = project.getTasks().findByName(taskName);
          return task != null
              && task.getEnabled()
              && project.getGradle().getTaskGraph().hasTask(task);
        });
  }

  private void configure(Task task) {
    ProjectConfigurer.describe(task, "Checks the texts, and finds the keys that no code uses.");
    Provider<RegularFile> report = report();
    task.getOutputs().upToDateWhen(it -> report.get().getAsFile().exists());
    task.doLast(
        it -> {
          if (!report.get().getAsFile().exists()) {
            it.getLogger().warn(NOTHING_CHECKED);
          }
        });
  }

  /**
   * Registers the task that checks {@code l10ngen.texts}, or else the texts that it finds in the
   * project.
   */
  void registerTextsCheck(Supplier<Boolean> hasAnnotations) {
    project
        .getTasks()
        .register(
            TEXTS_TASK,
            CheckTask.class,
            task -> {
              task.getReport().set(report());
              task.copyFrom(extension, project);
              CheckSettings.rerunIfUpdating(task);
            });
    checkL10n.configure(
        task ->
            task.dependsOn(
                (Callable<?>) () -> hasAnnotations.get() ? ANNOTATIONS_TASK : TEXTS_TASK));
  }
}
