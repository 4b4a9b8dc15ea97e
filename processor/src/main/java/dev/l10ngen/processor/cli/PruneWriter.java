package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.engine.FileRewriter;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.InputFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Removes the keys that {@code prune} has chosen from the user's files. */
final class PruneWriter {

  private PruneWriter() {}

  /**
   * Prints each change as a diff, applies it with {@code --write}, and returns the number of files.
   */
  static int removeKeys(
      Map<Path, Set<String>> keysByFile,
      Map<Path, Optional<Charset>> encodings,
      Invocation invocation)
      throws InvalidInputException {
    // All changes are computed and checked before any is written, so that a file that cannot be
    // rewritten does not leave only some locales pruned.
    FileRewriter rewriter = new FileRewriter(KnownFormats.ALL);
    List<FileRewriter.Change> changes = new ArrayList<>();
    for (Map.Entry<Path, Set<String>> file : keysByFile.entrySet()) {
      Optional<Charset> encoding = encodings.getOrDefault(file.getKey(), Optional.empty());
      Optional<FileRewriter.Change> change =
          rewriter.removeKeys(InputFile.read(file.getKey(), encoding), file.getValue());
      if (change.isPresent() && invocation.has(Flag.WRITE)) {
        AtomicFileWriter.checkRewritable(file.getKey());
      }
      change.ifPresent(changes::add);
    }
    for (FileRewriter.Change change : changes) {
      invocation.printDiff(change.path(), change.before(), change.after());
      if (invocation.has(Flag.WRITE)) {
        AtomicFileWriter.rewrite(change.path(), change.bytes());
      }
    }
    return changes.size();
  }
}
