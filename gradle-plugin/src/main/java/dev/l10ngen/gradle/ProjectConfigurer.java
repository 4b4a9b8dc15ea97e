package dev.l10ngen.gradle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/**
 * Registers and connects the tasks of one project. The settings in its build script determine which
 * of them run.
 */
final class ProjectConfigurer {
  private static final String GROUP = "l10ngen";
  private static final String GENERATED = "generated/l10ngen/";

  private final Project project;
  private final L10nGenExtension extension;
  private final TaskProvider<GenerateTask> generate;
  private final CheckTaskRegistrar checkTasks;
  private final Map<String, TaskProvider<ConvertTask>> conversions = new TreeMap<>();

  ProjectConfigurer(Project project, L10nGenExtension extension) {
    this.project = project;
    this.extension = extension;

    generate =
        project
            .getTasks()
            .register(
                "generateL10n",
                GenerateTask.class,
                task -> {
                  describe(
                      task,
                      "Generates the Java class, its tables and Swift code from l10ngen.texts.");
                  task.getJavaOutput().set(generatedFolder("java"));
                  task.getResourceOutput().set(generatedFolder("resources"));
                  task.getSwiftOutput().set(generatedFolder("swift"));
                });
    checkTasks = new CheckTaskRegistrar(project, extension);
  }

  static void describe(Task task, String description) {
    task.setGroup(GROUP);
    task.setDescription(description);
  }

  private Provider<Directory> generatedFolder(String name) {
    return project.getLayout().getBuildDirectory().dir(GENERATED + name);
  }

  /** Returns whether a task is registered, without creating it. */
  private boolean hasTask(String name) {
    return project.getTasks().getNames().contains(name);
  }

  private boolean hasPlugin(String pluginId) {
    return project.getPluginManager().hasPlugin(pluginId);
  }

  /** Hooks into the Android plugin. Only a project that names its texts depends on that. */
  void configureAndroid() {
    try {
      AndroidVariant.forEach(project, this::configureVariant);
    } catch (GradleException unsupportedVersion) {
      project.afterEvaluate(
          evaluated -> {
            if (extension.hasTexts()) {
              throw unsupportedVersion;
            }
          });
    }
  }

  /**
   * Adds the generated files to an Android variant. The Android plugin calls this before or after
   * {@link #configureAfterEvaluation}, depending on the order in which the script applies the two
   * plugins.
   */
  private void configureVariant(AndroidVariant variant) {
    if (!extension.hasTexts()) {
      return;
    }
    boolean addsAndroidResources = Optional.empty().equals(extension.conversions.get("android"));
    new AndroidProjectConfigurer(project, extension)
        .addGeneratedSources(
            variant,
            generate,
            addsAndroidResources ? Optional.of(conversionTask("android")) : Optional.empty());
  }

  /** Configures the tasks and dependencies. Call this after the build script has been evaluated. */
  void configureAfterEvaluation() {
    configureGenerateTask();
    FileCollection swiftFolder = extension.hasTexts() ? configureTexts() : configureWithoutTexts();
    List<Object> outputTasks =
        new ArrayList<>(extension.conversions.keySet().stream().map(this::conversionTask).toList());
    if (extension.getSwiftOutput().isPresent()) {
      outputTasks.add(registerCopySwift(swiftFolder));
    }

    String earliest =
        hasPlugin("com.android.base") && hasTask("preBuild")
            ? "preBuild"
            : hasPlugin("java") ? "classes" : "assemble";
    if (!outputTasks.isEmpty() && hasTask(earliest)) {
      project.getTasks().named(earliest, task -> task.dependsOn(outputTasks));
    }
  }

  /**
   * Configures a project that names its texts, and returns the folder in which Swift is generated.
   */
  private FileCollection configureTexts() {
    LifecycleTasks.add(project);
    checkTasks.registerTextsCheck(() -> false);
    if (extension.getClassName().isPresent() && hasPlugin("java")) {
      mainSourceSet().getJava().srcDir(generate.flatMap(GenerateTask::getJavaOutput));
      mainSourceSet().getResources().srcDir(generate.flatMap(GenerateTask::getResourceOutput));
    }
    if (extension.getClassName().isPresent()
        && (hasPlugin("java") || hasPlugin("com.android.base"))) {
      project.getDependencies().add(runtimeConfiguration(), ArtifactCoordinates.of("runtime"));
    }
    return project.files(generate.flatMap(GenerateTask::getSwiftOutput));
  }

