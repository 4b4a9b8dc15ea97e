package dev.l10ngen.processor.kinds;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.java.ResourcePackager;
import dev.l10ngen.processor.emit.java.TargetClass;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * The inputs and outputs of one job. The options that only one kind of resource has belong to that
 * {@link ResourceKind}.
 *
 * @param encoding the code page of input files that are not Unicode
 */
public record JobRequest(
    InputPaths inputs, Optional<Charset> encoding, RequestedOutputs outputs, Purpose purpose) {
  /** The reason why the inputs are read. */
  public enum Purpose {
    /** The requested outputs are generated. */
    GENERATE,
    /** Only Stencil templates are rendered, so whatever SwiftGen accepts must be accepted. */
    RENDER_STENCIL,
    /** Every locale is checked, and nothing is generated. */
    CHECK
  }

  public JobRequest withPurpose(Purpose replacement) {
    return new JobRequest(inputs, encoding, outputs, replacement);
  }

  public JobRequest withOutputs(RequestedOutputs replacement) {
    return new JobRequest(inputs, encoding, replacement, purpose);
  }

  /**
   * Returns whether the inputs belong to one generated class or file, even if they are only
   * checked.
   */
  public boolean hasOutputs() {
    return !outputs.isEmpty();
  }

  /** Returns whether a folder with nothing to read is only a warning, as it is in SwiftGen. */
  public boolean allowsEmptyFolders() {
    return purpose == Purpose.RENDER_STENCIL;
  }

  /** Resolves the input paths, and returns the object that finds and opens the files in them. */
  public InputFiles files(Workspace workspace) throws InvalidInputException {
    return new InputFiles(
        inputs.roots(),
        inputs::accepts,
        encoding,
        allowsEmptyFolders() ? Severity.WARNING : Severity.ERROR,
        workspace.snapshot());
  }

  /** Returns the packager for a generated class that opens some of the inputs at run time. */
  public ResourcePackager resourcePackager(TargetClass target, Workspace workspace) {
    return new ResourcePackager(
        target,
        new ResourcePackager.BuildLayout(inputs.searchPath().folders(), outputs.classOutput()),
        workspace.snapshot());
  }
}
