package dev.l10ngen.gradle;

import java.util.ArrayList;
import java.util.List;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.jvm.toolchain.JavaCompiler;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * Passes the annotation processor's options to {@code compileJava}, in a project that needs the
 * processor.
 */
public abstract class ProcessorArguments implements CommandLineArgumentProvider {
  private static final String PROCESSORS =
      "dev.l10ngen.processor.javac.L10nProcessor,dev.l10ngen.processor.javac.OptionsProcessor";

  /** Gradle creates the instances. */
  public ProcessorArguments() {}

  /** Returns the options, or no value if the project does not need the processor. */
  @Nested
  @org.gradle.api.tasks.Optional
  public abstract Property<ProcessorOptions> getOptions();

  /** Returns the task's other arguments. */
  @Internal
  public abstract Property<UserCompilerArguments> getUserArguments();

  /** Returns whether a later task of this build prints the warnings. */
  @Internal
  public abstract Property<Boolean> getCheckedLater();

  /** Returns the task's compiler. */
  @Internal
  public abstract Property<JavaCompiler> getCompiler();

  @Override
  public List<String> asArguments() {
    if (!getOptions().isPresent()) {
      return List.of();
    }
    AnnotationProcessingConfigurer.requireRecentJdk(getCompiler().get());
    List<String> userArguments = getUserArguments().get().toList();
    List<String> arguments = new ArrayList<>(getOptions().get().toArguments(userArguments));
    // Once any processor runs, this lint warns of every annotation that no processor claims.
    arguments.add("-Xlint:-processing");
    if (getCheckedLater().get()) {
      arguments.add("-Adev.l10ngen.gradle.quiet");
    }
    if (userArguments.stream().anyMatch(it -> it.startsWith("-Werror"))) {
      arguments.add("-Adev.l10ngen.gradle.warningsAsNotes");
    }
    // javac runs only the processors that the last of these options names.
    UserCompilerArguments.valueOf("-processor", userArguments)
        .filter(names -> !names.contains("dev.l10ngen."))
        .ifPresent(names -> arguments.addAll(List.of("-processor", PROCESSORS + "," + names)));
    return arguments;
  }
}
