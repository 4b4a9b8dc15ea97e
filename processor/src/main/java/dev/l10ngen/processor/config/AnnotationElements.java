package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.SearchPath;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.kinds.ConversionRequest;
import dev.l10ngen.processor.kinds.ResourceKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * The elements of one of our annotations, whether a compiler or {@link SourceAnnotationReader} has
 * read them.
 *
 * @param valuesByName the strings, booleans and enum constants as text, such as {@code
 *     style=[FLAT]}
 */
public record AnnotationElements(String packageName, Map<String, List<String>> valuesByName) {
  private static final Problem NO_INPUT =
      new Problem(Rule.SETUP, "the annotation names no file", "Name at least one.");
  private static final Problem INVALID_CLASS_NAME =
      new Problem(
          Rule.SETUP,
          "className \"{0}\" is not a valid class name",
          "Use a simple name with a capital first letter, such as \"L10n\".");

  /** Returns the folders beside a source root in which Maven, Gradle and Android keep resources. */
  public static List<Path> resourceFoldersBeside(Path sourceRoot) throws InvalidInputException {
    List<Path> folders = new ArrayList<>();
    if (Folders.nameOf(sourceRoot).equals("java")) {
      SearchPath.resolve(sourceRoot, "../resources").ifPresent(folders::add);
      SearchPath.resolve(sourceRoot, "../res").ifPresent(folders::add);
    }
    return folders;
  }

  /** Returns the folder in which the package of an annotated source file starts. */
  public static Path sourceRootOf(Path sourceFile, String packageName) {
    Path folder = Folders.parentOf(sourceFile);
    String[] names = packageName.split("\\.", -1);
    for (int i = names.length - 1; i >= 0 && Folders.nameOf(folder).equals(names[i]); i--) {
      folder = Folders.parentOf(folder);
    }
    return folder;
  }

  /**
   * Returns the folders in which inputs are looked for: each root, and the package's folder in it.
   */
  public static List<Path> withPackageFolders(Collection<Path> roots, String packageName)
      throws InvalidInputException {
    Set<Path> folders = new LinkedHashSet<>();
    for (Path root : roots) {
      folders.add(root);
      SearchPath.resolve(root, packageName.replace('.', '/')).ifPresent(folders::add);
    }
    return List.copyOf(folders);
  }

  /** Returns the elements of an {@code @EnumKeys} as one item of the option {@code enums}. */
  public static String enumKeys(Map<String, String> elements) {
    return elements.get("prefix") + "=" + elements.get("type");
  }

  public List<String> values(String name) {
    return valuesByName.getOrDefault(name, List.of());
  }

  /** Returns the annotation's {@code value}, with forward slashes. */
  public List<String> inputs() throws InvalidInputException {
    List<String> inputs = values("value");
    if (inputs.isEmpty() || inputs.stream().anyMatch(String::isBlank)) {
      throw new InvalidInputException(NO_INPUT.withoutPosition());
    }
    return inputs.stream().map(input -> input.replace('\\', '/')).toList();
  }

  /** Returns the class that {@code className} and {@code access} ask for. */
  public TargetClass targetClass(ResourceKind<?> kind) throws InvalidInputException {
    String name = values("className").stream().findFirst().orElse(kind.defaultTypeName());
    if (!SourceVersion.isIdentifier(name)
        || name.contains("$")
        || !Character.isUpperCase(name.codePointAt(0))) {
      throw new InvalidInputException(INVALID_CLASS_NAME.withoutPosition(name));
    }
    return new TargetClass(packageName, name, !values("access").contains("PACKAGE"));
  }

  /** Returns the elements that are options of this kind. */
  public OptionValues options(ResourceKind<?> kind) {
    Map<String, String> texts = new HashMap<>();
    for (String name : kind.optionNames()) {
      if (!values(name).isEmpty()) {
        texts.put(name, String.join(",", values(name)));
      }
    }
    return new OptionValues(texts, OptionValues.Defaults.BUILD);
  }

  /** Parses {@code convertTo}, whose items are {@code FORMAT} or {@code FORMAT=FOLDER}. */
  public List<ConversionRequest> conversions() {
    return values("convertTo").stream()
        .distinct()
        .map(it -> it.split("\\s*=\\s*", 2))
        .map(parts -> new ConversionRequest(parts[0], parts[parts.length - 1].replace('\\', '/')))
        .toList();
  }
}
