package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.PackagedFiles;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Severity;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * All that one command, annotation or entry of a configuration asks of a kind.
 *
 * @param classOutput where the build may already have copied the files that the class opens
 */
public record Request(
    Inputs inputs,
    Options options,
    Optional<JavaTarget> java,
    Optional<Path> classOutput,
    List<TemplateCall> templates,
    List<Conversion> conversions) {

  public Request(
      Inputs inputs,
      Options options,
      Optional<JavaTarget> java,
      Optional<Path> classOutput,
      List<TemplateCall> templates) {
    this(inputs, options, java, classOutput, templates, List.of());
  }

  public Request converting(List<Conversion> wanted) {
    return new Request(inputs, options, java, classOutput, templates, wanted);
  }

  /** Reading and checking alone. */
  public static Request toRead(Inputs inputs, Options options) {
    return new Request(inputs, options, Optional.empty(), Optional.empty(), List.of());
  }

  public Request with(Options others) {
    return new Request(inputs, others, java, classOutput, templates, conversions);
  }

  public boolean generates() {
    return java.isPresent() || !templates.isEmpty() || !conversions.isEmpty();
  }

  public InputFiles files(Workspace workspace) throws Refusal {
    return new InputFiles(
        inputs.roots(),
        inputs::accepts,
        options.encoding(),
        options.isOn(Options.MAY_BE_EMPTY) ? Severity.WARNING : Severity.ERROR,
        workspace.snapshot());
  }

  /** For a class that opens some of the inputs. */
  public PackagedFiles packaged(JavaTarget target, Workspace workspace) {
    return new PackagedFiles(
        target,
        new PackagedFiles.Packaging(inputs.searchPath().folders(), classOutput),
        workspace.snapshot());
  }
}
