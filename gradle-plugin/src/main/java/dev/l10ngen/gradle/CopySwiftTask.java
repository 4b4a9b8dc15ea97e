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
 * Copies the generated Swift and Objective-C files from the build folder to {@code
 * l10ngen.swiftOutput}. The destination is not a declared output, because it belongs to another
 * project, whose files Gradle must not manage.
 */
@DisableCachingByDefault(because = "Copying is as fast as the cache")
public abstract class CopySwiftTask extends DefaultTask {
  /** Gradle creates the instances. */
  public CopySwiftTask() {}

  /** Returns the generated files. */
  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  public abstract ConfigurableFileCollection getSwift();

  /** Returns the destination folder. */
  @Internal
  public abstract DirectoryProperty getFolder();

  boolean areCopiesUpToDate() {
    return getSwift().getFiles().stream()
        .allMatch(it -> BuildFacade.hasContent(destinationOf(it), read(it)));
  }

  /** Copies each file whose content differs from that in the destination folder. */
  @TaskAction
  public final void copy() {
    try {
      for (File file : getSwift()) {
        BuildFacade.writeOutput(destinationOf(file), read(file));
      }
    } catch (IOException e) {
      throw new GradleException(String.valueOf(e.getMessage()), e);
    }
  }

  private Path destinationOf(File file) {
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
