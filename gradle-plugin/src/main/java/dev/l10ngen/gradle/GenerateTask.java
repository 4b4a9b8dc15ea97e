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

/** Generates the Java class, its tables, and the Swift or other files of the templates. */
@CacheableTask
public abstract class GenerateTask extends TextsTask {
  /** Gradle creates the instances. */
  public GenerateTask() {}

  /** The class's qualified name, or "" for no Java. */
  @Input
  public abstract Property<String> getClassName();

  /** Who may use the class. */
  @Input
  public abstract Property<Access> getAccess();

  /** The templates to render. */
  @Input
  public abstract ListProperty<String> getTemplates();

  /** The templates' parameters. */
  @Input
  public abstract ListProperty<String> getTemplateParams();

  /** The folder of the user's own templates, if there is one. */
  @Internal
  public abstract ConfigurableFileCollection getTemplateFolder();

  /** The user's templates and the partials that they can include. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getTemplateFiles();

  /** The root of the generated Java source. */
  @OutputDirectory
  public abstract DirectoryProperty getJavaOutput();

  /** The root of the compiled tables. */
  @OutputDirectory
  public abstract DirectoryProperty getResourceOutput();

  /** The folder of the files that the templates produce. */
  @OutputDirectory
  public abstract DirectoryProperty getSwiftOutput();

  @Override
  void copyFrom(L10nGenExtension extension, Project project) {
    super.copyFrom(extension, project);
    getClassName().set(extension.getClassName().orElse(""));
    getAccess().set(extension.getAccess().orElse(Access.PUBLIC));
    // The template "default" is skipped for texts that no Apple app reads, unless it is named in
    // full.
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
        getSwiftOutput().get().getAsFile());
  }
}
