package dev.l10ngen.gradle;

import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskProvider;

/** The task that users run to check. Which task does its work depends on the kind of project. */
final class CheckTaskRegistrar {
  private static final String NOTHING_CHECKED =
      "warning: L10nGen checked nothing. Name the files, as in l10ngen { texts.from(\"src/main/resources/messages.properties\") } or in @GenerateL10n.";

  private final Project project;
  private final L10nGenExtension extension;
  private final TaskProvider<Task> all;

  CheckTaskRegistrar(Project project, L10nGenExtension extension) {
    this.project = project;
    this.extension = extension;
    all = project.getTasks().register("checkL10n", this::configure);
    project.getTasks().named("check", task -> task.dependsOn(all));
  }

  /** What the task that does the work must write. */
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

  void add(TaskProvider<? extends Task> work) {
    all.configure(task -> task.dependsOn(work));
  }

  /** Checks the texts of the block; if it names none, an Android project's own resources. */
  void addTexts(boolean named) {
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

                  if (!named) {
                    new AndroidProjectConfigurer(project, extension).checkResources(task);
                  }
                  CheckSettings.rerunIfUpdating(task);
                }));
  }
}
