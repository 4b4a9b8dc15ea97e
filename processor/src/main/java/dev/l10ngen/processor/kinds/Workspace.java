package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.usage.AppCode;
import dev.l10ngen.processor.usage.Compiled;
import java.util.function.Function;

/** What all the requests of one run share. */
public record Workspace(Snapshot snapshot, AppCode code, Settings settings) {
  /**
   * The disk as it is now. {@code compiler} is asked at most once, and only if a check needs it.
   */
  public static Workspace of(Settings settings, Function<AppCode, Compiled> compiler) {
    Snapshot snapshot = new Snapshot();
    return new Workspace(
        snapshot,
        new AppCode(settings.sources(), settings.usagePatterns(), snapshot, compiler),
        settings);
  }

  /** For an entry that has no compiler. */
  public static Workspace of(Settings settings) {
    return of(settings, code -> Compiled.NOTHING);
  }
}
