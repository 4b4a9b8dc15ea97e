package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.AnnotationCheck;
import dev.l10ngen.processor.facade.BuildResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.CompileClasspath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.jvm.toolchain.JavaCompiler;
import org.gradle.workers.WorkAction;
import org.gradle.workers.WorkParameters;
import org.gradle.workers.WorkerExecutor;

/**
 * Runs the annotation processor again with all the checks, because only the processor knows the
 * annotations' settings. It is no {@code JavaCompile}, so that what a build configures for every
 * such task does not apply to it.
 */
@CacheableTask
public abstract class AnnotationCheckTask extends DefaultTask {
  /** Gradle creates the instances. */
  public AnnotationCheckTask() {}

  /** Returns the Java files that {@code compileJava} compiles. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getSources();

  /** Returns their class path. */
  @CompileClasspath
  public abstract ConfigurableFileCollection getClassPath();

  /** Returns the jar of L10nGen's processor. */
  @Classpath
  public abstract ConfigurableFileCollection getProcessorPath();

  /** Returns the compiler, on whose JDK the check runs. */
  @Nested
  public abstract Property<JavaCompiler> getCompiler();

  /** Returns the language version of the sources, such as "17". */
  @Input
  public abstract Property<String> getSourceVersion();

  /** Returns the encoding of the sources, or "" for the default. */
  @Input
  public abstract Property<String> getEncoding();

  /** Returns the arguments of {@code compileJava}. */
  @Internal
  public abstract Property<UserCompilerArguments> getUserArguments();

  /**
   * Returns those of the arguments that the check needs: the encoding, and the options of L10nGen.
   */
  @Input
  public List<String> getInheritedArguments() {
    List<String> all = getUserArguments().get().toList();
    String encoding = UserCompilerArguments.valueOf("-encoding", all).orElse(getEncoding().get());
    return Stream.concat(
            encoding.isEmpty() ? Stream.empty() : Stream.of("-encoding", encoding),
            all.stream().filter(it -> it.startsWith("-Al10ngen.")))
        .toList();
  }

  /** Returns the processor's options. */
  @Nested
  public abstract ProcessorOptions getOptions();

  /** Returns the code that is searched for uses of keys. */
  @Nested
  public abstract SourceFolders getCode();

  /** Returns the report file. */
  @OutputFile
  public abstract RegularFileProperty getReport();

  /** Returns the worker service, which Gradle injects. */
  @Inject
  @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements the method.
  protected abstract WorkerExecutor getWorkerExecutor();

  /** Submits the work to a worker process. */
  @TaskAction
  public final void execute() throws IOException {
    AnnotationProcessingConfigurer.requireRecentJdk(getCompiler().get());
    // Nothing would replace the previous report once the last annotation is removed.
    File report = getReport().get().getAsFile();
    Files.deleteIfExists(report.toPath());
    List<String> arguments = new ArrayList<>(getInheritedArguments());
    arguments.addAll(getOptions().toArguments(arguments));
    arguments.addAll(ProcessorOptions.format(getCode().toSettings(Path::toString)));
    AnnotationCheck check =
        new AnnotationCheck(
            List.copyOf(getSources().getFiles()),
            List.copyOf(getClassPath().getFiles()),
            List.copyOf(getProcessorPath().getFiles()),
            getSourceVersion().get(),
            arguments,
            getTemporaryDir(),
            report);
    File java =
        getCompiler()
            .get()
            .getMetadata()
            .getInstallationPath()
            .file(File.separatorChar == '/' ? "bin/java" : "bin/java.exe")
            .getAsFile();
    getWorkerExecutor()
        .processIsolation(
            spec -> {
              spec.getForkOptions().setMaxHeapSize(L10nGenWorkAction.maxHeapSize());
              spec.getForkOptions().setExecutable(java);
            })
        .submit(Work.class, parameters -> parameters.getCheck().set(check));
    if (getCode().getShared().get()) {
      getLogger().lifecycle("note: {}", SourceFolders.SHARED_NOTE);
    }
  }

  /** The parameters that the task passes to the worker. */
  public interface Parameters extends WorkParameters {
    /** Returns the check to run. */
    Property<AnnotationCheck> getCheck();
  }

  /** Runs the check in the worker, logs its findings, and fails the task on an error. */
  public abstract static class Work implements WorkAction<Parameters> {
    /** Gradle creates the instances. */
    public Work() {}

    @Override
    public void execute() {
      BuildResult result = getParameters().getCheck().get().run();
      L10nGenWorkAction.log(result);
      if (result.errorCount() > 0) {
        throw new GradleException("L10nGen found errors; see above.");
      }
    }
  }
}
