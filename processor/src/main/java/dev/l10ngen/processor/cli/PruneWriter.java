package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.format.KeyRemover;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Removes the keys that {@code prune} has chosen from the user's files. */
final class PruneWriter {
  private static final Problem NOT_REWRITABLE =
      new Problem(
          Rule.OUTPUT,
          "cannot remove keys from this file without changing its other bytes",
          "Save it as a UTF-8 text file. It was not changed.");

  private record FileChange(Path path, String before, String after, FileEncoding encoding) {}

  private PruneWriter() {}

  /**
   * Prints each change as a diff, applies it with {@code --write}, and returns the number of files.
   */
  static int removeKeys(
      Map<Path, Set<String>> keysByFile,
      Map<Path, Optional<Charset>> encodings,
      Invocation invocation)
      throws InvalidInputException {
    // All changes are computed before any is written, so that a file that cannot be rewritten does
    // not leave only some locales pruned.
    List<FileChange> changes = new ArrayList<>();
    for (Map.Entry<Path, Set<String>> file : keysByFile.entrySet()) {
      Optional<Charset> encoding = encodings.getOrDefault(file.getKey(), Optional.empty());

      planChange(InputFile.read(file.getKey(), encoding), file.getValue()).ifPresent(changes::add);
    }
    for (FileChange change : changes) {
      invocation.printDiff(change.path(), change.before(), change.after());
      if (invocation.has(Flag.WRITE)) {
        AtomicFileWriter.write(change.path(), change.encoding().encode(change.after()));
      }
    }
    return changes.size();
  }

  /**
   * Returns the change that removes these keys from the file, or empty if it contains none of them.
   */
  private static Optional<FileChange> planChange(InputFile file, Set<String> keys)
      throws InvalidInputException {
    Path path = file.path();
    Optional<KeyRemover> remover =
        KnownFormats.ALL.formatOf(path).flatMap(it -> it.keyRemover(Folders.extensionOf(path)));
    SourceFile source =
        remover.isEmpty() || PropertyListReader.isBinary(file) ? null : file.decode();
    if (source == null || !Arrays.equals(file.encoding().encode(source.content()), file.bytes())) {
      throw new InvalidInputException(NOT_REWRITABLE.at(Position.of(path)));
    }
    String after = remover.orElseThrow().removeKeys(source, keys);
    return after.equals(source.content())
        ? Optional.empty()
        : Optional.of(new FileChange(path, source.content(), after, file.encoding()));
  }
}
