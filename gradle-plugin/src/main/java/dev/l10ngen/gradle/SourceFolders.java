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

/** The source code that a check searches for uses of keys, as inputs of a task. */
public abstract class SourceFolders {
  static final String SHARED_NOTE =
      "cannot tell which keys are unused, since code outside this build shares the"
          + " texts. List all the code that uses them in l10ngen.sources.";

  /** Gradle creates the instances. */
  public SourceFolders() {}

  /** Returns the folders to search. */
  @Internal
  public abstract ConfigurableFileCollection getFolders();

  /** Returns the source files in those folders that can contain uses of keys. */
  @Internal
  public abstract ConfigurableFileCollection getFiles();

  /**
   * Returns the name and content digest of each file, which represent the files as a task input.
   * Declaring the files themselves would fail any build in which another task writes to the source
   * folders, because the plugin cannot know that it must depend on that task.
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
