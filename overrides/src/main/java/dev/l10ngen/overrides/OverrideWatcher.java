package dev.l10ngen.overrides;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.override.FolderLocation;
import dev.l10ngen.core.override.OverrideFolderReader;
import dev.l10ngen.core.override.OverrideSet;
import dev.l10ngen.runtime.Translations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Loads a folder of overrides again whenever it changes, on a daemon thread of its own. Instances
 * come from {@link TextOverrides#watch}.
 *
 * <p>It compares the sizes, times and identities of the files. The operating system's notifications
 * would miss a swapped symbolic link, and changes on a network share.
 */
public final class OverrideWatcher implements AutoCloseable {
  static final Duration DEFAULT_INTERVAL = Duration.ofMillis(200);

  /** The files must stay unchanged for this long, so that a writer can finish. */
  private static final Duration QUIET_PERIOD = Duration.ofMillis(100);

  private final List<Translations> classes;
  private final Path folder;
  private final Duration interval;
  private final Consumer<TextOverrides> listener;
  private final OverrideFolderReader reader;
  private final CountDownLatch closed = new CountDownLatch(1);
  private Object loadedVersion = List.of();
  private Set<List<?>> loggedFindings = Set.of();

  private OverrideWatcher(
      List<Translations> classes,
      Path folder,
      Duration interval,
      Consumer<TextOverrides> listener) {
    this.classes = classes;
    this.folder = folder;
    this.interval = interval;
    this.listener = listener;
    reader = OverrideLayer.readerOf(classes, new FolderLocation(folder));
  }

  static OverrideWatcher start(
      List<Translations> classes,
      Path folder,
      Duration interval,
      Consumer<TextOverrides> listener) {
    if (interval.toMillis() < 1) {
      throw new IllegalArgumentException(
          "The interval must be at least a millisecond, but it is " + interval + ".");
    }
    OverrideWatcher watcher = new OverrideWatcher(classes, folder, interval, listener);
    watcher.load(watcher.reader.version());
    Thread thread = new Thread(watcher::watch, "l10ngen-overrides " + folder);
    thread.setDaemon(true);
    thread.start();
    return watcher;
  }

  private void watch() {
    while (sleep(interval)) {
      try {
        Object version = reader.version();
        if (!version.equals(loadedVersion)
            && sleep(QUIET_PERIOD)
            && version.equals(reader.version())) {
          load(version);
        }
      } catch (RuntimeException e) {
        OverrideLog.LOGGER.log(
            System.Logger.Level.ERROR,
            "The overrides in "
                + folder
                + " could not be applied. They are loaded again at their next change.",
            e);
      }
    }
  }

  /** Waits for a time, and returns false if the watcher has been closed. */
  private boolean sleep(Duration duration) {
    try {
      return !closed.await(duration.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private synchronized void load(Object version) {
    if (closed.getCount() == 0) {
      return;
    }
    loadedVersion = version;
    Outcome<List<OverrideSet>> read = reader.read();
    List<OverrideFinding> findings = OverrideFinding.allOf(read.findings());
    OverrideLog.logFindings(
        findings.stream().filter(it -> !loggedFindings.contains(identityOf(it))).toList());
    loggedFindings = findings.stream().map(OverrideWatcher::identityOf).collect(Collectors.toSet());
    listener.accept(
        new TextOverrides(OverrideLayer.allOf(classes, read.value()), findings, List.of()));
    int count = read.value().stream().mapToInt(OverrideSet::size).sum();
    OverrideLog.LOGGER.log(
        System.Logger.Level.INFO,
        "Loaded " + count + (count == 1 ? " text" : " texts") + " from " + folder + ".");
  }

  /** A finding that only moves to another line is not logged again. */
  private static List<?> identityOf(OverrideFinding finding) {
    return List.of(finding.file(), finding.message());
  }

  /**
   * Stops watching. The listener is not called after this returns, and installed overrides stay in
   * effect.
   */
  @Override
  public synchronized void close() {
    closed.countDown();
  }
}
