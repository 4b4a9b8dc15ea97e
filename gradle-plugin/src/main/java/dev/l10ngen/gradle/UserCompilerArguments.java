package dev.l10ngen.gradle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.process.CommandLineArgumentProvider;

/** The compiler arguments that the build script and other plugins give to {@code compileJava}. */
public abstract class UserCompilerArguments {
  /** Gradle creates the instances. */
  public UserCompilerArguments() {}

  /** Returns the arguments that are given as text. */
  public abstract ListProperty<String> getArguments();

  /** Returns the providers of the others. */
  public abstract ListProperty<CommandLineArgumentProvider> getProviders();

  /** Returns a view of a task's arguments, which includes those that are added later. */
  static UserCompilerArguments of(JavaCompile task, Project project) {
    UserCompilerArguments view = project.getObjects().newInstance(UserCompilerArguments.class);
    view.getArguments().set(project.provider(() -> toStrings(task.getOptions().getCompilerArgs())));
    view.getProviders()
        .set(
            project.provider(
                () ->
                    task.getOptions().getCompilerArgumentProviders().stream()
                        .filter(it -> !(it instanceof ProcessorArguments))
                        .toList()));
    return view;
  }

  /**
   * Returns all the arguments. A provider can need another task's output, so only a running task
   * should call this.
   */
  List<String> toList() {
    List<String> all = new ArrayList<>(getArguments().get());
    getProviders().get().forEach(provider -> all.addAll(toStrings(provider.asArguments())));
    return all;
  }

  /** Returns the value that follows the last occurrence of an option, such as {@code -encoding}. */
  static Optional<String> valueOf(String option, List<String> arguments) {
    int index = arguments.lastIndexOf(option);
    return index < 0 ? Optional.empty() : arguments.stream().skip(index + 1L).findFirst();
  }

  /**
   * A Groovy build script can put other objects among the arguments, despite their declared type.
   */
  private static List<String> toStrings(Iterable<?> arguments) {
    List<String> strings = new ArrayList<>();
    arguments.forEach(it -> strings.add(String.valueOf(it)));
    return strings;
  }
}
