package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.ShippedLocales;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlElementReader;
import dev.l10ngen.core.locale.LocaleNames;
import dev.l10ngen.core.usage.code.AppCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads which locales the apps of a Gradle build ship from a {@code res} folder. */
final class AndroidLocales {
  private static final Problem FILTERED_OUT =
      new Problem(
          Rule.UNSHIPPED_LOCALE,
          "the build leaves {0} out of the app, so the findings about its texts are left out too",
          "Add {0} to this list, or delete its folders.");
  private static final Problem NOT_OFFERED =
      new Problem(
          Rule.UNSHIPPED_LOCALE,
          "the app does not offer {0} in its language settings, so its missing texts are not listed",
          "Add {0} to this list, or delete its folders. Until then, only a device that is set to {0} shows it.");

  private static final int MAX_ANCESTOR_FOLDERS = 8;
  private static final int MAX_MODULE_DEPTH = 4;
  private static final Set<String> FOLDERS_WITHOUT_MODULES =
      Set.of("src", "build", "buildSrc", "node_modules");
  private static final Pattern SAMPLE_NAME = Pattern.compile("(?i)sample|demo|example");
  private static final Pattern LOCALE_CONFIG =
      Pattern.compile(":localeConfig\\s*+=\\s*+[\"']@xml/(\\w++)");

  /** A folder with a build script. */
  private record Module(Path folder, boolean isApp, ShippedLocales locales) {}

  private AndroidLocales() {}

  static ShippedLocales of(Path resFolder, FileSnapshot snapshot) throws InvalidInputException {
    Optional<Path> folder = findAncestorWith("build.gradle", resFolder, snapshot);
    // Compose Multiplatform's texts are assets, which Android's filters leave alone.
    if (folder.isEmpty() || ResourceDialect.ofRoot(resFolder) == ResourceDialect.COMPOSE) {
      return ShippedLocales.ALL;
    }
    Module module = readModule(folder.get(), snapshot);
    Optional<Path> root = findAncestorWith("settings.gradle", folder.get(), snapshot);
    if (module.isApp() || root.isEmpty()) {
      return module.locales();
    }
    List<Module> apps =
        snapshot.loadIfAbsent(
            List.of(AndroidLocales.class, root.get()),
            () -> findApps(root.get(), MAX_MODULE_DEPTH, snapshot));
    // A library whose only apps are samples is shipped by other people's apps.
    return apps.stream()
            .allMatch(
                it -> SAMPLE_NAME.matcher(root.get().relativize(it.folder()).toString()).find())
        ? ShippedLocales.ALL
        : locale -> exclusionFromAll(apps, locale);
  }

  private static Optional<ShippedLocales.Exclusion> exclusionFromAll(
      List<Module> apps, Locale locale) {
    List<ShippedLocales.Exclusion> exclusions =
        apps.stream().flatMap(it -> it.locales().exclusionOf(locale).stream()).toList();
    return exclusions.size() < apps.size()
        ? Optional.empty()
        : exclusions.stream().max(Comparator.comparing(ShippedLocales.Exclusion::isPackaged));
  }

  private static Optional<Path> findAncestorWith(String script, Path start, FileSnapshot snapshot) {
    return Stream.iterate(start, Objects::nonNull, Path::getParent)
        .limit(MAX_ANCESTOR_FOLDERS)
        .filter(it -> findScript(it, script, snapshot).isPresent())
        .findFirst();
  }

  private static Optional<Path> findScript(Path folder, String name, FileSnapshot snapshot) {
    return Stream.of(name, name + ".kts").map(folder::resolve).filter(snapshot::isFile).findFirst();
  }

  private static List<Module> findApps(Path folder, int depth, FileSnapshot snapshot)
      throws InvalidInputException {
    List<Module> apps = new ArrayList<>();
    Module module = readModule(folder, snapshot);
    if (module.isApp()) {
      apps.add(module);
    }
    for (Path child : depth == 0 ? List.<Path>of() : snapshot.list(folder)) {
      // A folder with its own settings is another build, such as that of the convention plugins.
      if (snapshot.isFolder(child)
          && !FOLDERS_WITHOUT_MODULES.contains(Folders.nameOf(child))
          && findScript(child, "settings.gradle", snapshot).isEmpty()) {
        apps.addAll(findApps(child, depth - 1, snapshot));
      }
    }
    return apps;
  }

  private static Module readModule(Path folder, FileSnapshot snapshot) {
    Optional<SourceFile> script =
        findScript(folder, "build.gradle", snapshot).flatMap(AppCode::readText);
    if (script.isEmpty()) {
      return new Module(folder, false, ShippedLocales.ALL);
    }
    String manifest =
        AppCode.readText(folder.resolve("src/main/AndroidManifest.xml"))
            .map(SourceFile::content)
            .orElse("");
    Optional<GradleLocaleFilter> filter = GradleLocaleFilter.read(script.get());
    Matcher config = LOCALE_CONFIG.matcher(manifest.replaceAll("(?s)<!--.*?(?:-->|\\z)", ""));
    ShippedLocales offered =
        config.find()
            ? readLocaleConfig(folder.resolve("src/main/res/xml/" + config.group(1) + ".xml"))
            : ShippedLocales.ALL;
    return new Module(
        folder,
        AndroidModule.declaresApplication(script.get().content())
            || manifest.contains("category.LAUNCHER"),
        locale ->
            filter
                .filter(it -> !it.keeps(locale))
                .map(it -> ShippedLocales.Exclusion.of(FILTERED_OUT, it.position(), locale, false))
                .or(() -> offered.exclusionOf(locale)));
  }

  /** Reads the list for the system's language picker, which removes no resources from the app. */
  private static ShippedLocales readLocaleConfig(Path file) {
    XmlElement root;
    try {
      root = XmlElementReader.read(InputFile.read(file, Optional.empty()).decode());
    } catch (InvalidInputException generatedOrForTheBuildToReport) {
      return ShippedLocales.ALL;
    }
    Set<String> languages =
        root.children().stream()
            .flatMap(it -> it.attribute("name").stream())
            .flatMap(it -> LocaleNames.parse(it.replaceFirst("[-_].*", "")).stream())
            .map(Locale::getLanguage)
            .collect(Collectors.toSet());
    // Android serves Norwegian and Bokmål from each other's folders.
    boolean hasNorwegian = languages.contains("no") || languages.contains("nb");
    return locale ->
        languages.isEmpty()
                || languages.contains(locale.getLanguage())
                || (hasNorwegian && locale.getLanguage().matches("no|nb"))
            ? Optional.empty()
            : Optional.of(ShippedLocales.Exclusion.of(NOT_OFFERED, root.position(), locale, true));
  }
}
