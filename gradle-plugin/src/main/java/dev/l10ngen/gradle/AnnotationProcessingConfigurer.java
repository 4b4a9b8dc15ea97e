package dev.l10ngen.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;

/**
 * Configures a Java project that uses L10nGen's annotations, so that the annotation processor
 * generates the code during compilation.
 */
record AnnotationProcessingConfigurer(Project project, L10nGenExtension extension, SourceSet main) {

  /**
   * Adds the dependencies, the compiler arguments and the check task, and returns the folder in
   * which Swift is generated.
   */
  FileCollection configure(CheckTaskRegistrar checks) {
    project
        .getDependencies()
        .add(main.getCompileOnlyConfigurationName(), ArtifactCoordinates.of("annotations"));
    project
        .getDependencies()
        .add(main.getAnnotationProcessorConfigurationName(), ArtifactCoordinates.of("processor"));
    TaskProvider<JavaCompile> compile =
        project.getTasks().named(main.getCompileJavaTaskName(), JavaCompile.class);
    compile.configure(this::addArguments);
    checks.add(
        project
            .getTasks()
            .register(
                "checkL10nAnnotations",
                JavaCompile.class,
                task -> configureCheck(task, compile.get(), checks.report())));
    return project
        .files(compile.map(it -> it.getOptions().getGeneratedSourceOutputDirectory().get()))
        .builtBy(compile);
  }

  private void addArguments(JavaCompile task) {
    ProcessorArguments arguments = project.getObjects().newInstance(ProcessorArguments.class);
    // Folders that other tasks generate are excluded, because those tasks may in turn depend on the
    // compiled classes.
    Path buildFolder = project.getLayout().getBuildDirectory().get().getAsFile().toPath();
    List<File> sourceFolders =
        Stream.of(main.getResources(), main.getJava())
            .flatMap(it -> it.getSrcDirs().stream())
            .filter(it -> !it.toPath().startsWith(buildFolder))
            .toList();
    FileCollection roots = extension.getResourceRoots().plus(project.files(sourceFolders));
    arguments.getFiles().from(InputFileTrees.ofResources(roots));
    arguments.getChecks().copyFrom(extension, project);
    if (extension.getTemplateFolder().isPresent()) {
      arguments.getTemplateFolder().from(extension.getTemplateFolder());
    }
    if (argumentsOf(task).stream().noneMatch(it -> it.startsWith("-Al10ngen.resourceRoots="))) {
      arguments.getRoots().from(roots);
    }
    task.getOptions().getCompilerArgumentProviders().add(arguments);
  }

  /**
   * Configures a task that runs the annotation processor again without compiling, because only the
   * processor knows the annotations' settings.
   */
  private void configureCheck(JavaCompile task, JavaCompile compile, Provider<RegularFile> report) {
    task.setDescription(
        "Checks the files that the annotations refer to, and the code that uses them.");
    task.source(main.getJava());
    task.setClasspath(compile.getClasspath());
    task.getJavaCompiler().set(compile.getJavaCompiler());
    task.getDestinationDirectory()
        .set(project.getLayout().getBuildDirectory().dir("tmp/l10ngen/classes"));
    task.getOptions()
        .getGeneratedSourceOutputDirectory()
        .set(project.getLayout().getBuildDirectory().dir("tmp/l10ngen/sources"));
    task.getOptions().setAnnotationProcessorPath(compile.getOptions().getAnnotationProcessorPath());
    task.getOptions().setEncoding(compile.getOptions().getEncoding());
    task.getOptions().setIncremental(false);
    task.getOptions().getRelease().set(compile.getOptions().getRelease());
    argumentsOf(compile).stream()
        .filter(it -> it.matches("-A.*|--enable-preview"))
        .forEach(task.getOptions().getCompilerArgs()::add);
    addArguments(task);
    CheckArguments arguments = project.getObjects().newInstance(CheckArguments.class);
    arguments.getCode().copyFrom(extension, project);
    arguments.getReport().set(report);
    task.getOptions().getCompilerArgumentProviders().add(arguments);
    // The previous report is deleted first, because nothing would replace it once the last
    // annotation is removed.
    task.doFirst(startedTask -> report.get().getAsFile().delete());
    if (arguments.getCode().getShared().get()) {
      task.doLast(
          finishedTask ->
              finishedTask.getLogger().lifecycle("note: {}", SourceFolders.SHARED_NOTE));
    }
    CheckSettings.rerunIfUpdating(task);
  }

  /**
   * Returns the compiler arguments as strings. A Groovy build script can put other objects into
   * that list, despite its declared type.
   */
  private static List<String> argumentsOf(JavaCompile task) {
    List<?> arguments = task.getOptions().getCompilerArgs();
    return arguments.stream().map(Object::toString).toList();
  }
}
