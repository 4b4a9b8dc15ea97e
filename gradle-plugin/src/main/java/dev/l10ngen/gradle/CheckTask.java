package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildRequest;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputFile;

/** Runs every check on the texts and on the code that uses them. */
@CacheableTask
public abstract class CheckTask extends TextsTask {
  /** Gradle creates the instances. */
  public CheckTask() {}

  /** Returns the code that is searched for uses of keys. */
  @Nested
  public abstract SourceFolders getCode();

  /** Returns the generated class's qualified name, or "" if there is none. */
  @Input
  public abstract Property<String> getClassName();

  /** Returns whether the task searches the project for texts, because the build names none. */
  @Input
  public abstract Property<Boolean> getSearching();

  /**
   * Returns the folders of {@code main}, which are searched besides the usual ones below {@code
   * src}.
   */
  @Internal
  public abstract ConfigurableFileCollection getMainFolders();

  /** Returns the folders to search, relative to the project's folder. */
  @Input
  public List<String> getSearchedFolders() {
    return getSearching().get()
        ? ProjectFolders.findTextFolders(
                getChecks().getProjectFolder().get().getAsFile().toPath(),
                getMainFolders().getFiles())
            .stream()
            .map(getChecks()::pathTo)
            .toList()
        : List.of();
  }

  /** Returns whether an error in the texts that the search finds fails the task. */
  @Input
  public abstract Property<Boolean> getFailsOnErrors();

  /** Returns the report file. */
  @OutputFile
  public abstract RegularFileProperty getReport();

  @Override
  void copyFrom(L10nGenExtension extension, Project project) {
    super.copyFrom(extension, project);
    getCode().copyFrom(extension, project);
    getClassName().set(extension.getClassName().orElse(""));
    boolean isSearching = !extension.hasTexts();
    getSearching().set(isSearching);
    getFailsOnErrors().set(!isSearching || asksForErrors(extension, project));
    if (isSearching) {
      getMainFolders().from((Callable<?>) () -> ProjectFolders.ofMain(project));
      // An Android build script can declare the base locale and the locales that ship.
      getResourceFiles()
          .from(
              InputFileTrees.ofTextsBelow(project.files("src", getMainFolders())),
              project.getBuildFile());
    }
  }

  /**
   * Returns whether the user wants errors to fail the build. Applying the plugin alone does not say
   * so.
   */
  private static boolean asksForErrors(L10nGenExtension extension, Project project) {
    return extension.getWarningsAsErrors().getOrElse(false)
        || extension.getRules().get().values().stream().anyMatch("error"::equalsIgnoreCase)
        || project.getGradle().getStartParameter().getTaskNames().stream()
            .anyMatch(it -> it.contains("checkL10n"));
  }

  @Override
  BuildRequest createRequest() {
    Map<String, String> code = getCode().toSettings(getChecks()::pathTo);
    String reasonForNoSources = getCode().getShared().get() ? SourceFolders.SHARED_NOTE : "";
    File report = getReport().get().getAsFile();
    return getSearching().get()
        ? new BuildRequest.CheckIfPresent(
            describeTexts(getSearchedFolders(), code),
            reasonForNoSources,
            report,
            getFailsOnErrors().get())
        : new BuildRequest.Check(
            describeTexts(code),
            new BuildRequest.JavaClass(getClassName().get(), true),
            false,
            reasonForNoSources,
            report);
  }
}
