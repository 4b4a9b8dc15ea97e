package dev.l10ngen.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** The code in which a check looks for uses. */
public abstract class CodeFolders {
  static final String SHARED =
      "cannot tell which keys are unused, since code outside this build shares the texts. Name all of it in l10ngen.sources.";

  /** For Gradle. */
  public CodeFolders() {}

  /** Its folders. */
  @Internal
  public abstract ConfigurableFileCollection getFolders();

  /** The files in them that can say anything. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getFiles();

  /** Whether other code is known to use the texts, so that none is searched. */
  @Input
  public abstract Property<Boolean> getShared();

  void takeFrom(L10nGenExtension extension, Project project) {
    boolean stated = !extension.getSources().getFrom().isEmpty();
    Path root = project.getRootDir().toPath();
    boolean shared =
        !stated
            && (extension.getSwiftOutput().isPresent()
                || extension.conversions.values().stream().anyMatch(Optional::isPresent)
                || extension.getTexts().plus(extension.getResourceRoots()).getFiles().stream()
                    .anyMatch(it -> !it.toPath().startsWith(root)));
    getShared().set(shared);
    if (stated) {
      getFolders().from(extension.getSources());
    } else if (!shared) {
      project
          .getRootProject()
          .getAllprojects()
          .forEach(it -> getFolders().from(new File(it.getProjectDir(), "src")));
    }
    getFiles().from(InputTrees.ofCode(getFolders()));
  }

  List<Path> paths() {
    return getFolders().getFiles().stream().filter(File::exists).map(File::toPath).toList();
  }
}
