package dev.l10ngen.gradle;

import dev.l10ngen.Access;
import dev.l10ngen.processor.facade.BuildRequest;
import java.util.List;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/**
 * Generates the Java class and its compiled tables from {@code l10ngen.texts}, and renders the
 * templates, such as those for Swift.
 */
@CacheableTask
public abstract class GenerateTask extends TextsTask {
  /** Gradle creates the instances. */
  public GenerateTask() {}

  /** Returns the qualified name of the generated class, or "" if no Java is generated. */
  @Input
  public abstract Property<String> getClassName();

  /** Returns the access level of the generated class. */
  @Input
  public abstract Property<Access> getAccess();

  /** Returns the templates to render. */
  @Input
  public abstract ListProperty<String> getTemplates();

  /** Returns the templates' parameters. */
  @Input
  public abstract ListProperty<String> getTemplateParams();

  /** Returns the folder of the user's own templates, if there is one. */
  @Internal
  public abstract ConfigurableFileCollection getTemplateFolder();

  /** Returns the user's templates and the partials that they can include. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getTemplateFiles();

  /** Returns whether a later task of this build prints the warnings of the checks. */
  @Internal
  public abstract Property<Boolean> getCheckedLater();

  /** Returns the root of the generated Java source. */
  @OutputDirectory
  public abstract DirectoryProperty getJavaOutput();

  /** Returns the root of the compiled tables. */
  @OutputDirectory
  public abstract DirectoryProperty getResourceOutput();

  /** Returns the folder of the files that the templates produce. */
  @OutputDirectory
  public abstract DirectoryProperty getSwiftOutput();

  @Override
  void copyFrom(L10nGenExtension extension, Project project) {
    super.copyFrom(extension, project);
    getClassName().set(extension.getClassName().orElse(""));
    getAccess().set(extension.getAccess().orElse(Access.PUBLIC));
    // The template "default" is skipped for texts that no Apple app reads. A build that sets
    // swiftOutput wants Swift regardless, so it gets that template by its real name.
    String defaultTemplate =
        extension.getSwiftOutput().isPresent() ? "structured-swift5" : "default";
    getTemplates().set(extension.getTemplates().orElse(List.of(defaultTemplate)));
    getTemplateParams().set(extension.getTemplateParams());
    if (extension.getTemplateFolder().isPresent()) {
      getTemplateFolder().from(extension.getTemplateFolder());
    }
    getTemplateFiles()
        .from(getTemplateFolder(), InputFileTrees.ofTemplates(project, getTemplates().get()));
  }

  @Override
  BuildRequest createRequest() {
    return new BuildRequest.Generate(
        describeTexts(Map.of()),
        new BuildRequest.JavaClass(getClassName().get(), getAccess().get() == Access.PUBLIC),
        new BuildRequest.Templates(
            List.copyOf(getTemplates().get()),
            List.copyOf(getTemplateParams().get()),
            List.copyOf(getTemplateFolder().getFiles())),
        getJavaOutput().get().getAsFile(),
        getResourceOutput().get().getAsFile(),
        getSwiftOutput().get().getAsFile(),
        getCheckedLater().getOrElse(false));
  }
}
