package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The user's templates for one kind of resource.
 *
 * @param kindNames the kind's name, and then its older ones
 * @param roots the template folders
 */
record UserTemplateFinder(List<String> kindNames, List<Path> roots) {
  private static final List<String> EXTENSIONS =
      List.of(TemplateFile.HANDLEBARS_EXTENSION, TemplateFile.STENCIL_EXTENSION);

  /** In each folder: {@code KIND/NAME}, then {@code KIND-NAME}, then {@code NAME}. */
  Optional<Path> find(String name) throws InvalidInputException {
    for (Path root : roots) {
      Optional<Path> found = Optional.empty();
      for (String kind : kindNames) {
        found = found.isPresent() ? found : findByBaseName(root.resolve(kind), name);
        found = found.isPresent() ? found : findByBaseName(root, kind + "-" + name);
      }
      found = found.isPresent() ? found : findByBaseName(root, name);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Found by listing, so that no name leads out of the folder. */
  private static Optional<Path> findByBaseName(Path folder, String stem)
      throws InvalidInputException {
    for (String extension : EXTENSIONS) {
      Optional<Path> found = Folders.findChild(folder, stem + extension);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** All that {@link #find} finds. */
  List<String> listNames() throws InvalidInputException {
    Set<String> names = new TreeSet<>();
    for (Path file : listTemplateFiles(searchFolders())) {
      String stem = Folders.stemOf(file);
      Optional<String> kind =
          kindNames.stream().filter(it -> stem.startsWith(it + "-")).findFirst();
      boolean prefixed = kind.isPresent() && roots.contains(file.getParent());
      names.add(prefixed ? stem.substring(kind.get().length() + 1) : stem);
    }
    return List.copyOf(names);
  }

  /** Nearest first. */
  List<Path> searchFolders() {
    List<Path> folders = new ArrayList<>();
    for (Path root : roots) {
      kindNames.forEach(kind -> folders.add(root.resolve(kind)));
      folders.add(root);
    }
    return folders;
  }

  static List<Path> listTemplateFiles(List<Path> folders) throws InvalidInputException {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      for (Path file : Folders.list(folder)) {
        if (EXTENSIONS.contains("." + Folders.extensionOf(file))) {
          files.add(file);
        }
      }
    }
    return files;
  }

  /** A file below one of the folders, which neither ".." nor a link can lead out of. */
  static Optional<Path> findInFolders(List<Path> folders, String path)
      throws InvalidInputException {
    for (Path folder : folders) {
      Optional<Path> found = SearchPath.resolve(folder, path).filter(Files::isRegularFile);
      if (found.isPresent() && isInside(found.get(), folders)) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static boolean isInside(Path file, List<Path> folders) throws InvalidInputException {
    try {
      Path real = file.toRealPath();
      for (Path folder : folders) {
        if (Files.isDirectory(folder) && real.startsWith(folder.toRealPath())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw InputFile.unreadableError(file, e);
    }
  }
}
