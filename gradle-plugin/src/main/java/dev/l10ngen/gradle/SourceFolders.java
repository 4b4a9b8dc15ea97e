package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildFacade;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** The source code that a check searches for uses of keys, as inputs of a task. */
public abstract class SourceFolders {
  static final String SHARED_NOTE =
      "cannot tell which keys are unused, since code outside this build shares the"
          + " texts. List all the code that uses them in l10ngen.sources.";

  /** Gradle creates the instances. */
  public SourceFolders() {}

  /** Returns the folders and build files to search. */
  @Internal
  public abstract ConfigurableFileCollection getFolders();

  /** Returns the libraries, whose keys count as used. */
  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  public abstract ConfigurableFileCollection getClassPath();

  /** Returns the name and {@linkplain FileDigests digest} of each file. */
  @Input
  public List<String> getDigests() {
    return BuildFacade.findSourceFiles(existingFolders().toList()).stream()
        .map(it -> it.getFileName() + FileDigests.of(it))
        .sorted()
        .toList();
  }

  /** Returns the regular expression that captures a key in the code, or "". */
  @Input
  public abstract Property<String> getUsagePattern();

  /**
   * Returns whether code outside this build is known to use the texts, in which case no code is
   * searched.
   */
  @Input
  public abstract Property<Boolean> getShared();

  void copyFrom(L10nGenExtension extension, Project project) {
    boolean hasExplicitSources = !extension.getSources().getFrom().isEmpty();
    Path root = project.getRootDir().toPath();
    boolean shared =
        !hasExplicitSources
            && (extension.getSwiftOutput().isPresent()
                || extension.conversions.values().stream().anyMatch(Optional::isPresent)
                || extension.getTexts().plus(extension.getResourceRoots()).getFiles().stream()
                    .anyMatch(it -> !it.toPath().startsWith(root)));
    getShared().set(shared);
    getUsagePattern().set(extension.getUsagePattern().orElse(""));
    if (hasExplicitSources) {
      getFolders().from(extension.getSources());
    } else if (!shared) {
      getFolders()
          .from(defaultFolders(project), (Callable<?>) () -> ProjectFolders.ofSourceSets(project));
    }
    if (!shared) {
      getClassPath().from(extension.getClassPath(), (Callable<?>) () -> findLibraries(project));
    }
  }

  /** Returns the source folder and the build files of every project of the build. */
  static List<File> defaultFolders(Project project) {
    return project.getRootProject().getAllprojects().stream()
        .flatMap(
            it ->
                Stream.of(
                    new File(it.getProjectDir(), "src"),
                    it.getBuildFile(),
                    new File(it.getProjectDir(), "lint.xml")))
        .toList();
  }

  /**
   * Returns the external libraries that the app runs with. One that cannot be resolved is left for
   * the build itself to report.
   */
  static List<FileCollection> findLibraries(Project project) {
    return project.getConfigurations().stream()
        .filter(
            it ->
                it.isCanBeResolved() && it.getName().matches("(?!.*[tT]est)(.*R|r)untimeClasspath"))
        .map(
            it ->
                it.getIncoming()
                    .artifactView(
                        view ->
                            view.lenient(true)
                                .componentFilter(id -> !(id instanceof ProjectComponentIdentifier)))
                    .getFiles())
        .toList();
  }

  private Stream<Path> existingFolders() {
    return getFolders().getFiles().stream().filter(File::exists).map(File::toPath);
  }

  /**
   * Returns the settings {@code sources}, {@code classPath} and {@code usagePattern}, or none if
   * there is no code.
   */
  Map<String, String> toSettings(Function<Path, String> formatPath) {
    String sources = existingFolders().map(formatPath).collect(Collectors.joining(","));
    Map<String, String> settings =
        new TreeMap<>(
            Map.of(
                "sources",
                sources,
                "classPath",
                getClassPath().getAsPath(),
                "usagePattern",
                getUsagePattern().get()));
    settings.values().removeIf(value -> value.isEmpty() || sources.isEmpty());
    return settings;
  }
}
