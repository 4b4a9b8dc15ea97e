package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The formats that a run knows. */
public record FormatRegistry(List<LocalizationFormat> all) {
  public List<String> extensions() {
    return all.stream().flatMap(format -> format.extensions().stream()).distinct().toList();
  }

  public List<ConversionTarget> conversionTargets() {
    return all.stream().flatMap(format -> format.conversionTargets().stream()).toList();
  }

  /** Those whose files Apple's platforms read, the usual one first. */
  public List<ConversionTarget> appleTargets() {
    return all.stream()
        .filter(LocalizationFormat::isReadByApplePlatforms)
        .flatMap(it -> it.conversionTargets().stream())
        .toList();
  }

  /** The format that a file's name says. */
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

  /** The folder that holds all the languages of a file. */
  public Path localizationRootOf(Path file) {
    return formatOf(file)
        .map(format -> format.localizationRootOf(file))
        .orElse(Folders.parentOf(file));
  }

  /** Whether a file that was met below a folder holds texts, as far as its format can tell. */
  public boolean containsTexts(Path file, FileSnapshot snapshot) throws InvalidInputException {
    return !primaryFiles(List.of(file), snapshot).isEmpty();
  }

  /** The files that stand for the tables of those that were met below a folder. */
  public List<Path> primaryFiles(List<Path> files, FileSnapshot snapshot)
      throws InvalidInputException {
    Set<Path> leads = new LinkedHashSet<>();
    for (Path file : files) {
      Optional<LocalizationFormat> format = formatOf(file);
      (format.isEmpty() ? Optional.of(file) : format.get().primaryFileOf(file, snapshot))
          .ifPresent(leads::add);
    }
    return List.copyOf(leads);
  }

  /** Those of the files that are in the first format that any of them is in. */
  public List<Path> filterToFirstFormat(List<Path> files, FileSnapshot snapshot)
      throws InvalidInputException {
    for (LocalizationFormat format : all) {
      List<Path> own =
          files.stream().filter(it -> formatOf(it).orElse(format).equals(format)).toList();
      if (!primaryFiles(own, snapshot).isEmpty()) {
        return own;
      }
    }
    return files;
  }

  /** Whether a file lies in the folder of one language. */
  public boolean isLocalized(Path file) {
    return !localizationRootOf(file).equals(Folders.parentOf(file));
  }

  /** These files as inputs; but where they are in several languages, the folder of those. */
  public List<String> toInputPaths(List<Path> files) {
    long languages =
        files.stream()
            .filter(this::isLocalized)
            .map(file -> Folders.nameOf(Folders.parentOf(file)))
            .distinct()
            .count();
    return files.stream()
        .map(file -> languages > 1 && isLocalized(file) ? localizationRootOf(file) : file)
        .map(Path::toString)
        .distinct()
        .toList();
  }

  /** Extensions as a message lists them: ".a, .b or .c". */
  public static String describeExtensions(List<String> extensions) {
    int last = extensions.size() - 1;
    String others = last == 0 ? "" : "." + String.join(", .", extensions.subList(0, last)) + " or ";
    return others + "." + extensions.get(last);
  }
}
