package dev.l10ngen.processor.kinds;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds and opens the input files of a job, for a kind that reads its files one at a time.
 *
 * @param roots the files and folders that the user named
 * @param filter the user's filter for the files below a folder
 * @param encoding the encoding of files that are not Unicode
 */
public record InputFiles(
    List<Path> roots,
    Predicate<Path> filter,
    Optional<Charset> encoding,
    Severity emptyFolderSeverity,
    FileSnapshot snapshot) {
  private static final Problem EMPTY_FOLDER =
      new Problem(
          Rule.SETUP,
          "this folder contains no {0}",
          "Check the path and the filter, if there is one.");

  /** Reads one file or bundle that was found at or below {@code root}. */
  public interface Reader<M> {
    M read(Path path, Path root) throws InvalidInputException;
  }

  public InputFile open(Path file) throws InvalidInputException {
    return snapshot.readAndCache(file, encoding);
  }

  /**
   * Reads each named file, and the files with these extensions below each named folder. A file that
   * cannot be read is skipped, and the reason is added to {@code findings}.
   */
  public <M> List<M> readEach(List<String> extensions, Reader<M> reader, List<Finding> findings) {
    List<M> models = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path root : roots) {
      List<Path> files =
          snapshot.isFolder(root) ? filesIn(root, extensions, findings) : List.of(root);
      for (Path file : files) {
        try {
          if (seen.add(file)) {
            models.add(reader.read(file, root));
          }
        } catch (InvalidInputException e) {
          findings.add(e.finding());
        }
      }
    }
    return models;
  }

  private List<Path> filesIn(Path folder, List<String> extensions, List<Finding> findings) {
    try {
      List<Path> files = findFiles(folder, extensions).stream().filter(filter).toList();
      if (files.isEmpty()) {
        findings.add(
            emptyFolder(folder, "." + String.join(" or .", extensions) + " file")
                .withSeverity(emptyFolderSeverity));
      }
      return files;
    } catch (InvalidInputException e) {
      findings.add(e.finding());
      return List.of();
    }
  }

  /** Returns the finding for a folder that contains no {@code expected}, such as ".ttf file". */
  public static Finding emptyFolder(Path folder, String expected) {
    return EMPTY_FOLDER.at(Position.of(folder), expected);
  }

  /**
   * Returns the files and bundles with these extensions at or below {@code root}, sorted by path.
   * It does not search inside asset catalogs.
   */
  public List<Path> findFiles(Path root, List<String> extensions) throws InvalidInputException {
    List<Path> found = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Path path = pending.removeFirst();
      if (extensions.contains(Folders.extensionOf(path))) {
        found.add(path);
      } else if (snapshot.isFolder(path)
          && !Folders.extensionOf(path).equals("xcassets")
          && seen.add(snapshot.toRealPath(path))) {
        pending.addAll(snapshot.list(path));
      }
    }
    return found.stream().sorted().toList();
  }
}
