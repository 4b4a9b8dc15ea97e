package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildFacade;
import dev.l10ngen.processor.facade.BuildRequest;
import dev.l10ngen.processor.facade.BuildResult;
import javax.inject.Inject;
import org.gradle.api.GradleException;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.logging.Logger;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Property;
import org.gradle.workers.WorkAction;
import org.gradle.workers.WorkParameters;

/** Runs one request in a worker process, logs its findings, and fails the task on an error. */
public abstract class L10nGenWorkAction implements WorkAction<L10nGenWorkAction.Parameters> {
  private static final Logger LOGGER = Logging.getLogger(L10nGenWorkAction.class);

  /** The parameters that a task passes to the worker. */
  public interface Parameters extends WorkParameters {
    /** Returns the request to run. */
    Property<BuildRequest> getRequest();
  }

  /** Gradle creates the instances. */
  public L10nGenWorkAction() {}

  /** Returns the file system service, which Gradle injects. */
  @Inject
  @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements the method.
  protected abstract FileSystemOperations getFileSystem();

  /**
   * Returns a worker's heap limit. Users size the heap with {@code org.gradle.jvmargs}, so it is
   * the daemon's.
   */
  static String maxHeapSize() {
    return Runtime.getRuntime().maxMemory() / (1024 * 1024) + "m";
  }

  static void log(BuildResult result) {
    for (BuildResult.Message message : result.messages()) {
      LogLevel level =
          switch (message.level()) {
            case ERROR -> LogLevel.ERROR;
            case WARNING -> LogLevel.WARN;
            case NOTE -> LogLevel.LIFECYCLE;
          };
      LOGGER.log(level, "{}", message.text());
    }
  }

  @Override
  public void execute() {
    BuildResult result =
        BuildFacade.run(
            getParameters().getRequest().get(),
            folder -> getFileSystem().delete(spec -> spec.delete(folder)));
    log(result);
    int errorCount = result.errorCount();
    if (errorCount > 0) {
      throw new GradleException(
          "L10nGen found "
              + errorCount
              + (errorCount == 1 ? " error" : " errors")
              + "; see above.");
    }
  }
}
