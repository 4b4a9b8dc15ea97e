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
 * Caches the user's files for one run, so that each folder is listed once and each input is read
 * once, however many jobs need them.
 */
public final class FileSnapshot {
  private final Map<Path, Listing> listings = new HashMap<>();
  private final Map<Path, Map<String, List<Path>>> childrenByFoldedName = new HashMap<>();
  private final Map<Path, PathType> types = new HashMap<>();
  private final Set<Path> symbolicLinks = new HashSet<>();
  private final Map<Path, Path> realFolders = new HashMap<>();
  private final Map<Path, InputFile> openedFiles = new HashMap<>();
  private final Map<List<?>, Object> cachedResults = new HashMap<>();

  private record Listing(List<Path> visible, List<Path> hidden) {}

  private enum PathType {
    FOLDER,
    FILE,
    OTHER
  }

  /** Computes a result from the user's files. */
  public interface Loader<T> {
    T load() throws InvalidInputException;
  }

  /** Lists a folder like {@link Folders#list}, with caching. */
  public List<Path> list(Path folder) throws InvalidInputException {
    return Folders.recordListing(folder, listingOf(folder).visible());
  }

  /** Finds a child like {@link Folders#findChild}, with caching. */
  public Optional<Path> findChild(Path folder, String name) throws InvalidInputException {
    Map<String, List<Path>> children = childrenByFoldedName.get(folder);
    if (children == null) {
      children = Folders.groupByFoldedName(listingOf(folder).visible());
      childrenByFoldedName.put(folder, children);
    }
    return Folders.findChild(folder, name, children);
  }

  /** Returns the children of a folder whose names start with a dot. */
  public List<Path> listHidden(Path folder) throws InvalidInputException {
    return listingOf(folder).hidden();
  }

  private Listing listingOf(Path folder) throws InvalidInputException {
    Listing listing = listings.get(folder);
    if (listing == null) {
      List<Path> children = Folders.listAll(folder);
      listing =
          new Listing(
              Folders.withoutHidden(children),
              children.stream().filter(Folders::isHidden).toList());
      listings.put(folder, listing);
    }
    return listing;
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
      BasicFileAttributes attributes =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (attributes.isSymbolicLink()) {
        symbolicLinks.add(path);
        attributes = Files.readAttributes(path, BasicFileAttributes.class);
      }
      return attributes.isDirectory()
          ? PathType.FOLDER
          : attributes.isRegularFile() ? PathType.FILE : PathType.OTHER;
    } catch (IOException e) {
      return PathType.OTHER;
    }
  }

  /** Returns the path with symbolic links resolved, so that a folder walk can detect cycles. */
  public Path toRealPath(Path path) throws InvalidInputException {
    boolean isFolder = isFolder(path);
    Path realParent = symbolicLinks.contains(path) ? null : realFolders.get(path.getParent());
    try {
      Path real = realParent == null ? path.toRealPath() : realParent.resolve(path.getFileName());
      if (isFolder) {
        realFolders.put(path, real);
      }
      return real;
    } catch (IOException e) {
      throw InputFile.unreadableError(path, e);
    }
  }

  /** Reads a file, and caches its bytes for later readers. */
  public InputFile readAndCache(Path path, Optional<Charset> legacyEncoding)
      throws InvalidInputException {
    InputFile file = readWithoutCaching(path);
    openedFiles.put(path, file);
    return file.withLegacyEncoding(legacyEncoding);
  }

  /** Reads a file that may be large without caching it. A cached copy is used if there is one. */
  public InputFile readWithoutCaching(Path path) throws InvalidInputException {
    InputFile file = openedFiles.get(path);
    return file == null ? InputFile.read(path, Optional.empty()) : file;
  }

  /** Caches a result like {@link #loadIfAbsent}, for a computation that cannot fail. */
  @SuppressWarnings("unchecked") // The class in the key determines the result's type.
  public <T> T computeIfAbsent(List<?> key, Supplier<T> supplier) {
    T result = (T) cachedResults.get(key);
    if (result == null) {
      result = supplier.get();
      cachedResults.put(key, result);
    }
    return result;
  }

  /**
   * Returns the cached result for {@code key}, and calls {@code loader} on first use.
   *
   * @param key the reader's class, followed by everything that its result depends on
   */
  @SuppressWarnings("unchecked") // The class in the key determines the result's type.
  public <T> T loadIfAbsent(List<?> key, Loader<T> loader) throws InvalidInputException {
    T result = (T) cachedResults.get(key);
    if (result == null) {
      result = loader.load();
      cachedResults.put(key, result);
    }
    return result;
  }
}
