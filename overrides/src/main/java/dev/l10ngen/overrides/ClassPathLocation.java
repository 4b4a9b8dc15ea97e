package dev.l10ngen.overrides;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.override.FolderLocation;
import dev.l10ngen.core.override.OverrideLocation;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * A folder of overrides on the class path. If several entries of the class path have a file, the
 * first one counts.
 */
final class ClassPathLocation implements OverrideLocation {
  private static final Problem MISSING =
      new Problem(
          Rule.SETUP,
          "there is no such folder of overrides on the class path",
          "Correct the path. In a jar, the folder needs an entry of its own.");

  private final String folder;
  private final ClassLoader loader;

  ClassPathLocation(String folder) {
    this.folder = folder.replaceAll("^/++|/++$", "");
    loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(),
            ClassPathLocation.class.getClassLoader());
  }

  @Override
  public Path path() {
    return Path.of(folder);
  }

  @Override
  public List<Entry> list(String subfolder, FormatRegistry formats) throws InvalidInputException {
    Map<Path, Entry> entries = new TreeMap<>();
    try {
      List<URL> copies = Collections.list(loader.getResources(folder));
      if (copies.isEmpty()) {
        throw new InvalidInputException(MISSING.at(Position.of(path())));
      }
      for (URL copy : copies) {
        for (Entry entry : listCopy(copy, subfolder, formats)) {
          entries.putIfAbsent(entry.path(), entry);
        }
      }
    } catch (IOException e) {
      throw InputFile.unreadableError(path(), e);
    }
    return List.copyOf(entries.values());
  }

  /**
   * Lists one entry of the class path. The files get paths from its root, so that those of all
   * entries can be merged.
   */
  private List<Entry> listCopy(URL copy, String subfolder, FormatRegistry formats)
      throws IOException, InvalidInputException {
    if (copy.getProtocol().equals("file")) {
      Path root = toPath(copy);
      return new FolderLocation(root)
          .list(subfolder, formats).stream()
              .map(
                  it -> {
                    Path path = path().resolve(root.relativize(it.path()));
                    return new Entry(
                        path,
                        it.version(),
                        () -> new InputFile(path, it.loader().load().bytes(), Optional.empty()));
                  })
              .toList();
    }
    if (!(copy.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException("the files at a " + copy.getProtocol() + ": address cannot be listed");
    }
    String prefix = Objects.toString(connection.getEntryName(), "").replaceFirst("(?<=[^/])$", "/");
    // The connection shares its jar with the class loader, so the jar must stay open.
    JarFile jar = connection.getJarFile();
    List<Entry> entries = new ArrayList<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(prefix) && formats.formatOf(entry.getName()).isPresent()) {
        Path path = path().resolve(entry.getName().substring(prefix.length()));
        if (OverrideLocation.belongsTo(path().resolve(subfolder), path, formats)) {
          entries.add(new Entry(path, entry.getCrc(), () -> read(jar, entry, path)));
        }
      }
    }
    return entries;
  }

  private static Path toPath(URL url) throws IOException {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static InputFile read(JarFile jar, JarEntry entry, Path path)
      throws InvalidInputException {
    try (InputStream in = jar.getInputStream(entry)) {
      return InputFile.read(path, in);
    } catch (IOException e) {
      throw InputFile.unreadableError(path, e);
    }
  }
}
