package dev.l10ngen.processor.emit.template;

import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Refusal;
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
 * @param kind the subfolder that holds them in the user's folder
 * @param bundled the bundled names. {@code default} means the first, and a name with {@code swift4}
 *     means that with {@code swift5}.
 */
public record Templates(Class<?> owner, String kind, List<String> bundled) {
  public static final String DEFAULT = "default";
  private static final String SHARED_PARTIALS = "shared";

  public TemplateFile find(TemplateRef template) throws Refusal {
    if (template instanceof TemplateRef.AtPath file) {
      return TemplateFile.read(file.path());
    }
    String name = ((TemplateRef.Named) template).name();
    String ours = name.equals(DEFAULT) ? bundled.get(0) : name.replace("swift4", "swift5");
    for (String fileName : List.of(name + TemplateFile.EXTENSION, name + ".stencil")) {
      Optional<Path> custom = userFile(fileName, template);
      if (custom.isPresent()) {
        return TemplateFile.read(custom.get());
      }
    }
    if (!ours.equals(name)) {
      Optional<Path> replaced = userFile(ours + TemplateFile.EXTENSION, template);
      if (replaced.isPresent()) {
        return TemplateFile.read(replaced.get());
      }
    }
    Optional<TemplateFile> found = isName(ours) ? ours(ours) : Optional.empty();
    if (found.isEmpty()) {
      List<String> names = new ArrayList<>(custom(template.folder()));
      names.addAll(bundled);
      throw new Refusal(
          TemplateProblems.UNKNOWN.with(name, Nearest.hint(name, names), String.join(", ", names)));
    }
    return found.get();
  }

  /** The names in the user's folder. */
  public List<String> custom(Optional<Path> folder) throws Refusal {
    return userFiles(new TemplateRef.Named(DEFAULT, folder)).stream()
        .map(Folders::stemOf)
        .distinct()
        .sorted()
        .toList();
  }

  /** The folders in which a new {@code .hbs} file can change the result, nearest first. */
  public List<Path> userFolders(TemplateRef template) {
    List<Path> folders = new ArrayList<>();
    if (template instanceof TemplateRef.AtPath file) {
      folders.add(Folders.parentOf(file.path()));
    }
    template.folder().ifPresent(it -> folders.addAll(List.of(it.resolve(kind), it)));
    return folders;
  }

  /** Every file of the user's that rendering can read: the template, and all possible partials. */
  public List<Path> userFiles(TemplateRef template) throws Refusal {
    Set<Path> files = new LinkedHashSet<>();
    if (template instanceof TemplateRef.AtPath file) {
      files.add(file.path());
    }
    for (Path folder : userFolders(template)) {
      Folders.list(folder).stream()
          .filter(it -> Folders.nameOf(it).endsWith(TemplateFile.EXTENSION))
          .forEach(files::add);
    }
    return List.copyOf(files);
  }

  public Optional<TemplateFile> partial(String name, TemplateRef template) throws Refusal {
    Optional<Path> custom = userFile(name + TemplateFile.EXTENSION, template);
    if (custom.isPresent()) {
      return Optional.of(TemplateFile.read(custom.get()));
    }
    return isName(name) ? ours(name).or(() -> shared(name)) : Optional.empty();
  }

  private Optional<TemplateFile> ours(String name) {
    return TemplateFile.bundled(owner, name, kind + "/" + name);
  }

  private static Optional<TemplateFile> shared(String name) {
    String path = SHARED_PARTIALS + "/" + name;
    return TemplateFile.bundled(Templates.class, path, path);
  }

  /** Found by listing, so that no name leads out of the folders. */
  private Optional<Path> userFile(String fileName, TemplateRef template) throws Refusal {
    for (Path folder : userFolders(template)) {
      Optional<Path> found = Folders.child(folder, fileName);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static boolean isName(String name) {
    return name.chars().allMatch(c -> c == '-' || (c < 0x80 && Character.isLetterOrDigit(c)));
  }
}
