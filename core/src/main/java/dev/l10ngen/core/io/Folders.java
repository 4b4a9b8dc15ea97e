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

/** Lists folders the same way on every file system. */
public final class Folders {
  private Folders() {}

  /** What a folder holds, by name, without hidden files and editors' backups. */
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
    children.removeIf(child -> nameOf(child).startsWith(".") || isBackup(child));
    children.sort(Comparator.comparing(Folders::nameOf));
    return children;
  }

  /** Editors save the last version of "Main.storyboard" as "Main~.storyboard". */
  private static boolean isBackup(Path path) {
    // In an asset catalog, the names are the user's own.
    return stemOf(path).endsWith("~") && !path.toString().contains(".xcassets");
  }

  /** The child of this name. Letter case is ignored if need be, as it is on a Mac. */
  public static Optional<Path> findChild(Path folder, String name) throws InvalidInputException {
    return findChild(folder, name, groupByFoldedName(listWithoutRecording(folder)));
  }

  static Map<String, List<Path>> groupByFoldedName(List<Path> children) {
    Map<String, List<Path>> byName = new HashMap<>();
    for (Path child : children) {
      String name = nameOf(child);
      byName.computeIfAbsent(foldName(name), unused -> new ArrayList<>(1)).add(child);
      String shown = child.getFileName().toString();
      if (!shown.equals(name)) {
        byName.computeIfAbsent(foldName(shown), unused -> new ArrayList<>(1)).add(child);
      }
    }
    return byName;
  }

  static Optional<Path> findChild(Path folder, String name, Map<String, List<Path>> byFoldedName) {
    List<Path> alike = byFoldedName.getOrDefault(foldName(name), List.of());
    alike.forEach(child -> FileAccessLog.recordPath(FileAccessLog.PathState.PRESENT, child));
    FileAccessLog.recordNoOtherMatch(folder, name);
    return alike.stream()
        .filter(child -> nameOf(child).equals(name))
        .findFirst()
        .or(() -> alike.stream().findFirst());
  }

  /** A file name as a Mac compares it. */
  public static String foldName(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  public static String nameOf(Path path) {
    String name = Objects.toString(path.getFileName(), "");
    // Under LANG=C the JVM cannot decode a name outside ASCII, but its URI keeps the bytes.
    String decoded = name.indexOf('\uFFFD') < 0 ? null : path.toUri().getPath();
    return decoded == null ? name : decoded.replaceFirst("/$", "").replaceFirst("(?s)^.*/", "");
  }

  /** The name without its extension. */
  public static String stemOf(Path path) {
    String name = nameOf(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** The extension in lower case, without its dot; or "". */
  public static String extensionOf(Path path) {
    String name = nameOf(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static Path parentOf(Path path) {
    return Objects.requireNonNullElse(path.toAbsolutePath().normalize().getParent(), path);
  }

  /** Whether it is named as a folder of Android's values: "values", or "values-" and more. */
  public static boolean isAndroidValuesFolder(Path folder) {
    String name = nameOf(folder);
    return name.equals("values") || name.startsWith("values-");
  }
}
