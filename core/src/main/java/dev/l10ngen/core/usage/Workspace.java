package dev.l10ngen.core.usage;

import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CompiledCodeInfo;
import java.util.function.Function;

/** What all the requests of one run share. */
public record Workspace(FileSnapshot snapshot, AppCode code, RunSettings settings) {
  /**
   * The disk as it is now. {@code compiler} is asked at most once, and only if a check needs it.
   */
  public static Workspace of(RunSettings settings, Function<AppCode, CompiledCodeInfo> compiler) {
    FileSnapshot snapshot = new FileSnapshot();
    return new Workspace(
        snapshot,
        new AppCode(settings.sources(), settings.usagePatterns(), snapshot, compiler),
        settings);
  }

  /** For an entry that has no compiler. */
  public static Workspace of(RunSettings settings) {
    return of(settings, code -> CompiledCodeInfo.NONE);
  }
}
