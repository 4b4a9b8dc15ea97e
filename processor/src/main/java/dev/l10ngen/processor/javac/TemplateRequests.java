package dev.l10ngen.processor.javac;

import dev.l10ngen.processor.emit.template.Parameters;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.SearchPath;
import dev.l10ngen.processor.kinds.Kind;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an annotation's {@code templates} and {@code templateParams}. */
final class TemplateRequests {
  private static final Problem SAME_FILE =
      new Problem(
          Rule.SETUP,
          "two templates both write {0}",
          "Give one its own file, as in \"flat-swift5=Flat.swift\".");
  private static final Problem BAD_FILE =
      new Problem(
          Rule.SETUP,
          "\"{0}\" does not end in a plain file name",
          "Choose the folder with -Al10ngen.templateOutput.");

  private TemplateRequests() {}

  static List<TemplateCall> of(Annotated annotated, Kind<?> kind, ResourceRoots roots)
      throws Refusal {
    Optional<Path> folder = roots.templateFolder();
    TemplateSetup setup = new TemplateSetup(folder.stream().toList(), System.getenv(), false);
    List<String> settings = annotated.texts("templateParams");
    Map<String, Object> given = Parameters.parse(settings);
    Map<String, TemplateCall> byFile = new LinkedHashMap<>();
    for (String written : new LinkedHashSet<>(annotated.texts("templates"))) {
      String[] parts = written.split("\\s*=\\s*", 2);
      String name = parts[0];
      String className = annotated.text("className") + kind.typeSuffix(name);
      Map<String, Object> parameters =
          new LinkedHashMap<>(Map.of("enumName", className, "headerName", className + ".h"));
      Map<String, Object> forStencil = new LinkedHashMap<>(parameters);
      parameters.putAll(given);
      String file = parts.length == 2 ? parts[1] : className + extensionFor(name);
      if (!file.matches("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*")) {
        throw new Refusal(BAD_FILE.with(written));
      }
      TemplateRef template =
          name.endsWith(".hbs") || name.endsWith(".stencil")
              ? new TemplateRef.AtPath(locate(name, folder, roots), setup)
              : new TemplateRef.Named(name, setup);
      forStencil.putAll(Parameters.parseForStencil(settings, template));
      if (byFile.put(file, new TemplateCall(template, parameters, forStencil, file)) != null) {
        throw new Refusal(SAME_FILE.with(file));
      }
    }
    return List.copyOf(byFile.values());
  }

  private static Path locate(String path, Optional<Path> folder, ResourceRoots roots)
      throws Refusal {
    Optional<Path> own =
        folder.isPresent() ? SearchPath.resolve(folder.get(), path) : Optional.empty();
    return own.isPresent() ? own.get() : roots.searchPath(List.of(path)).find(path);
  }

  /** {@code keys.kt.hbs} makes Kotlin. */
  private static String extensionFor(String template) {
    String name = template.replaceFirst("^.*/", "").replaceFirst("\\.(hbs|stencil)$", "");
    if (name.equals("objc-h") || name.equals("objc-m")) {
      return "." + name.charAt(name.length() - 1);
    }
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : ".swift";
  }
}
