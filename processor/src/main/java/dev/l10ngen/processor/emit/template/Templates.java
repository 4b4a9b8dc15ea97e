package dev.l10ngen.processor.emit.template;

import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The templates for one kind of resource: the user's, then the bundled ones.
 *
 * @param owner the class beside which the bundled ones lie
 * @param kinds what the user's folder can call the kind: its name, and then its older ones
 * @param bundled the bundled names. {@code default} means the first, and a name with an older Swift
 *     version means that with {@code swift5}.
 * @param successors what there is today for a name that is an old Swift version alone
 */
public record Templates(
    Class<?> owner, List<String> kinds, List<String> bundled, List<String> successors) {
  public static final String DEFAULT = "default";

  private static final String SHARED_PARTIALS = "shared";
  private static final String TODAY = "swift5";

  /** {@code spellings} are the kind's names, with spaces between. */
  public Templates(Class<?> owner, String spellings, List<String> bundled) {
    this(
        owner,
        List.of(spellings.split(" ")),
        bundled,
        bundled.contains(TODAY) ? List.of(TODAY) : bundled);
  }

  public Templates withSuccessor(String name) {
    return new Templates(owner, kinds, bundled, List.of(name));
  }

  public TemplateFile find(TemplateRef template) throws Refusal {
    if (template instanceof TemplateRef.AtPath file) {
      return TemplateFile.read(file.path());
    }
    String name = ((TemplateRef.Named) template).name();
    String ours = ourNameFor(name);
    UserTemplates users = users(template.setup());
    for (String each : name.equals(ours) ? List.of(name) : List.of(name, ours)) {
      Optional<Path> custom = users.named(each);
      if (custom.isPresent()) {
        return TemplateFile.read(custom.get());
      }
    }
    Optional<TemplateFile> found = isName(ours) ? ours(ours) : Optional.empty();
    if (found.isEmpty()) {
      List<String> names = new ArrayList<>(users.names());
      names.addAll(bundled);
      String hint =
          ours.equals(TODAY)
              ? "Nearest to it: " + String.join(", ", successors) + ". "
              : Nearest.hint(name, names);
      throw new Refusal(TemplateProblems.UNKNOWN.with(name, hint, String.join(", ", names)));
    }
    return found.get();
  }

  private String ourNameFor(String name) {
    String today = name.replace("swift3", TODAY).replace("swift4", TODAY);
    if (today.equals(TODAY) && !name.equals(TODAY) && successors.size() == 1) {
      return successors.get(0);
    }
    return name.equals(DEFAULT) ? bundled.get(0) : today;
  }

  /** The names in the user's folders. */
  public List<String> custom(TemplateSetup setup) throws Refusal {
    return users(setup).names();
  }

  /** The files of the user's that rendering can read: the template, and all possible partials. */
  public List<Path> userFiles(TemplateRef template) throws Refusal {
    Set<Path> files = new LinkedHashSet<>();
    if (template instanceof TemplateRef.AtPath file) {
      files.add(file.path());
    }
    files.addAll(UserTemplates.filesIn(userFolders(template)));
    return List.copyOf(files);
  }

  /** What a Handlebars template names. */
  public Optional<TemplateFile> partial(String name, TemplateRef template) throws Refusal {
    for (Path folder : userFolders(template)) {
      // Found by listing, so that no name leads out of the folder.
      Optional<Path> custom = Folders.child(folder, name + TemplateFile.EXTENSION);
      if (custom.isPresent()) {
        return Optional.of(TemplateFile.read(custom.get()));
      }
    }
    return isName(name) ? ours(name).or(() -> shared(name)) : Optional.empty();
  }

  /** What a Stencil template names: a file below its own folder or a template folder. */
  public Optional<SourceFile> included(String path, TemplateFile template, TemplateSetup setup)
      throws Refusal {
    List<Path> folders = userFolders(new TemplateRef.AtPath(template.source().path(), setup));
    Optional<Path> found = UserTemplates.below(folders, path);
    return found.isPresent()
        ? Optional.of(TemplateFile.read(found.get()).source())
        : Optional.empty();
  }

  private List<Path> userFolders(TemplateRef template) {
    List<Path> folders = users(template.setup()).folders();
    if (template instanceof TemplateRef.AtPath file) {
      folders.add(0, Folders.parentOf(file.path()));
    }
    return folders;
  }

  private UserTemplates users(TemplateSetup setup) {
    return new UserTemplates(kinds, setup.folders());
  }

  private Optional<TemplateFile> ours(String name) {
    String kind = kinds.get(0);
    // Kinds that share a package have a subfolder each, and their partials above it.
    return TemplateFile.bundled(owner, name, kind + "/" + name)
        .or(() -> TemplateFile.bundled(owner, kind + "/" + name, kind + "/" + name));
  }

  private static Optional<TemplateFile> shared(String name) {
    String path = SHARED_PARTIALS + "/" + name;
    return TemplateFile.bundled(Templates.class, path, path);
  }

  private static boolean isName(String name) {
    return name.chars().allMatch(c -> c == '-' || (c < 0x80 && Character.isLetterOrDigit(c)));
  }
}
