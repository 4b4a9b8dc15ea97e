package dev.l10ngen.overrides;

import java.util.Comparator;
import java.util.List;

/** Writes to the application's log, through the JDK's {@code System.Logger}. */
final class OverrideLog {
  static final System.Logger LOGGER = System.getLogger("dev.l10ngen.overrides");

  private static final int MAX_LOGGED_FINDINGS = 20;

  private OverrideLog() {}

  /** Logs the rejections before the warnings, and only counts those beyond the limit. */
  static void logFindings(List<OverrideFinding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    // A file that serves several classes has the same finding for each of them.
    List<String> lines =
        findings.stream()
            .sorted(Comparator.comparing(it -> !it.isRejected()))
            .map(OverrideFinding::toString)
            .distinct()
            .toList();
    lines.stream()
        .limit(MAX_LOGGED_FINDINGS)
        .forEach(it -> LOGGER.log(System.Logger.Level.WARNING, it));
    if (lines.size() > MAX_LOGGED_FINDINGS) {
      LOGGER.log(
          System.Logger.Level.WARNING,
          "The overrides have "
              + (lines.size() - MAX_LOGGED_FINDINGS)
              + " more findings. To list them all, run l10ngen check with --overrides-for.");
    }
  }
}
