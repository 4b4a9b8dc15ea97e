package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the templates and partials for one kind of resource, first in the user's folders and then
 * among the bundled ones.
 *
 * @param resourceOwner the class in whose package the bundled templates are
 * @param kindNames the names that identify the kind in the user's folders: its current name,
 *     followed by its older ones
 * @param bundledNames the names of the bundled templates. {@code default} is an alias of the first,
 *     and {@code swift3} or {@code swift4} in a name is read as {@code swift5}.
 * @param replacementNames the templates that replace one named just {@code swift3} or {@code
 *     swift4}. A single replacement is used directly, and several are suggested to the user.
 */
public record TemplateRegistry(
    Class<?> resourceOwner,
    List<String> kindNames,
    List<String> bundledNames,
    List<String> replacementNames) {
  public static final String DEFAULT = "default";

  private static final String SHARED_PARTIALS_FOLDER = "shared";
  private static final String CURRENT_SWIFT_VERSION = "swift5";

  /** Creates a registry for a kind whose names are separated by spaces in {@code kindNames}. */
  public TemplateRegistry(Class<?> resourceOwner, String kindNames, List<String> bundledNames) {
    this(
        resourceOwner,
        List.of(kindNames.split(" ")),
        bundledNames,
        bundledNames.contains(CURRENT_SWIFT_VERSION)
            ? List.of(CURRENT_SWIFT_VERSION)
            : bundledNames);
  }

  public TemplateRegistry withReplacement(String name) {
    return new TemplateRegistry(resourceOwner, kindNames, bundledNames, List.of(name));
  }

  public TemplateFile find(TemplateRef template) throws InvalidInputException {
    if (template instanceof TemplateRef.ByPath file) {
      return TemplateFile.read(file.path());
    }
    String name = ((TemplateRef.ByName) template).name();
    String resolvedName = resolveAlias(name);
    UserTemplateFinder finder = userTemplateFinder(template.setup());
    for (String candidate :
        name.equals(resolvedName) ? List.of(name) : List.of(name, resolvedName)) {
      Optional<Path> userFile = finder.find(candidate);
      if (userFile.isPresent()) {
        return TemplateFile.read(userFile.get());
      }
    }
    Optional<TemplateFile> found =
        isValidName(resolvedName) ? findBundled(resolvedName) : Optional.empty();
    if (found.isEmpty()) {
      List<String> names = new ArrayList<>(finder.listNames());
      names.addAll(bundledNames);
      String hint =
          resolvedName.equals(CURRENT_SWIFT_VERSION)
              ? "Closest replacements: " + String.join(", ", replacementNames) + ". "
              : NameSuggester.didYouMean(name, names);
      throw new InvalidInputException(
          TemplateProblems.UNKNOWN_TEMPLATE.withoutPosition(name, hint, String.join(", ", names)));
    }
    return found.get();
  }

  private String resolveAlias(String name) {
    String currentName =
        name.replace("swift3", CURRENT_SWIFT_VERSION).replace("swift4", CURRENT_SWIFT_VERSION);
    if (currentName.equals(CURRENT_SWIFT_VERSION)
        && !name.equals(CURRENT_SWIFT_VERSION)
        && replacementNames.size() == 1) {
      return replacementNames.get(0);
    }
    return name.equals(DEFAULT) ? bundledNames.get(0) : currentName;
  }

  /** Returns the names of the templates in the user's folders. */
  public List<String> listUserTemplateNames(TemplateSetup setup) throws InvalidInputException {
    return userTemplateFinder(setup).listNames();
  }

  /** Returns the user's files that rendering can read: the template and all possible partials. */
  public List<Path> listUserFiles(TemplateRef template) throws InvalidInputException {
    Set<Path> files = new LinkedHashSet<>();
    if (template instanceof TemplateRef.ByPath file) {
      files.add(file.path());
    }
    files.addAll(UserTemplateFinder.listTemplateFiles(userFolders(template)));
    return List.copyOf(files);
  }

  /** Finds a partial for a Handlebars template, in the user's folders or among the bundled ones. */
  public Optional<TemplateFile> findPartial(String name, TemplateRef template)
      throws InvalidInputException {
    for (Path folder : userFolders(template)) {
      // The lookup lists the folder, so that a name such as "../x" cannot escape from it.
      Optional<Path> userFile = Folders.findChild(folder, name + TemplateFile.HANDLEBARS_EXTENSION);
      if (userFile.isPresent()) {
        return Optional.of(TemplateFile.read(userFile.get()));
      }
    }
    return isValidName(name)
        ? findBundled(name).or(() -> findSharedPartial(name))
        : Optional.empty();
  }

  /**
   * Finds a file that a Stencil template includes, imports or extends. It must be below the
   * template's own folder or below a template folder.
   */
  public Optional<SourceFile> findInclude(String path, TemplateFile template, TemplateSetup setup)
      throws InvalidInputException {
    List<Path> folders = userFolders(new TemplateRef.ByPath(template.source().path(), setup));
    Optional<Path> found = UserTemplateFinder.findInFolders(folders, path);
    return found.isPresent()
        ? Optional.of(TemplateFile.read(found.get()).source())
        : Optional.empty();
  }

  private List<Path> userFolders(TemplateRef template) {
    List<Path> folders = userTemplateFinder(template.setup()).searchFolders();
    if (template instanceof TemplateRef.ByPath file) {
      folders.add(0, Folders.parentOf(file.path()));
    }
    return folders;
  }

  private UserTemplateFinder userTemplateFinder(TemplateSetup setup) {
    return new UserTemplateFinder(kindNames, setup.folders());
  }

  private Optional<TemplateFile> findBundled(String name) {
    String kind = kindNames.get(0);
    // Kinds that share a package each have a subfolder, and their partials are in the package
    // itself.
    return TemplateFile.readBundled(resourceOwner, name, kind + "/" + name)
        .or(() -> TemplateFile.readBundled(resourceOwner, kind + "/" + name, kind + "/" + name));
  }

  private static Optional<TemplateFile> findSharedPartial(String name) {
    String path = SHARED_PARTIALS_FOLDER + "/" + name;
    return TemplateFile.readBundled(TemplateRegistry.class, path, path);
  }

  private static boolean isValidName(String name) {
    return name.chars().allMatch(c -> c == '-' || (c < 0x80 && Character.isLetterOrDigit(c)));
  }
}
