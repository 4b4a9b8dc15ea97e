package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Snapshot;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The formats that a run knows. */
public record Formats(List<Format> all) {
  public List<String> extensions() {
    return all.stream().flatMap(format -> format.extensions().stream()).distinct().toList();
  }

  public List<Target> targets() {
    return all.stream().flatMap(format -> format.targets().stream()).toList();
  }

  /** Those whose files Apple's platforms read, the usual one first. */
  public List<Target> forSwift() {
    return all.stream().filter(Format::servesSwift).flatMap(it -> it.targets().stream()).toList();
  }

  /** The format that a file's name says. */
  public Optional<Format> of(String name) {
    String extension = Folders.fold(name.substring(name.lastIndexOf('.') + 1));
    for (Format format : all) {
      if (name.contains(".") && format.extensions().contains(extension)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  public Optional<Format> of(Path file) {
    return of(Folders.nameOf(file));
  }

  /** The folder that holds all the languages of a file. */
  public Path homeOf(Path file) {
    return of(file).map(format -> format.homeOf(file)).orElse(Folders.parentOf(file));
  }

  /** Whether a file that was met below a folder holds texts, as far as its format can tell. */
  public boolean holdsTexts(Path file, Snapshot snapshot) throws Refusal {
    return !leads(List.of(file), snapshot).isEmpty();
  }

  /** The files that stand for the tables of those that were met below a folder. */
  public List<Path> leads(List<Path> files, Snapshot snapshot) throws Refusal {
    Set<Path> leads = new LinkedHashSet<>();
    for (Path file : files) {
      Optional<Format> format = of(file);
      (format.isEmpty() ? Optional.of(file) : format.get().leadOf(file, snapshot))
          .ifPresent(leads::add);
    }
    return List.copyOf(leads);
  }

  /** Those of the files that are in the first format that any of them is in. */
  public List<Path> ofOneFormat(List<Path> files, Snapshot snapshot) throws Refusal {
    for (Format format : all) {
      List<Path> own = files.stream().filter(it -> of(it).orElse(format).equals(format)).toList();
      if (!leads(own, snapshot).isEmpty()) {
        return own;
      }
    }
    return files;
  }

  /** Whether a file lies in the folder of one language. */
  public boolean isLocalized(Path file) {
    return !homeOf(file).equals(Folders.parentOf(file));
  }

  /** These files as inputs; but where they are in several languages, the folder of those. */
  public List<String> asInputs(List<Path> files) {
    long languages =
        files.stream()
            .filter(this::isLocalized)
            .map(file -> Folders.nameOf(Folders.parentOf(file)))
            .distinct()
            .count();
    return files.stream()
        .map(file -> languages > 1 && isLocalized(file) ? homeOf(file) : file)
        .map(Path::toString)
        .distinct()
        .toList();
  }

  /** Extensions as a message lists them: ".a, .b or .c". */
  public static String inWords(List<String> extensions) {
    int last = extensions.size() - 1;
    String others = last == 0 ? "" : "." + String.join(", .", extensions.subList(0, last)) + " or ";
    return others + "." + extensions.get(last);
  }
}
