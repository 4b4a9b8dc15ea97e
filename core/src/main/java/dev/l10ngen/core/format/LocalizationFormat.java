package dev.l10ngen.core.format;

import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.usage.KeyLookupRecognizer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One way to store localized text: where its files lie, and how they are read. */
public interface LocalizationFormat {
  /** In lower case, without the dot. */
  List<String> extensions();

  /** An input to show in the help. */
  String exampleInput();

  /** The table that a file belongs to. */
  Outcome<TableSource> tableOf(Path file, TableRequest request) throws InvalidInputException;

  /** The table that a name stands for in a folder that has no file of that name. */
  default Outcome<Optional<TableSource>> tableNamed(Path folder, String name, TableRequest request)
      throws InvalidInputException {
    return Outcome.of(Optional.empty());
  }

  /** The one table that all of a folder's files make, in a format that has such. */
  default Optional<TableSource> tableOfFolder(Path folder, TableRequest request)
      throws InvalidInputException {
    return Optional.empty();
  }

  /** The files that start a folder's tables. Those of other formats may be among them. */
  default List<Path> listTableFiles(Path folder, TableRequest request)
      throws InvalidInputException {
    return request.snapshot().list(folder);
  }

  /**
   * The file or folder that stands for the table of one that was met below a folder. Empty if it
   * only has the extension, and holds no texts.
   */
  default Optional<Path> primaryFileOf(Path file, FileSnapshot snapshot)
      throws InvalidInputException {
    return Optional.of(file);
  }

  /** Whether apps on Apple's platforms read its files, and so want Swift without asking. */
  default boolean isReadByApplePlatforms() {
    return true;
  }

  /** The folder that holds all the languages of a file. */
  default Path localizationRootOf(Path file) {
    return Folders.parentOf(file);
  }

  /** The language that a folder stands for. */
  default Optional<Locale> localeOf(Path folder) {
    return Optional.empty();
  }

  /** The other files that an input may mean, for places that cannot be listed. */
  default List<String> candidatePaths(String input, Locale base) {
    return List.of();
  }

  /** Where else an input was looked for, as a clause of the message; or "". */
  default String describeOtherPathsTried(String input, Locale base) {
    return "";
  }

  /** What is checked beyond the rules that hold for every format. */
  default Map<Rule, TableCheck> checks() {
    return Map.of();
  }

  /** How its platform's code asks for a text. */
  default Optional<KeyLookupRecognizer> lookupRecognizer() {
    return Optional.empty();
  }

  /** What {@code prune} does to the files with this extension. */
  default Optional<KeyRemover> keyRemover(String extension) {
    return Optional.empty();
  }

  /** What {@code format} does to the files with this extension. */
  default Optional<SourceFileFormatter> formatter(String extension) {
    return Optional.empty();
  }

  /** What {@code convert} can write in this format. */
  default List<ConversionTarget> conversionTargets() {
    return List.of();
  }
}
