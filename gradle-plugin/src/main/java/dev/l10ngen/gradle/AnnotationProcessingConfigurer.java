package dev.l10ngen.gradle;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gradle.api.GradleException;
import org.gradle.api.JavaVersion;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaCompiler;
import org.jspecify.annotations.Nullable;

/**
 * Configures a Java project that may use L10nGen's annotations, so that the annotation processor
 * generates the code during compilation. A project that does not use them is compiled as it is
 * without the plugin.
 */
final class AnnotationProcessingConfigurer {
  private static final int MIN_JDK = 17;

  private final Project project;
  private final L10nGenExtension extension;
  private final SourceSet main;
  private CodeScan.@Nullable Use use;

  AnnotationProcessingConfigurer(Project project, L10nGenExtension extension, SourceSet main) {
    this.project = project;
    this.extension = extension;
    this.main = main;
  }

  /**
   * Returns whether the project needs the processor. The first call decides, so it should come
   * late.
   */
  boolean hasAnnotations() {
    return use() == CodeScan.Use.PROCESSOR;
  }

  private CodeScan.Use use() {
    if (use == null) {
      List<File> folders =
          Stream.concat(
                  Stream.of(project.file("src")), ProjectFolders.ofSourceSets(project).stream())
              .toList();
      // Without texts, these settings mean something only to the processor.
      use =
          !extension.getResourceRoots().getFrom().isEmpty()
                  || extension.getSwiftOutput().isPresent()
              ? CodeScan.Use.PROCESSOR
              : project
                  .getProviders()
                  .of(CodeScan.class, it -> it.getParameters().getFolders().set(folders))
                  .get();
    }
    return use;
  }

  /**
   * Adds the dependencies, the compiler arguments and the check task, and returns the folder in
   * which Swift is generated.
   */
  FileCollection configure(CheckTaskRegistrar checks, String runtimeConfiguration) {
    addIfNeeded(runtimeConfiguration, "runtime", CodeScan.Use.LIBRARIES);
    addIfNeeded(main.getCompileOnlyConfigurationName(), "annotations", CodeScan.Use.LIBRARIES);
    addIfNeeded(
        main.getAnnotationProcessorConfigurationName(), "processor", CodeScan.Use.PROCESSOR);
    TaskProvider<JavaCompile> compile =
        project.getTasks().named(main.getCompileJavaTaskName(), JavaCompile.class);
    compile.configure(task -> addArguments(task, checks));
    project
        .getTasks()
        .register(
            CheckTaskRegistrar.ANNOTATIONS_TASK,
            AnnotationCheckTask.class,
            task -> configureCheck(task, compile.get(), checks.report()));
    return project
        .files(compile.map(it -> it.getOptions().getGeneratedSourceOutputDirectory().get()))
        .builtBy(compile);
  }

  private void addIfNeeded(String configuration, String module, CodeScan.Use neededFrom) {
    ListProperty<Dependency> dependencies = project.getObjects().listProperty(Dependency.class);
    dependencies.set(
        project.provider(
            () ->
                use().compareTo(neededFrom) < 0
                    ? List.of()
                    : List.of(project.getDependencies().create(ArtifactCoordinates.of(module)))));
    project
        .getConfigurations()
        .named(configuration, it -> it.getDependencies().addAllLater(dependencies));
  }

  private void addArguments(JavaCompile task, CheckTaskRegistrar checks) {
    ProcessorOptions options = project.getObjects().newInstance(ProcessorOptions.class);
    options.copyFrom(extension, project);
    ProcessorArguments arguments = project.getObjects().newInstance(ProcessorArguments.class);
    arguments.getOptions().set(project.provider(() -> hasAnnotations() ? options : null));
    arguments.getUserArguments().set(UserCompilerArguments.of(task, project));
    arguments.getCheckedLater().set(checks.isScheduled(CheckTaskRegistrar.ANNOTATIONS_TASK));
    task.getOptions().getCompilerArgumentProviders().add(arguments);
    arguments.getCompiler().set(task.getJavaCompiler());
  }

  static void requireRecentJdk(JavaCompiler compiler) {
    int version = compiler.getMetadata().getLanguageVersion().asInt();
    if (version < MIN_JDK) {
      throw new GradleException(
          "L10nGen's annotations need JDK "
              + MIN_JDK
              + ", but this project compiles with JDK "
              + version
              + ". Use a newer toolchain with options.release, or l10ngen.texts in place of the annotation.");
    }
  }

  private void configureCheck(
      AnnotationCheckTask task, JavaCompile compile, Provider<RegularFile> report) {
    task.setDescription(
        "Checks the files that the annotations refer to, and the code that uses them.");
    // The check waits for whatever generates the compiler's inputs, but not for the compiler, so
    // that it can report an error that stops the compiler too.
    task.dependsOn((Callable<?>) compile::getTaskDependencies);
    task.mustRunAfter(compile);
    task.getSources().from((Callable<?>) () -> sourcesOf(compile));
    task.getClassPath().from((Callable<?>) compile::getClasspath);
    task.getProcessorPath()
        .from(
            main.getAnnotationProcessorPath()
                .filter(it -> it.getName().startsWith("l10ngen-processor")));
    task.getCompiler().set(compile.getJavaCompiler());
    task.getSourceVersion()
        .set(
            compile
                .getOptions()
                .getRelease()
                .map(String::valueOf)
                .orElse(
                    project.provider(
                        () ->
                            JavaVersion.toVersion(compile.getSourceCompatibility())
                                .getMajorVersion())));
    task.getEncoding()
        .set(
            project.provider(
                () -> Objects.requireNonNullElse(compile.getOptions().getEncoding(), "")));
    task.getUserArguments().set(UserCompilerArguments.of(compile, project));
    task.getOptions().copyFrom(extension, project);
    task.getCode().copyFrom(extension, project);
    task.getReport().set(report);
    CheckSettings.rerunIfUpdating(task);
  }

  /**
   * Leaves out what processors have generated, since some builds add that folder to the sources for
   * an IDE.
   */
  private static FileCollection sourcesOf(JavaCompile compile) {
    Directory folder = compile.getOptions().getGeneratedSourceOutputDirectory().getOrNull();
    String generated = folder == null ? "" : folder.getAsFile() + File.separator;
    return compile
        .getSource()
        .filter(it -> generated.isEmpty() || !it.getPath().startsWith(generated));
  }
}
