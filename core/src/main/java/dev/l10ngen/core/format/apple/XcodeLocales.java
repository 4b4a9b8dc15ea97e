package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.ShippedLocales;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.locale.LocaleNames;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.code.AppCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads which locales the Xcode project around a table ships. */
final class XcodeLocales {
  private static final Problem UNSHIPPED =
      new Problem(
          Rule.UNSHIPPED_LOCALE,
          "the project does not ship {0}, so the findings about its texts are left out",
          "Add {0} to the project's localizations in Xcode, or delete its folders.");

  private static final int MAX_ANCESTOR_FOLDERS = 8;
  private static final Pattern KNOWN_REGIONS =
      Pattern.compile("knownRegions\\s*+=\\s*+\\(([^()]*+)\\)");
  private static final Pattern NAME = Pattern.compile("[\\w-]++");
  private static final Pattern LOCALE_FOLDER = Pattern.compile("(?<![\\w-])([\\w-]++)\\.lproj");

  /**
   * One {@code project.pbxproj}.
   *
   * @param locales its known regions, and the locales of the files that it lists, which Xcode
   *     copies even if their region is not known
   */
  private record Project(Position knownRegions, Set<Locale> locales) {
    /** Returns false for a table that is another project's, or in a folder that is copied whole. */
    boolean canOwn(StringTable table) {
      String content = knownRegions.file().content();
      return !content.contains("PBXFileReference")
          || content.contains(
              table.isSingleFile() ? table.name() + ".xcstrings" : ".lproj/" + table.name() + ".");
    }
  }

  private XcodeLocales() {}

  static ShippedLocales of(StringTable table, Path rootFolder, FileSnapshot snapshot)
      throws InvalidInputException {
    List<Project> projects = new ArrayList<>();
    for (Path folder : findProjects(rootFolder, snapshot)) {
      Optional<Project> project =
          snapshot.computeIfAbsent(List.of(XcodeLocales.class, folder), () -> read(folder));
      if (project.isEmpty()) {
        return ShippedLocales.ALL;
      }
      projects.add(project.get());
    }
    Optional<Project> owner = projects.stream().filter(it -> it.canOwn(table)).findFirst();
    Set<Locale> shipped = new HashSet<>();
    projects.forEach(it -> shipped.addAll(it.locales()));
    if (table.isSingleFile()) {
      // A catalog is compiled whole, with every locale that it has.
      table.translations().forEach(it -> shipped.add(it.locale()));
    }
    return locale ->
        owner
            .filter(it -> !shipped.contains(locale))
            .map(it -> ShippedLocales.Exclusion.of(UNSHIPPED, it.knownRegions(), locale, false));
  }

  /** Returns the nearest projects above a folder, or none if a package ships all of its locales. */
  private static List<Path> findProjects(Path start, FileSnapshot snapshot)
      throws InvalidInputException {
    Path folder = start;
    for (int i = 0; i < MAX_ANCESTOR_FOLDERS && folder != null; i++, folder = folder.getParent()) {
      List<Path> children = snapshot.list(folder);
      if (Folders.extensionOf(folder).equals("bundle")
          || children.stream().anyMatch(XcodeLocales::isPackageManifest)) {
        break;
      }
      List<Path> projects =
          children.stream().filter(it -> Folders.extensionOf(it).equals("xcodeproj")).toList();
      if (!projects.isEmpty() || Files.exists(folder.resolve(".git"))) {
        return projects;
      }
    }
    return List.of();
  }

  private static boolean isPackageManifest(Path file) {
    return Folders.nameOf(file).equals("Package.swift")
        || Folders.extensionOf(file).equals("podspec");
  }

  private static Optional<Project> read(Path folder) {
    Optional<SourceFile> file = AppCode.readText(folder.resolve("project.pbxproj"));
    String content = file.map(SourceFile::content).orElse("");
    Matcher regions = KNOWN_REGIONS.matcher(content);
    if (!regions.find()) {
      return Optional.empty();
    }
    Set<Locale> locales =
        Stream.concat(
                NAME.matcher(regions.group(1)).results().map(MatchResult::group),
                LOCALE_FOLDER.matcher(content).results().map(it -> it.group(1)))
            .distinct()
            .flatMap(it -> LocaleNames.parse(it).stream())
            .collect(Collectors.toSet());
    return Optional.of(new Project(file.orElseThrow().positionAt(regions.start()), locales));
  }
}
