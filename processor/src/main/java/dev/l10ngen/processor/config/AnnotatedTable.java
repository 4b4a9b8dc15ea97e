package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A table of texts that a {@code @GenerateL10n} in the project's source code names.
 *
 * @param files all files of the table, without symbolic links, starting with its primary file
 */
record AnnotatedTable(List<Path> files, Annotation annotation) {
  /**
   * The settings with which an annotation reads a table.
   *
   * @param sourceFile the Java file that contains the annotation
   * @param options the annotation's options, with the base locale that the build arrives at
   */
  record Annotation(Path sourceFile, OptionValues options, TargetClass javaClass) {
    /** The options that can change what a check finds. The others change only generated code. */
    private static final List<String> READING_OPTIONS =
        List.of("baseLocale", "syntax", "apostrophes", "separator", OptionValues.ENCODING);

    boolean readsLike(Annotation other) {
      return READING_OPTIONS.stream()
          .allMatch(name -> options.text(name).equals(other.options.text(name)));
    }

    /** Creates the job that checks these inputs as the annotation reads them. */
    Job createJob(InputPaths inputs) throws InvalidInputException {
      return Job.create(
          KindRegistry.STRINGS,
          inputs,
          options,
          RequestedOutputs.of(Optional.of(javaClass), List.of()));
    }
  }

  /** Returns the note that tells the user why an annotation's options are not used. */
  static String notAppliedNote(Path sourceFile, String reason) {
    return "the options of @GenerateL10n in "
        + NotePaths.shortPath(sourceFile)
        + " are not applied: "
        + reason
        + ". Set them with --option.";
  }
}
