package dev.l10ngen.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.input.Sha256;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;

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
  @Internal
  public abstract ConfigurableFileCollection getFiles();

  /**
   * Stands for the files. As inputs, they would fail a build in which any other task writes among
   * the sources, since we cannot know to depend on it.
   */
  @Input
  public String getDigest() throws IOException {
    List<String> digests = new ArrayList<>();
    for (File file : getFiles()) {
      digests.add(file.getName() + Sha256.hex(Files.readAllBytes(file.toPath())));
    }
    return Sha256.hex(digests.stream().sorted().collect(Collectors.joining()).getBytes(UTF_8));
  }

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
