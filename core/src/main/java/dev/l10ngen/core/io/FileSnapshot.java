package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The user's files as one run sees them. Each folder is listed once and each file is read once,
 * however many jobs ask.
 */
public final class FileSnapshot {
  private final Map<Path, List<Path>> listings = new HashMap<>();
  private final Map<Path, Map<String, List<Path>>> childrenByFoldedName = new HashMap<>();
  private final Map<Path, PathType> types = new HashMap<>();
  private final Set<Path> symbolicLinks = new HashSet<>();
  private final Map<Path, Path> realFolders = new HashMap<>();
  private final Map<Path, InputFile> openedFiles = new HashMap<>();
  private final Map<List<?>, Object> cachedResults = new HashMap<>();

  private enum PathType {
    FOLDER,
    FILE,
    OTHER
  }

  /** Makes something of the user's files. */
  public interface Loader<T> {
    T load() throws InvalidInputException;
  }

  /** As {@link Folders#list}. */
  public List<Path> list(Path folder) throws InvalidInputException {
    return Folders.recordListing(folder, cachedChildren(folder));
  }

  /** As {@link Folders#findChild}. */
  public Optional<Path> findChild(Path folder, String name) throws InvalidInputException {
    Map<String, List<Path>> children = childrenByFoldedName.get(folder);
    if (children == null) {
      children = Folders.groupByFoldedName(cachedChildren(folder));
      childrenByFoldedName.put(folder, children);
    }
    return Folders.findChild(folder, name, children);
  }

  private List<Path> cachedChildren(Path folder) throws InvalidInputException {
    List<Path> children = listings.get(folder);
    if (children == null) {
      children = List.copyOf(Folders.listWithoutRecording(folder));
      listings.put(folder, children);
    }
    return children;
  }

  public boolean isFolder(Path path) {
    return typeOf(path) == PathType.FOLDER;
  }

  public boolean isFile(Path path) {
    return typeOf(path) == PathType.FILE;
  }

  private PathType typeOf(Path path) {
    PathType type = types.get(path);
    if (type == null) {
      type = readType(path);
      types.put(path, type);
    }
    return type;
  }

  private PathType readType(Path path) {
    try {
      BasicFileAttributes found =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (found.isSymbolicLink()) {
        symbolicLinks.add(path);
        found = Files.readAttributes(path, BasicFileAttributes.class);
      }
      return found.isDirectory()
          ? PathType.FOLDER
          : found.isRegularFile() ? PathType.FILE : PathType.OTHER;
    } catch (IOException absent) {
      return PathType.OTHER;
    }
  }

  /** The path without symbolic links, which can lead in a circle. */
  public Path toRealPath(Path path) throws InvalidInputException {
    boolean folder = isFolder(path);
    Path above = symbolicLinks.contains(path) ? null : realFolders.get(path.getParent());
    try {
      Path real = above == null ? path.toRealPath() : above.resolve(path.getFileName());
      if (folder) {
        realFolders.put(path, real);
      }
      return real;
    } catch (IOException e) {
      throw InputFile.unreadableError(path, e);
    }
  }

  /** A file whose bytes are kept for the next reader. */
  public InputFile readAndCache(Path path, Optional<Charset> legacyEncoding)
      throws InvalidInputException {
    InputFile file = readWithoutCaching(path);
    openedFiles.put(path, file);
    return file.withLegacyEncoding(legacyEncoding);
  }

  /** A file that may be large, and so is not kept unless something has opened it. */
  public InputFile readWithoutCaching(Path path) throws InvalidInputException {
    InputFile file = openedFiles.get(path);
    return file == null ? InputFile.read(path, Optional.empty()) : file;
  }

  /** As {@link #loadIfAbsent}, for what cannot be refused. */
  @SuppressWarnings("unchecked") // A reader's class stands for one type of result.
  public <T> T computeIfAbsent(List<?> key, Supplier<T> reading) {
    T result = (T) cachedResults.get(key);
    if (result == null) {
      result = reading.get();
      cachedResults.put(key, result);
    }
    return result;
  }

  /**
   * What the reading gave when this key was first used.
   *
   * @param key the reader's class, and then all that its result depends on
   */
  @SuppressWarnings("unchecked") // A reader's class stands for one type of result.
  public <T> T loadIfAbsent(List<?> key, Loader<T> reading) throws InvalidInputException {
    T result = (T) cachedResults.get(key);
    if (result == null) {
      result = reading.load();
      cachedResults.put(key, result);
    }
    return result;
  }
}
