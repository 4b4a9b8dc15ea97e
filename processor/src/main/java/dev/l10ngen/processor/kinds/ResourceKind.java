package dev.l10ngen.processor.kinds;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.Definitions;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * One kind of resource, such as localized texts or fonts. It reads its files into a model, checks
 * the model, and generates code from it. It writes no file, and leaves the user's severities to the
 * pipeline.
 *
 * @param <M> the model of all the inputs of one job
 */
public interface ResourceKind<M> {
  /** Returns the name of the outermost generated type, if the user names none. */
  String defaultTypeName();

  /** Returns an input to show in the help. */
  String exampleInput();

  /** Returns the extensions of its files and bundles, in lower case. */
  List<String> extensions();

  /** Returns the names that {@code --option} and the elements of an annotation can set. */
  default List<String> optionNames() {
    return List.of(OptionValues.ENCODING);
  }

  /** Returns this kind with the options that only it has, parsed from what the user wrote. */
  default ResourceKind<M> withOptions(OptionValues values) throws InvalidInputException {
    return this;
  }

  TemplateRegistry templates();

  /**
   * Reads the inputs. A faulty file is a finding of the outcome.
   *
   * @throws InvalidInputException if there is nothing to go on with, such as for a missing input
   */
  Outcome<M> read(JobRequest request, Workspace workspace) throws InvalidInputException;

  /**
   * Returns the names that all jobs of this kind define, so that one pass over the app's code can
   * search for them.
   */
  default Definitions definitions(List<Outcome<M>> allJobs, Workspace workspace) {
    return Definitions.NONE;
  }

  /** Checks the model of one job. The report includes the findings of reading. */
  default CheckedModel<M> check(Outcome<M> read, JobRequest request, Workspace workspace) {
    return new CheckedModel<>(read.value(), Report.of(read.findings()));
  }

  /** Finds the names that the app's code asks for and no job of this kind defines. */
  default Report findUndefined(List<Outcome<M>> allJobs, Workspace workspace) {
    return Report.EMPTY;
  }

  /**
   * Generates the requested outputs. By default these are the Java class and the templates.
   *
   * @param asRead the model with its faulty parts, which Stencil templates get as they do in
   *     SwiftGen
   */
  default Outcome<List<GeneratedOutput>> generate(
      M asRead, CheckedModel<M> checked, JobRequest request, Workspace workspace) {
    return new OutputGenerator<>(this, request, workspace).generate(asRead, checked);
  }

  /** Generates the Java class and the files that it loads. It also runs after a failed check. */
  Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<M> checked, TargetClass target, JobRequest request, Workspace workspace)
      throws InvalidInputException;

  /**
   * Returns what templates receive. Some fields are computed only if a template reads them, so
   * their findings go to {@code reporter} during rendering.
   */
  TemplateContexts contexts(M model, Consumer<Finding> reporter);

  /** Returns what follows the class's name in the name of the type that a template declares. */
  default String typeSuffix(String template) {
    return "";
  }

  /**
   * Returns the files to probe for an input in places that cannot be listed, such as a class path.
   */
  default List<String> probePaths(String input) {
    return List.of(input);
  }

  /** Returns the files that reading opens, or nothing if they are simply those below the inputs. */
  default List<Path> inputFiles(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    return List.of();
  }
}
