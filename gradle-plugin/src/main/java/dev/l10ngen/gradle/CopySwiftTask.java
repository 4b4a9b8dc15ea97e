package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildFacade;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/**
 * Copies the Swift out of the build folder. The folder that it goes to is no declared output, since
 * it belongs to another project, whose files Gradle must not manage.
 */
@DisableCachingByDefault(because = "Copying is as fast as the cache")
public abstract class CopySwiftTask extends DefaultTask {
  /** For Gradle. */
  public CopySwiftTask() {}

  /** The generated files. */
  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  public abstract ConfigurableFileCollection getSwift();

  /** Where they go. */
  @Internal
  public abstract DirectoryProperty getFolder();

  boolean foundAllCopied() {
    return getSwift().getFiles().stream()
        .allMatch(it -> BuildFacade.hasContent(copyOf(it), read(it)));
  }

  /** Writes those that differ. */
  @TaskAction
  public final void copy() {
    try {
      for (File file : getSwift()) {
        BuildFacade.writeOutput(copyOf(file), read(file));
      }
    } catch (IOException e) {
      throw new GradleException(String.valueOf(e.getMessage()), e);
    }
  }

  private Path copyOf(File file) {
    return getFolder().get().file(file.getName()).getAsFile().toPath();
  }

  private static byte[] read(File file) {
    try {
      return Files.readAllBytes(file.toPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
