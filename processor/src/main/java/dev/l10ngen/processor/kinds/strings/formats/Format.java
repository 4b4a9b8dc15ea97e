package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.kinds.strings.check.Check;
import dev.l10ngen.processor.kinds.strings.uses.Lookups;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One way to store localized text: where its files lie, and how they are read. */
public interface Format {
  /** In lower case, without the dot. */
  List<String> extensions();

  /** An input to show in the help. */
  String example();

  /** The table that a file belongs to. */
  StoredTable tableOf(Path file, TableRequest request, List<Finding> findings) throws Refusal;

  /** The table that a name stands for in a folder that has no file of that name. */
  default Optional<StoredTable> tableNamed(
      Path folder, String name, TableRequest request, List<Finding> findings) throws Refusal {
    return Optional.empty();
  }

  /** The one table that all of a folder's files make, in a format that has such. */
  default Optional<StoredTable> tableOfFolder(Path folder, TableRequest request) throws Refusal {
    return Optional.empty();
  }

  /** The files that start a folder's tables. Those of other formats may be among them. */
  default List<Path> filesIn(Path folder, TableRequest request) throws Refusal {
    return request.snapshot().list(folder);
  }

  /**
   * The file or folder that stands for the table of one that was met below a folder. Empty if it
   * only has the extension, and holds no texts.
   */
  default Optional<Path> leadOf(Path file, Snapshot snapshot) throws Refusal {
    return Optional.of(file);
  }

  /** Whether apps on Apple's platforms read its files, and so want Swift without asking. */
  default boolean servesSwift() {
    return true;
  }

  /** The folder that holds all the languages of a file. */
  default Path homeOf(Path file) {
    return Folders.parentOf(file);
  }

  /** The language that a folder stands for. */
  default Optional<Locale> localeOf(Path folder) {
    return Optional.empty();
  }

  /** The other files that an input may mean, for places that cannot be listed. */
  default List<String> spellings(String input, Locale base) {
    return List.of();
  }

  /** Where else an input was looked for, as a clause of the message; or "". */
  default String alsoTried(String input, Locale base) {
    return "";
  }

  /** What is checked beyond the rules that hold for every format. */
  default Map<Rule, Check> checks() {
    return Map.of();
  }

  /** How its platform's code asks for a text. */
  default Optional<Lookups> lookups() {
    return Optional.empty();
  }

  /** What {@code prune} does to the files with this extension. */
  default Optional<KeyRemover> remover(String extension) {
    return Optional.empty();
  }

  /** What {@code format} does to the files with this extension. */
  default Optional<Tidier> tidier(String extension) {
    return Optional.empty();
  }

  /** What {@code convert} can write in this format. */
  default List<Target> targets() {
    return List.of();
  }
}
