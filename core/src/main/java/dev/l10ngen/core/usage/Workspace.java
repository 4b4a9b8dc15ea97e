package dev.l10ngen.core.usage;

import dev.l10ngen.core.accessors.JavaClassFinder;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CompiledCodeInfo;
import dev.l10ngen.core.usage.code.Definitions;
import dev.l10ngen.core.usage.code.ProjectClassFinder;
import java.util.function.Function;
import java.util.function.Supplier;

/** The state that all jobs of one run share: the cached files, the app's code and the settings. */
public record Workspace(
    FileSnapshot snapshot, AppCode code, JavaClassFinder classes, RunSettings settings) {
  /**
   * Creates a workspace with an empty file cache. {@code compiledCodeProvider} is called at most
   * once, and only if a check needs it.
   */
  public static Workspace of(
      RunSettings settings, Function<AppCode, CompiledCodeInfo> compiledCodeProvider) {
    FileSnapshot snapshot = new FileSnapshot();
    return new Workspace(
        snapshot,
        new AppCode(settings, () -> Definitions.NONE, snapshot, compiledCodeProvider),
        new ProjectClassFinder(settings.sources(), settings.classPath(), snapshot),
        settings);
  }

  /** Creates a workspace for an entry point that has no compiler, such as the command line. */
  public static Workspace of(RunSettings settings) {
    return of(settings, code -> CompiledCodeInfo.NONE);
  }

  /**
   * Returns a workspace whose code is searched for these resources. They are computed only if a
   * check needs the code.
   */
  public Workspace searchingFor(Supplier<Definitions> definitions) {
    return new Workspace(snapshot, code.searchingFor(definitions), classes, settings);
  }

  /** Returns a workspace in which a compiler or a build tool looks up the user's classes. */
  public Workspace withClasses(JavaClassFinder finder) {
    return new Workspace(snapshot, code, finder, settings);
  }
}
