package dev.l10ngen.spring;

import dev.l10ngen.overrides.OverrideWatcher;
import dev.l10ngen.overrides.TextOverrides;
import dev.l10ngen.runtime.Translations;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;

/**
 * Installs the overrides that {@code l10ngen.overrides.*} names, for as long as the application
 * runs.
 */
final class ConfiguredOverrides implements DisposableBean {
  private static final System.Logger LOGGER = System.getLogger("dev.l10ngen.spring");
  private static final String PREFIX = "l10ngen.overrides.";
  private static final String CLASS_PATH = "classpath:";
  private static final Duration DEFAULT_INTERVAL = Duration.ofMillis(200);

  private final List<String> locations;
  private final List<Translations> classes;
  private final List<OverrideWatcher> watchers = new ArrayList<>();
  private final SortedMap<Integer, TextOverrides> loadedByLocation = new TreeMap<>();

  ConfiguredOverrides(ApplicationContext context) {
    Binder settings = Binder.get(context.getEnvironment());
    locations =
        settings
            .bind(PREFIX + "location", Bindable.listOf(String.class))
            .orElseGet(List::of)
            .stream()
            .filter(it -> !it.isBlank())
            .toList();
    boolean reloads = settings.bind(PREFIX + "reload", Boolean.class).orElseGet(() -> false);
    Duration interval =
        settings.bind(PREFIX + "reload-interval", Duration.class).orElseGet(() -> DEFAULT_INTERVAL);
    if (reloads && locations.stream().allMatch(it -> it.startsWith(CLASS_PATH))) {
      LOGGER.log(
          System.Logger.Level.WARNING,
          PREFIX
              + "reload has no effect, because "
              + PREFIX
              + "location names no folder outside the class path.");
    }
    classes =
        locations.isEmpty()
            ? List.of()
            : GeneratedClasses.load(context).stream()
                .filter(ConfiguredOverrides::canBeOverridden)
                .toList();
    for (int i = 0; i < locations.size(); i++) {
      int index = i;
      String location = locations.get(i);
      if (location.startsWith(CLASS_PATH)) {
        update(
            index,
            TextOverrides.loadFromClassPath(classes, location.substring(CLASS_PATH.length())));
      } else if (reloads) {
        watchers.add(
            TextOverrides.watch(classes, toPath(location), interval, it -> update(index, it)));
      } else {
        update(index, TextOverrides.load(classes, toPath(location)));
      }
    }
  }

  /** A library that an earlier release has built must not keep the application from starting. */
  private static boolean canBeOverridden(Translations translations) {
    try {
      TextOverrides.of(translations, Map.of());
      return true;
    } catch (IllegalStateException e) {
      LOGGER.log(System.Logger.Level.WARNING, e.getMessage());
      return false;
    }
  }

  private static Path toPath(String location) {
    return location.startsWith("file:///")
        ? Path.of(URI.create(location.replace(" ", "%20")))
        : Path.of(location.replaceFirst("^file:", ""));
  }

  /** Installs the overrides of all locations, of which a later one wins. */
  private synchronized void update(int index, TextOverrides overrides) {
    loadedByLocation.put(index, overrides);

    if (loadedByLocation.size() == locations.size()) {
      loadedByLocation.values().stream().reduce(TextOverrides::plus).orElseThrow().install();
    }
  }

  @Override
  public void destroy() {
    watchers.forEach(OverrideWatcher::close);
    classes.forEach(TextOverrides::uninstall);
  }
}
