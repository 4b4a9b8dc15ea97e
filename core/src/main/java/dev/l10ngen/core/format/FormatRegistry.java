package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The available localization formats, and the queries that find the right one for a file. */
public record FormatRegistry(List<LocalizationFormat> all) {
  public List<String> extensions() {
    return all.stream().flatMap(format -> format.extensions().stream()).distinct().toList();
  }

  public List<ConversionTarget> conversionTargets() {
    return all.stream().flatMap(format -> format.conversionTargets().stream()).toList();
  }

  /**
   * Returns the conversion targets whose files Apple's platforms read, with the default one first.
   */
  public List<ConversionTarget> appleTargets() {
    return all.stream()
        .filter(LocalizationFormat::isReadByApplePlatforms)
        .flatMap(it -> it.conversionTargets().stream())
        .toList();
  }

  /** Returns the format that a file name's extension belongs to. */
  public Optional<LocalizationFormat> formatOf(String name) {
    String extension = Folders.foldName(name.substring(name.lastIndexOf('.') + 1));
    for (LocalizationFormat format : all) {
      if (name.contains(".") && format.extensions().contains(extension)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  public Optional<LocalizationFormat> formatOf(Path file) {
    return formatOf(Folders.nameOf(file));
  }

  /**
   * Returns the folder that contains all the locales of a file, such as the parent of {@code
   * en.lproj}.
   */
  public Path localizationRootOf(Path file) {
    return formatOf(file)
        .map(format -> format.localizationRootOf(file))
        .orElse(Folders.parentOf(file));
  }

  /**
   * Returns whether a file found by searching a folder contains localized texts, as far as its
   * format can tell.
   */
  public boolean containsTexts(Path file, FileSnapshot snapshot) throws InvalidInputException {
    return !primaryFiles(List.of(file), snapshot).isEmpty();
  }

  /**
   * Returns the primary files of the tables that {@code files} belong to, without duplicates. See
   * {@link LocalizationFormat#primaryFileOf}.
   */
  public List<Path> primaryFiles(List<Path> files, FileSnapshot snapshot)
      throws InvalidInputException {
    Set<Path> primaryFiles = new LinkedHashSet<>();
    for (Path file : files) {
      Optional<LocalizationFormat> format = formatOf(file);
      (format.isEmpty() ? Optional.of(file) : format.get().primaryFileOf(file, snapshot))
          .ifPresent(primaryFiles::add);
    }
    return List.copyOf(primaryFiles);
  }

  /**
   * Returns the files of the first registered format that has any texts among {@code files}. Files
   * of no known format are kept too.
   */
  public List<Path> filterToFirstFormat(List<Path> files, FileSnapshot snapshot)
      throws InvalidInputException {
    for (LocalizationFormat format : all) {
      List<Path> filesOfFormat =
          files.stream().filter(it -> formatOf(it).orElse(format).equals(format)).toList();
      if (!primaryFiles(filesOfFormat, snapshot).isEmpty()) {
        return filesOfFormat;
      }
    }
    return files;
  }

  /**
   * Returns the primary files without those of an app's variants, such as its debug build, unless
   * there are no others. Several variants together would give texts that no build has.
   */
  public List<Path> withoutVariants(List<Path> primaryFiles) {
    List<Path> common =
        primaryFiles.stream()
            .filter(file -> all.stream().noneMatch(it -> it.belongsToVariant(file)))
            .toList();
    return common.isEmpty() ? primaryFiles : common;
  }

  /** Returns whether a file is in the folder of one locale, such as {@code en.lproj}. */
  public boolean isLocalized(Path file) {
    return !localizationRootOf(file).equals(Folders.parentOf(file));
  }

  /**
   * Returns the files as input paths. If they span several locale folders, each localized file is
   * replaced by the parent of those folders.
   */
  public List<String> toInputPaths(List<Path> files) {
    long localeFolderCount =
        files.stream()
            .filter(this::isLocalized)
            .map(file -> Folders.nameOf(Folders.parentOf(file)))
            .distinct()
            .count();
    return files.stream()
        .map(file -> localeFolderCount > 1 && isLocalized(file) ? localizationRootOf(file) : file)
        .map(Path::toString)
        .distinct()
        .toList();
  }

  /** Lists extensions for a message, as in ".a, .b or .c". */
  public static String describeExtensions(List<String> extensions) {
    int last = extensions.size() - 1;
    String others = last == 0 ? "" : "." + String.join(", .", extensions.subList(0, last)) + " or ";
    return others + "." + extensions.get(last);
  }
}
