package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Encoding;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.job.Discovery;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.KnownFormats;
import dev.l10ngen.processor.kinds.strings.Pruning;
import dev.l10ngen.processor.kinds.strings.formats.KeyRemover;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Removes unused and redundant keys from every locale. */
final class PruneCommand {
  private static final Problem NOT_AS_READ =
      new Problem(
          Rule.OUTPUT,
          "this file cannot be rewritten byte for byte",
          "Save it as text in UTF-8. It is left as it is.");

  private record Change(Path path, String before, String after, Encoding encoding) {}

  private PruneCommand() {}

  static Command create() {
    return new Command("prune", "Remove unused and redundant keys from every locale.")
        .arguments("PATH...", "1..*", "Files of texts, or folders that hold them.")
        .flags(CheckFlags.WHILE_PRUNING)
        .flags(Flag.WRITE, Flag.OPTION, Flag.QUIET)
        .examples("prune . --sources .", "prune Resources --sources App --ignore 'push.*' --write")
        .runs(PruneCommand::run);
  }

  private static int run(Call call) throws Refusal {
    Workspace workspace = Workspace.of(CheckFlags.settings(call));
    if (!workspace.code().hasSources()) {
      throw new WrongCall("Name all the code that uses these texts with --sources.");
    }
    Options options = GenerateCommand.options(Kinds.USUAL, call);
    Inputs inputs = Inputs.from(call.console().folder(), call.arguments(), Optional.empty());
    List<Finding> findings = new ArrayList<>();
    List<Job> jobs =
        Discovery.below(inputs, options, List.of(Kinds.USUAL), workspace).collect(findings);
    workspace.code().mentions().collect(findings);
    if (!findings.isEmpty()) {
      return call.report(findings);
    }
    Pruning pruning = Pruning.of(jobs.stream().map(Job::request).toList(), workspace);
    // All are made before any is written, so that no locale is left behind by a refusal.
    List<Change> changes = new ArrayList<>();
    for (Map.Entry<Path, Set<String>> file : pruning.keysByFile().entrySet()) {
      change(InputFile.read(file.getKey(), options.encoding()), file.getValue())
          .ifPresent(changes::add);
    }
    for (Change change : changes) {
      call.printDiff(change.path(), change.before(), change.after());
      if (call.has(Flag.WRITE)) {
        AtomicFile.write(change.path(), change.encoding().encode(change.after()));
      }
    }
    pruning.notes().stream().distinct().forEach(note -> call.say("note: " + note));
    long keys = pruning.keysByFile().values().stream().flatMap(Set::stream).distinct().count();
    call.say(
        (call.has(Flag.WRITE) ? "Keys removed: " : "Keys that --write would remove: ")
            + keys
            + ". Files: "
            + changes.size()
            + ".");
    return Command.FINE;
  }

  private static Optional<Change> change(InputFile file, Set<String> keys) throws Refusal {
    Path path = file.path();
    Optional<KeyRemover> remover =
        KnownFormats.ALL.of(path).flatMap(it -> it.remover(Folders.extensionOf(path)));
    SourceFile source = remover.isEmpty() || PropertyList.isBinary(file) ? null : file.text();
    if (source == null || !Arrays.equals(file.encoding().encode(source.content()), file.bytes())) {
      throw new Refusal(NOT_AS_READ.at(Position.of(path)));
    }
    String after = remover.orElseThrow().without(source, keys);
    return after.equals(source.content())
        ? Optional.empty()
        : Optional.of(new Change(path, source.content(), after, file.encoding()));
  }
}
