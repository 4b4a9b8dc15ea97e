package dev.l10ngen.gradle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/** One project's tasks. Which of them a build runs depends on what its script sets. */
final class ProjectConfigurer {

  private static final String GROUP = "l10ngen";
  private static final String GENERATED = "generated/l10ngen/";

  private final Project project;
  private final L10nGenExtension extension;
  private final TaskProvider<GenerateTask> generate;
  private final CheckTaskRegistrar checking;
  private final Map<String, TaskProvider<ConvertTask>> conversions = new TreeMap<>();

  ProjectConfigurer(Project project, L10nGenExtension extension) {
    this.project = project;
    this.extension = extension;
    project.getPluginManager().apply("base");
    generate =
        project
            .getTasks()
            .register(
                "generateL10n",
                GenerateTask.class,
                task -> {
                  describe(
                      task, "Generates the class, its tables and the Swift from l10ngen.texts.");
                  task.getJavaOutput().set(generated("java"));
                  task.getResourceOutput().set(generated("resources"));
                  task.getSwiftOutput().set(generated("swift"));
                });
    checking = new CheckTaskRegistrar(project, extension);
  }

  static void describe(Task task, String description) {
    task.setGroup(GROUP);
    task.setDescription(description);
  }

  private Provider<Directory> generated(String name) {
    return project.getLayout().getBuildDirectory().dir(GENERATED + name);
  }

  private boolean hasTexts() {
    return !extension.getTexts().getFrom().isEmpty();
  }

  private boolean has(String plugin) {
    return project.getPluginManager().hasPlugin(plugin);
  }

  /**
   * The Android plugin asks before or after {@link #configureAfterEvaluation}, as the script orders
   * the two.
   */
  void configureVariant(AndroidVariant variant) {
    boolean asResources = Optional.empty().equals(extension.conversions.get("android"));
    new AndroidProjectConfigurer(project, extension)
        .addGeneratedSources(
            variant, generate, asResources ? Optional.of(conversion("android")) : Optional.empty());
  }

  /** Call it once the build script has run. */
  void configureAfterEvaluation() {
    boolean android = has("com.android.base");
    if (!hasTexts()) {
      rejectSettingsThatNeedTexts(android);
    }
    configureGenerating();
    if (hasTexts() || android) {
      checking.addTexts(hasTexts());
    }
    FileCollection swift =
        has("java")
            ? configureJava()
            : project.files(generate.flatMap(GenerateTask::getSwiftOutput));
    if (extension.getClassName().isPresent()
        ? android || has("java")
        : has("java") && !hasTexts()) {
      // A library's callers see the runtime's types in the generated class.
      project
          .getDependencies()
          .add(
              has("java-library") || has("com.android.library") ? "api" : "implementation",
              ArtifactCoordinates.of("runtime"));
    }
    List<Object> deliveries =
        new ArrayList<>(extension.conversions.keySet().stream().map(this::conversion).toList());
    if (extension.getSwiftOutput().isPresent()) {
      deliveries.add(registerCopySwift(swift));
    }
    project
        .getTasks()
        .named(
            android ? "preBuild" : has("java") ? "classes" : "assemble",
            task -> task.dependsOn(deliveries));
  }

  /** An Android project's own resources are checked with the options. */
  private void rejectSettingsThatNeedTexts(boolean android) {
    if (extension.getClassName().isPresent() || !extension.conversions.isEmpty()) {
      throw new GradleException(
          "l10ngen has nothing to generate from. Name the files, as in texts.from(\"src/main/texts\").");
    }
    if (!extension.getTemplateParams().get().isEmpty()
        || extension.getTemplates().isPresent()
        || extension.getAccess().isPresent()
        || !(android || extension.allOptions().isEmpty())) {
      throw new GradleException(
          "l10ngen's options, access, templates and templateParams are for l10ngen.texts. For an annotation, set its own elements.");
    }
  }

  private void configureGenerating() {
    boolean generates =
        hasTexts()
            && (extension.getClassName().isPresent()
                || extension.getSwiftOutput().isPresent()
                || extension.getTemplates().isPresent());
    generate.configure(
        task -> {
          task.setEnabled(generates);
          task.copyFrom(extension, project);
        });
  }

  /** Gives the folder that the Swift is generated in. */
  private FileCollection configureJava() {
    SourceSet main =
        project
            .getExtensions()
            .getByType(SourceSetContainer.class)
            .getByName(SourceSet.MAIN_SOURCE_SET_NAME);
    if (!hasTexts()) {
      return new AnnotationProcessingConfigurer(project, extension, main).configure(checking);
    }
    if (extension.getClassName().isPresent()) {
      main.getJava().srcDir(generate.flatMap(GenerateTask::getJavaOutput));
      main.getResources().srcDir(generate.flatMap(GenerateTask::getResourceOutput));
    }
    return project.files(generate.flatMap(GenerateTask::getSwiftOutput));
  }

  private TaskProvider<CopySwiftTask> registerCopySwift(FileCollection generated) {
    return project
        .getTasks()
        .register(
            "copyL10nSwift",
            CopySwiftTask.class,
            task -> {
              describe(task, "Copies the generated Swift to l10ngen.swiftOutput.");
              task.getSwift()
                  .from(
                      generated
                          .getAsFileTree()
                          .matching(it -> it.include("**/*.swift", "**/*.h", "**/*.m")));
              task.getFolder().set(extension.getSwiftOutput());
              task.getOutputs().upToDateWhen(it -> ((CopySwiftTask) it).foundAllCopied());
            });
  }

  private static String capitalize(String word) {
    return word.isEmpty()
        ? word
        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private TaskProvider<ConvertTask> conversion(String format) {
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
                          () -> task.getOutput().set(generated(format)));
                    }));
  }
}
