package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildRequest;
import org.gradle.api.Project;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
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

  /**
   * Returns whether {@link #getNames} lists folders to search, rather than the texts themselves.
   */
  @Input
  public abstract Property<Boolean> getSearching();

  /** Returns the report file. */
  @OutputFile
  public abstract RegularFileProperty getReport();

  @Override
  void copyFrom(L10nGenExtension extension, Project project) {
    super.copyFrom(extension, project);
    getCode().copyFrom(extension, project);
    getClassName().set(extension.getClassName().orElse(""));
  }

  @Override
  BuildRequest createRequest() {
    return new BuildRequest.Check(
        describeTexts(getCode().toSettings(getChecks()::pathTo)),
        new BuildRequest.JavaClass(getClassName().get(), true),
        getSearching().get(),
        getCode().getShared().get() ? SourceFolders.SHARED_NOTE : "",
        getReport().get().getAsFile());
  }
}
