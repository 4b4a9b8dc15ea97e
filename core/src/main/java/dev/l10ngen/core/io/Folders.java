package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Lists folders and compares file names, with the same results on every file system. */
public final class Folders {
  private Folders() {}

  /** Returns the children of a folder sorted by name, without hidden files and editor backups. */
  public static List<Path> list(Path folder) throws InvalidInputException {
    return recordListing(folder, listWithoutRecording(folder));
  }

  static List<Path> recordListing(Path folder, List<Path> children) {
    FileAccessLog.recordPath(
        Files.exists(folder) ? FileAccessLog.PathState.FOLDER : FileAccessLog.PathState.ABSENT,
        folder);
    children.forEach(child -> FileAccessLog.recordPath(FileAccessLog.PathState.PRESENT, child));
    return children;
  }

  static List<Path> listWithoutRecording(Path folder) throws InvalidInputException {
    return withoutHidden(listAll(folder));
  }

  static List<Path> withoutHidden(List<Path> children) {
    return children.stream().filter(child -> !isHidden(child) && !isBackup(child)).toList();
  }

  static boolean isHidden(Path path) {
    return nameOf(path).startsWith(".");
  }

  static List<Path> listAll(Path folder) throws InvalidInputException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(children::add);
    } catch (IOException e) {
      throw InputFile.unreadableError(folder, e);
    } catch (DirectoryIteratorException e) {
      throw InputFile.unreadableError(folder, Objects.requireNonNull(e.getCause()));
    }
    children.sort(Comparator.comparing(Folders::nameOf));
    return children;
  }

  /**
   * Returns whether the path is an editor's backup, such as "Main~.storyboard" for
   * "Main.storyboard".
   */
  private static boolean isBackup(Path path) {
    // Users choose the names in an asset catalog, so a trailing ~ does not mark a backup there.
    return stemOf(path).endsWith("~") && !path.toString().contains(".xcassets");
  }

  /** Returns the child with this name. If there is no exact match, case is ignored, as on macOS. */
  public static Optional<Path> findChild(Path folder, String name) throws InvalidInputException {
    return findChild(folder, name, groupByFoldedName(listWithoutRecording(folder)));
  }

  static Map<String, List<Path>> groupByFoldedName(List<Path> children) {
    Map<String, List<Path>> byName = new HashMap<>();
    for (Path child : children) {
      String name = nameOf(child);
      byName.computeIfAbsent(foldName(name), unused -> new ArrayList<>(1)).add(child);
      String undecodedName = child.getFileName().toString();
      if (!undecodedName.equals(name)) {
        byName.computeIfAbsent(foldName(undecodedName), unused -> new ArrayList<>(1)).add(child);
      }
    }
    return byName;
  }

  static Optional<Path> findChild(Path folder, String name, Map<String, List<Path>> byFoldedName) {
    List<Path> candidates = byFoldedName.getOrDefault(foldName(name), List.of());
    candidates.forEach(child -> FileAccessLog.recordPath(FileAccessLog.PathState.PRESENT, child));
    FileAccessLog.recordNoOtherMatch(folder, name);
    return candidates.stream()
        .filter(child -> nameOf(child).equals(name))
        .findFirst()
        .or(() -> candidates.stream().findFirst());
  }

  /** Returns a file name in lower case and in Unicode NFC, to compare names as macOS does. */
  public static String foldName(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  public static String nameOf(Path path) {
    String name = Objects.toString(path.getFileName(), "");
    // Under LANG=C the JVM cannot decode a name outside ASCII, but its URI keeps the bytes.
    String decoded = name.indexOf('\uFFFD') < 0 ? null : path.toUri().getPath();
    return decoded == null ? name : decoded.replaceFirst("/$", "").replaceFirst("(?s)^.*/", "");
  }

  /** Returns the file name without its extension. */
  public static String stemOf(Path path) {
    String name = nameOf(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** Returns the extension in lower case and without its dot, or "" if there is none. */
  public static String extensionOf(Path path) {
    String name = nameOf(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static Path parentOf(Path path) {
    return Objects.requireNonNullElse(path.toAbsolutePath().normalize().getParent(), path);
  }

  /**
   * Returns whether the folder has the name of an Android values folder, such as "values" or
   * "values-de".
   */
  public static boolean isAndroidValuesFolder(Path folder) {
    String name = nameOf(folder);
    return name.equals("values") || name.startsWith("values-");
  }
}
