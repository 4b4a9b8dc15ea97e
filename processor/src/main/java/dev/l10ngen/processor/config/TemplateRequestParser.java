package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.SearchPath;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateParameters;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.kinds.ResourceKind;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Parses the {@code templates} and {@code templateParams} of an annotation or a Gradle build.
 *
 * @param className the name that the rendered files and their types get
 * @param fileFinder finds a template file that is not in the template folders
 */
public record TemplateRequestParser(
    ResourceKind<?> kind, String className, TemplateSetup setup, FileFinder fileFinder) {
  private static final Problem DUPLICATE_OUTPUT =
      new Problem(
          Rule.SETUP,
          "two templates both write {0}",
          "Give one its own file, as in \"flat-swift5=Flat.swift\".");
  private static final Problem INVALID_FILE_NAME =
      new Problem(
          Rule.SETUP,
          "\"{0}\" does not end in a plain file name",
          "Choose the folder with -Al10ngen.templateOutput, or with swiftOutput in Gradle.");

  /** Finds a file by the relative path that the user wrote. */
  public interface FileFinder {
    Path find(String path) throws InvalidInputException;
  }

  /** Each template is a name or a path, and may end in {@code =FILE} to name its output. */
  public List<TemplateInvocation> parse(List<String> templates, List<String> templateParams)
      throws InvalidInputException {
    Map<String, Object> given = TemplateParameters.parse(templateParams);
    Map<String, TemplateInvocation> byFile = new LinkedHashMap<>();
    for (String written : new LinkedHashSet<>(templates)) {
      String[] parts = written.split("\\s*=\\s*", 2);
      String name = parts[0];
      String typeName = className + kind.typeSuffix(name);
      Map<String, Object> parameters =
          new LinkedHashMap<>(Map.of("enumName", typeName, "headerName", typeName + ".h"));
      Map<String, Object> forStencil = new LinkedHashMap<>(parameters);
      parameters.putAll(given);
      String file = parts.length == 2 ? parts[1] : typeName + outputExtensionFor(name);
      if (!file.matches("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*")) {
        throw new InvalidInputException(INVALID_FILE_NAME.withoutPosition(written));
      }
      TemplateRef template =
          name.endsWith(".hbs") || name.endsWith(".stencil")
              ? new TemplateRef.ByPath(findTemplateFile(name), setup)
              : new TemplateRef.ByName(name, setup);
      forStencil.putAll(TemplateParameters.parseForStencil(templateParams, template));
      if (byFile.put(file, new TemplateInvocation(template, parameters, forStencil, file))
          != null) {
        throw new InvalidInputException(DUPLICATE_OUTPUT.withoutPosition(file));
      }
    }
    return List.copyOf(byFile.values());
  }

  private Path findTemplateFile(String path) throws InvalidInputException {
    for (Path folder : setup.folders()) {
      Optional<Path> found = SearchPath.resolve(folder, path);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return fileFinder.find(path);
  }

  /** Returns ".kt" for {@code keys.kt.hbs}, and ".swift" for a name without an extension. */
  private static String outputExtensionFor(String template) {
    String name = template.replaceFirst("^.*/", "").replaceFirst("\\.(hbs|stencil)$", "");
    if (name.equals("objc-h") || name.equals("objc-m")) {
      return "." + name.charAt(name.length() - 1);
    }
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : ".swift";
  }
}