  /**
   * Configures a project that names no texts, and returns the folder in which Swift is generated.
   */
  private FileCollection configureWithoutTexts() {
    if (!hasPlugin("java")) {
      rejectSettingsThatNeedTexts(() -> false);
      checkTasks.registerTextsCheck(() -> false);
      return project.files();
    }
    AnnotationProcessingConfigurer annotations =
        new AnnotationProcessingConfigurer(project, extension, mainSourceSet());
    rejectSettingsThatNeedTexts(annotations::hasAnnotations);
    checkTasks.registerTextsCheck(annotations::hasAnnotations);
    return annotations.configure(checkTasks, runtimeConfiguration());
  }

  private SourceSet mainSourceSet() {
    return project
        .getExtensions()
        .getByType(SourceSetContainer.class)
        .getByName(SourceSet.MAIN_SOURCE_SET_NAME);
  }

  /**
   * A library needs the runtime as an api dependency, because the generated class exposes the
   * runtime's types to callers.
   */
  private String runtimeConfiguration() {
    return hasPlugin("java-library") || hasPlugin("com.android.library") ? "api" : "implementation";
  }

  /**
   * Fails the build if it has settings that have no effect without {@code l10ngen.texts}. A project
   * without annotations may still set options, because they apply to the check of its own
   * resources.
   */
  private void rejectSettingsThatNeedTexts(Supplier<Boolean> hasAnnotations) {
    if (extension.getClassName().isPresent() || !extension.conversions.isEmpty()) {
      throw new GradleException(
          "l10ngen has nothing to generate from. Specify the files, as in"
              + " texts.from(\"src/main/texts\").");
    }
    if (!extension.getTemplateParams().get().isEmpty()
        || extension.getTemplates().isPresent()
        || extension.getAccess().isPresent()
        || (!extension.allOptions().isEmpty() && hasAnnotations.get())) {
      throw new GradleException(
          "l10ngen's options, access, templates and templateParams apply only to"
              + " l10ngen.texts. If you use an annotation, set them on the annotation.");
    }
  }

  private void configureGenerateTask() {
    boolean hasOutputs =
        extension.hasTexts()
            && (extension.getClassName().isPresent()
                || extension.getSwiftOutput().isPresent()
                || extension.getTemplates().isPresent());
    generate.configure(
        task -> {
          task.setEnabled(hasOutputs);
          task.getCheckedLater().set(checkTasks.isScheduled(CheckTaskRegistrar.TEXTS_TASK));
          task.copyFrom(extension, project);
        });
  }

  private TaskProvider<CopySwiftTask> registerCopySwift(FileCollection swiftFolder) {
    return project
        .getTasks()
        .register(
            "copyL10nSwift",
            CopySwiftTask.class,
            task -> {
              describe(task, "Copies the generated Swift code to l10ngen.swiftOutput.");
              task.getSwift()
                  .from(
                      swiftFolder
                          .getAsFileTree()
                          .matching(it -> it.include("**/*.swift", "**/*.h", "**/*.m")));
              task.getFolder().set(extension.getSwiftOutput());
              task.getOutputs().upToDateWhen(it -> ((CopySwiftTask) it).areCopiesUpToDate());
            });
  }

  private static String capitalize(String word) {
    return word.isEmpty()
        ? word
        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private TaskProvider<ConvertTask> conversionTask(String format) {
    Optional<Object> folder = extension.conversions.getOrDefault(format, Optional.empty());
    return conversions.computeIfAbsent(
        format,
        unused ->
            project
                .getTasks()
                .register(
                    "convertL10nTo" + capitalize(format),
                    ConvertTask.class,
                    task -> {
                      describe(task, "Converts l10ngen.texts to " + format + ".");
                      task.copyFrom(extension, project);
                      task.getFormat().set(format);
                      task.getDisposable().set(folder.isEmpty());
                      folder.ifPresentOrElse(
                          it -> task.getOutput().set(project.file(it)),
                          () -> task.getOutput().set(generatedFolder(format)));
                    }));
  }
}
