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
 * Finds the templates for one kind of resource in the user's template folders.
 *
 * @param kindNames the kind's current name, followed by its older ones
 * @param roots the template folders
 */
record UserTemplateFinder(List<String> kindNames, List<Path> roots) {
  private static final List<String> EXTENSIONS =
      List.of(TemplateFile.HANDLEBARS_EXTENSION, TemplateFile.STENCIL_EXTENSION);

  /**
   * Finds a template by trying {@code KIND/NAME}, {@code KIND-NAME} and then {@code NAME} in each
   * template folder.
   */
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

  /**
   * Finds a template by listing the folder, so that a name such as "../x" cannot escape from it.
   */
  private static Optional<Path> findByBaseName(Path folder, String baseName)
      throws InvalidInputException {
    for (String extension : EXTENSIONS) {
      Optional<Path> found = Folders.findChild(folder, baseName + extension);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Returns every name that {@link #find} can resolve, sorted. */
  List<String> listNames() throws InvalidInputException {
    Set<String> names = new TreeSet<>();
    for (Path file : listTemplateFiles(searchFolders())) {
      String baseName = Folders.stemOf(file);
      Optional<String> kind =
          kindNames.stream().filter(it -> baseName.startsWith(it + "-")).findFirst();
      boolean prefixed = kind.isPresent() && roots.contains(file.getParent());
      names.add(prefixed ? baseName.substring(kind.get().length() + 1) : baseName);
    }
    return List.copyOf(names);
  }

  /** Returns the folders in search order, with the kind's subfolders before each root. */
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

  /**
   * Finds a file below one of the folders. A path that leaves them through ".." or a symbolic link
   * is not found.
   */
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
      Path realPath = file.toRealPath();
      for (Path folder : folders) {
        if (Files.isDirectory(folder) && realPath.startsWith(folder.toRealPath())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw InputFile.unreadableError(file, e);
    }
  }
}
