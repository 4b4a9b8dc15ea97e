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
 * The templates for one kind of resource: the user's, then the bundled ones.
 *
 * @param resourceOwner the class beside which the bundled ones lie
 * @param kindNames what the user's folder can call the kind: its name, and then its older ones
 * @param bundledNames the bundled names. {@code default} means the first, and a name with an older
 *     Swift version means that with {@code swift5}.
 * @param replacementNames what there is today for a name that is an old Swift version alone
 */
public record TemplateRegistry(
    Class<?> resourceOwner,
    List<String> kindNames,
    List<String> bundledNames,
    List<String> replacementNames) {
  public static final String DEFAULT = "default";

  private static final String SHARED_PARTIALS_FOLDER = "shared";
  private static final String CURRENT_SWIFT_VERSION = "swift5";

  /** {@code spellings} are the kind's names, with spaces between. */
  public TemplateRegistry(Class<?> owner, String spellings, List<String> bundled) {
    this(
        owner,
        List.of(spellings.split(" ")),
        bundled,
        bundled.contains(CURRENT_SWIFT_VERSION) ? List.of(CURRENT_SWIFT_VERSION) : bundled);
  }

  public TemplateRegistry withReplacement(String name) {
    return new TemplateRegistry(resourceOwner, kindNames, bundledNames, List.of(name));
  }

  public TemplateFile find(TemplateRef template) throws InvalidInputException {
    if (template instanceof TemplateRef.ByPath file) {
      return TemplateFile.read(file.path());
    }
    String name = ((TemplateRef.ByName) template).name();
    String ours = resolveAlias(name);
    UserTemplateFinder users = userTemplateFinder(template.setup());
    for (String each : name.equals(ours) ? List.of(name) : List.of(name, ours)) {
      Optional<Path> custom = users.find(each);
      if (custom.isPresent()) {
        return TemplateFile.read(custom.get());
      }
    }
    Optional<TemplateFile> found = isValidName(ours) ? findBundled(ours) : Optional.empty();
    if (found.isEmpty()) {
      List<String> names = new ArrayList<>(users.listNames());
      names.addAll(bundledNames);
      String hint =
          ours.equals(CURRENT_SWIFT_VERSION)
              ? "Nearest to it: " + String.join(", ", replacementNames) + ". "
              : NameSuggester.didYouMean(name, names);
      throw new InvalidInputException(
          TemplateProblems.UNKNOWN_TEMPLATE.withoutPosition(name, hint, String.join(", ", names)));
    }
    return found.get();
  }

  private String resolveAlias(String name) {
    String today =
        name.replace("swift3", CURRENT_SWIFT_VERSION).replace("swift4", CURRENT_SWIFT_VERSION);
    if (today.equals(CURRENT_SWIFT_VERSION)
        && !name.equals(CURRENT_SWIFT_VERSION)
        && replacementNames.size() == 1) {
      return replacementNames.get(0);
    }
    return name.equals(DEFAULT) ? bundledNames.get(0) : today;
  }

  /** The names in the user's folders. */
  public List<String> listUserTemplateNames(TemplateSetup setup) throws InvalidInputException {
    return userTemplateFinder(setup).listNames();
  }

  /** The files of the user's that rendering can read: the template, and all possible partials. */
  public List<Path> listUserFiles(TemplateRef template) throws InvalidInputException {
    Set<Path> files = new LinkedHashSet<>();
    if (template instanceof TemplateRef.ByPath file) {
      files.add(file.path());
    }
    files.addAll(UserTemplateFinder.listTemplateFiles(userFolders(template)));
    return List.copyOf(files);
  }

  /** What a Handlebars template names. */
  public Optional<TemplateFile> findPartial(String name, TemplateRef template)
      throws InvalidInputException {
    for (Path folder : userFolders(template)) {
      // Found by listing, so that no name leads out of the folder.
      Optional<Path> custom = Folders.findChild(folder, name + TemplateFile.HANDLEBARS_EXTENSION);
      if (custom.isPresent()) {
        return Optional.of(TemplateFile.read(custom.get()));
      }
    }
    return isValidName(name)
        ? findBundled(name).or(() -> findSharedPartial(name))
        : Optional.empty();
  }

  /** What a Stencil template names: a file below its own folder or a template folder. */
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
    // Kinds that share a package have a subfolder each, and their partials above it.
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
