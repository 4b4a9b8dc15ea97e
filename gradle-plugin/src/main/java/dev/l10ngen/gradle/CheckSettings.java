package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildFacade;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/**
 * The settings of the checks, as inputs of a task. Paths are relative to the project, so that every
 * checkout has the same cache key.
 */
public abstract class CheckSettings {
  private static final String UPDATE_PROPERTY = "l10ngen.updateBaseline";
  private static final String BASELINE = "baseline";

  /** Gradle creates the instances. */
  public CheckSettings() {}

  /**
   * Returns the settings that the build script specifies, keyed by the processor's option names.
   */
  @Input
  public abstract MapProperty<String, String> getSettings();

  /** Returns whether every finding is listed, without grouping. */
  @Input
  public abstract Property<Boolean> getShowAll();

  /** Returns the baseline file, or an empty collection if there is none. */
  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  public abstract ConfigurableFileCollection getBaseline();

  /** Returns the project's folder. */
  @Internal
  public abstract DirectoryProperty getProjectFolder();

  /** Copies the settings from the extension. The build script must already have been evaluated. */
  void copyFrom(L10nGenExtension extension, Project project) {
    getProjectFolder().set(project.getLayout().getProjectDirectory());
    getShowAll().set(extension.getShowAll().orElse(false));
    Map<String, String> settings = new TreeMap<>();
    settings.put(
        "rules",
        new TreeMap<>(extension.getRules().get())
            .entrySet().stream()
                .map(it -> it.getKey() + "=" + it.getValue())
                .collect(Collectors.joining(",")));
    settings.put("ignore", String.join(",", extension.getIgnore().get()));
    settings.put(
        "warningsAsErrors", extension.getWarningsAsErrors().getOrElse(false) ? "true" : "");
    settings.put("pseudoLocales", extension.getPseudoLocales().getOrElse(false) ? "true" : "");
    settings.put("updateBaseline", isUpdating(project) ? "true" : "");
    if (extension.getBaseline().isPresent()) {
      getBaseline().from(extension.getBaseline());
      settings.put(BASELINE, pathTo(extension.getBaseline().get().getAsFile().toPath()));
    }
    settings.values().removeIf(String::isEmpty);
    getSettings().set(settings);
  }

  /**
   * Disables up-to-date checks and caching while the baseline is being updated, because the
   * baseline is not a declared output of the task.
   */
  static void rerunIfUpdating(Task task) {
    if (isUpdating(task.getProject())) {
      task.getOutputs().upToDateWhen(it -> false);
      task.getOutputs().cacheIf(it -> false);
    }
  }

  private static boolean isUpdating(Project project) {
    return project.getProviders().gradleProperty(UPDATE_PROPERTY).isPresent();
  }

  private Path projectFolder() {
    return getProjectFolder().get().getAsFile().toPath();
  }

  /** Returns the path relative to the project's folder, or "." for that folder itself. */
  String pathTo(Path path) {
    String relative = BuildFacade.relativePath(projectFolder(), path);
    return relative.isEmpty() ? "." : relative;
  }

  /** Returns the settings as options for javac, whose working folder is not the project's. */
  List<String> toProcessorArguments() {
    Map<String, String> settings = new TreeMap<>(getSettings().get());
    settings.computeIfPresent(
        BASELINE, (name, path) -> projectFolder().resolve(path).normalize().toString());
    if (getShowAll().get()) {
      settings.put("showAll", "true");
    }
    return ProcessorOptions.format(settings);
  }
}
