package dev.l10ngen.gradle;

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
    project.getTasks().named("check", task -> task.dependsOn(checkL10n));
  }

  /** Returns the report file that the task which does the work must write. */
  Provider<RegularFile> report() {
    return extension
        .getReport()
        .orElse(project.getLayout().getBuildDirectory().file("reports/l10ngen/index.html"));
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

  /** Adds a task as a dependency of {@code checkL10n}. */
  void add(TaskProvider<? extends Task> checkTask) {
    checkL10n.configure(task -> task.dependsOn(checkTask));
  }

  /**
   * Registers the task that checks {@code l10ngen.texts}, or an Android project's own string
   * resources if {@code hasTexts} is false.
   */
  void registerTextsCheck(boolean hasTexts) {
    add(
        project
            .getTasks()
            .register(
                "checkL10nTexts",
                CheckTask.class,
                task -> {
                  task.getSearching().set(false);
                  task.getReport().set(report());
                  task.copyFrom(extension, project);

                  if (!hasTexts) {
                    new AndroidProjectConfigurer(project, extension).configureResourceCheck(task);
                  }
                  CheckSettings.rerunIfUpdating(task);
                }));
  }
}
