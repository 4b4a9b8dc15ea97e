package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Refusal;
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
public final class Snapshot {
  private final Map<Path, List<Path>> listings = new HashMap<>();
  private final Map<Path, Map<String, List<Path>>> byFoldedName = new HashMap<>();
  private final Map<Path, Type> types = new HashMap<>();
  private final Set<Path> links = new HashSet<>();
  private final Map<Path, Path> realFolders = new HashMap<>();
  private final Map<Path, InputFile> opened = new HashMap<>();
  private final Map<List<?>, Object> made = new HashMap<>();

  private enum Type {
    FOLDER,
    FILE,
    NEITHER
  }

  /** Makes something of the user's files. */
  public interface Reading<T> {
    T get() throws Refusal;
  }

  /** As {@link Folders#list}. */
  public List<Path> list(Path folder) throws Refusal {
    return Folders.logged(folder, children(folder));
  }

  /** As {@link Folders#child}. */
  public Optional<Path> child(Path folder, String name) throws Refusal {
    Map<String, List<Path>> children = byFoldedName.get(folder);
    if (children == null) {
      children = Folders.byFoldedName(children(folder));
      byFoldedName.put(folder, children);
    }
    return Folders.child(folder, name, children);
  }

  private List<Path> children(Path folder) throws Refusal {
    List<Path> children = listings.get(folder);
    if (children == null) {
      children = List.copyOf(Folders.childrenOf(folder));
      listings.put(folder, children);
    }
    return children;
  }

  public boolean isFolder(Path path) {
    return typeOf(path) == Type.FOLDER;
  }

  public boolean isFile(Path path) {
    return typeOf(path) == Type.FILE;
  }

  private Type typeOf(Path path) {
    Type type = types.get(path);
    if (type == null) {
      type = lookUp(path);
      types.put(path, type);
    }
    return type;
  }

  private Type lookUp(Path path) {
    try {
      BasicFileAttributes found =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (found.isSymbolicLink()) {
        links.add(path);
        found = Files.readAttributes(path, BasicFileAttributes.class);
      }
      return found.isDirectory() ? Type.FOLDER : found.isRegularFile() ? Type.FILE : Type.NEITHER;
    } catch (IOException absent) {
      return Type.NEITHER;
    }
  }

  /** The path without symbolic links, which can lead in a circle. */
  public Path real(Path path) throws Refusal {
    boolean folder = isFolder(path);
    Path above = links.contains(path) ? null : realFolders.get(path.getParent());
    try {
      Path real = above == null ? path.toRealPath() : above.resolve(path.getFileName());
      if (folder) {
        realFolders.put(path, real);
      }
      return real;
    } catch (IOException e) {
      throw InputFile.unreadable(path, e);
    }
  }

  /** A file whose bytes are kept for the next reader. */
  public InputFile open(Path path, Optional<Charset> legacyEncoding) throws Refusal {
    InputFile file = glance(path);
    opened.put(path, file);
    return file.assuming(legacyEncoding);
  }

  /** A file that may be large, and so is not kept unless something has opened it. */
  public InputFile glance(Path path) throws Refusal {
    InputFile file = opened.get(path);
    return file == null ? InputFile.read(path, Optional.empty()) : file;
  }

  /** As {@link #once}, for what cannot be refused. */
  @SuppressWarnings("unchecked") // A reader's class stands for one type of result.
  public <T> T kept(List<?> key, Supplier<T> reading) {
    T result = (T) made.get(key);
    if (result == null) {
      result = reading.get();
      made.put(key, result);
    }
    return result;
  }

  /**
   * What the reading gave when this key was first used.
   *
   * @param key the reader's class, and then all that its result depends on
   */
  @SuppressWarnings("unchecked") // A reader's class stands for one type of result.
  public <T> T once(List<?> key, Reading<T> reading) throws Refusal {
    T result = (T) made.get(key);
    if (result == null) {
      result = reading.get();
      made.put(key, result);
    }
    return result;
  }
}
