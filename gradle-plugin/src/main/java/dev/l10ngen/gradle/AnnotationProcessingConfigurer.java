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

/** A Java project whose annotations say what to generate, so that the compiler does the work. */
record AnnotationProcessingConfigurer(Project project, L10nGenExtension extension, SourceSet main) {

  /** Gives the folder that the Swift is generated in. */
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
    // Not what other tasks generate, which may in turn need the classes.
    Path build = project.getLayout().getBuildDirectory().get().getAsFile().toPath();
    List<File> own =
        Stream.of(main.getResources(), main.getJava())
            .flatMap(it -> it.getSrcDirs().stream())
            .filter(it -> !it.toPath().startsWith(build))
            .toList();
    FileCollection roots = extension.getResourceRoots().plus(project.files(own));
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
   * Only the processor knows the annotations' settings, so it runs once more, and compiles nothing.
   */
  private void configureCheck(JavaCompile task, JavaCompile compile, Provider<RegularFile> report) {
    task.setDescription("Checks what the annotations name, with the code that uses it.");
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
    // With no annotation left, nothing would replace the last report.

    task.doFirst(starting -> report.get().getAsFile().delete());
    if (arguments.getCode().getShared().get()) {
      task.doLast(done -> done.getLogger().lifecycle("note: {}", SourceFolders.SHARED_NOTE));
    }
    CheckSettings.rerunIfUpdating(task);
  }

  /** A Groovy script can put other things than strings into this list of strings. */
  private static List<String> argumentsOf(JavaCompile task) {
    List<?> arguments = task.getOptions().getCompilerArgs();
    return arguments.stream().map(Object::toString).toList();
  }
}
