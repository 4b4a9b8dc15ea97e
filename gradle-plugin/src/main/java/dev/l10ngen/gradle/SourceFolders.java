package dev.l10ngen.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;

/** The code in which a check looks for uses. */
public abstract class SourceFolders {
  static final String SHARED_NOTE =
      "cannot tell which keys are unused, since code outside this build shares the texts. Name all of it in l10ngen.sources.";

  /** For Gradle. */
  public SourceFolders() {}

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
  public List<String> getDigests() throws IOException, NoSuchAlgorithmException {
    MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
    List<String> digests = new ArrayList<>();
    for (File file : getFiles()) {
      digests.add(
          file.getName()
              + HexFormat.of().formatHex(sha256.digest(Files.readAllBytes(file.toPath()))));
    }
    return digests.stream().sorted().toList();
  }

  /** The regular expression that captures a key in the code, or "". */
  @Input
  public abstract Property<String> getUsagePattern();

  /** Whether other code is known to use the texts, so that none is searched. */
  @Input
  public abstract Property<Boolean> getShared();

  void copyFrom(L10nGenExtension extension, Project project) {
    boolean stated = !extension.getSources().getFrom().isEmpty();
    Path root = project.getRootDir().toPath();
    boolean shared =
        !stated
            && (extension.getSwiftOutput().isPresent()
                || extension.conversions.values().stream().anyMatch(Optional::isPresent)
                || extension.getTexts().plus(extension.getResourceRoots()).getFiles().stream()
                    .anyMatch(it -> !it.toPath().startsWith(root)));
    getShared().set(shared);
    getUsagePattern().set(extension.getUsagePattern().orElse(""));
    if (stated) {
      getFolders().from(extension.getSources());
    } else if (!shared) {
      project
          .getRootProject()
          .getAllprojects()
          .forEach(it -> getFolders().from(new File(it.getProjectDir(), "src")));
    }
    getFiles().from(InputFileTrees.ofCode(getFolders()));
  }

  /** Returns the settings {@code sources} and {@code usagePattern}, or none if there is no code. */
  Map<String, String> toSettings(Function<Path, String> formatPath) {
    String sources =
        getFolders().getFiles().stream()
            .filter(File::exists)
            .map(File::toPath)
            .map(formatPath)
            .collect(Collectors.joining(","));
    Map<String, String> settings =
        new TreeMap<>(Map.of("sources", sources, "usagePattern", getUsagePattern().get()));
    settings.values().removeIf(value -> value.isEmpty() || sources.isEmpty());
    return settings;
  }
}
