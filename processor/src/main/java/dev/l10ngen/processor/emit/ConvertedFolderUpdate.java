package dev.l10ngen.processor.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputProblems;
import dev.l10ngen.core.io.PortablePath;
import dev.l10ngen.core.io.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The changes that bring a folder of converted localization files up to date: which files to write
 * and which to delete. Only files that L10nGen wrote are replaced, unless the user forces it.
 *
 * @param files the content of every file that belongs in the folder
 * @param checksumFiles the content of a hidden checksum file next to each file whose format allows
 *     no header comment; it identifies that file as written by L10nGen
 * @param obsoleteFiles files from an earlier conversion that this one does not produce, such as
 *     those of a deleted locale
 */
public record ConvertedFolderUpdate(
    Path folder,
    Map<Path, byte[]> files,
    Map<Path, byte[]> checksumFiles,
    List<Path> obsoleteFiles) {
  private static final Problem NOT_A_GENERATED_FILE =
      new Problem(
          Rule.OUTPUT,
          "this file is not one that L10nGen wrote from this table, so nothing is converted",
          "Rename or delete it, or choose another folder. The command line replaces it with --force.");
  private static final Problem OUTPUT_IS_INPUT =
      new Problem(Rule.OUTPUT, "this output is also an input", "Choose another folder.");
  private static final int HEADER_SEARCH_BYTES = 1024;

  /**
   * Plans the update without changing any file. If the outcome has a finding, the caller must not
   * apply it.
   *
   * @param force whether to replace files that L10nGen did not write
   */
  public static Outcome<ConvertedFolderUpdate> plan(
      Path folder, GeneratedOutput.ConvertedFiles converted, boolean force)
      throws InvalidInputException {
    ConvertedFolderUpdate plan =
        new ConvertedFolderUpdate(folder, new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
    List<Finding> findings = new ArrayList<>();
    Set<Path> sources =
        converted.sources().stream()
            .map(ConvertedFolderUpdate::toRealPathIfExists)
            .collect(Collectors.toSet());
    for (ConvertedFile file : converted.files()) {
      Path path = resolve(folder, file.path());
      byte[] content = file.text().getBytes(UTF_8);
      plan.files.put(path, content);
      if (!file.hasHeader()) {
        plan.checksumFiles.put(checksumFileOf(path), checksumFileContent(content));
      }
      if (sources.contains(toRealPathIfExists(path))) {
        findings.add(OUTPUT_IS_INPUT.at(Position.of(path)));
      } else if (!force
          && Files.exists(path)
          && !AtomicFileWriter.hasContent(path, content)
          && !isGeneratedFile(path, file)) {
        findings.add(NOT_A_GENERATED_FILE.at(Position.of(path)));
      }
    }
    Set<String> tables =
        converted.files().stream().map(ConvertedFile::table).collect(Collectors.toSet());
    for (Path path : listExistingFiles(folder)) {
      if (converted.extensions().contains(Folders.extensionOf(path))
          && !plan.files.containsKey(path)
          && !sources.contains(toRealPathIfExists(path))) {
        String fileStart = readFileStart(path);
        if (tables.stream()
            .anyMatch(
                it ->
                    fileStart.contains(
                        ConvertedFile.header(PortablePath.relativize(folder, path), it)))) {
          plan.obsoleteFiles.add(path);
        }
      }
    }
    return new Outcome<>(plan, findings);
  }

  /** Returns the files that are missing, out of date or obsolete. */
  public List<Path> findOutdatedFiles() {
    return Stream.concat(
            files.keySet().stream()
                .filter(
                    it -> !AtomicFileWriter.hasContent(it, files.getOrDefault(it, new byte[0]))),
            obsoleteFiles.stream())
        .toList();
  }

  /**
   * Writes the changed files and deletes the obsolete ones.
   *
   * @param listener receives each change as a verb ("Wrote" or "Removed") and a path
   */
  public void apply(BiConsumer<String, Path> listener) throws InvalidInputException {
    for (Path path : findOutdatedFiles()) {
      AtomicFileWriter.checkNotInput(path);
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (AtomicFileWriter.writeOutput(file.getKey(), file.getValue())) {
        listener.accept("Wrote", file.getKey());
      }
    }
    for (Map.Entry<Path, byte[]> checksumFile : checksumFiles.entrySet()) {
      AtomicFileWriter.writeOutput(checksumFile.getKey(), checksumFile.getValue());
    }
    removeObsoleteFiles(listener);
  }

  /**
   * Deletes the obsolete files. A locale's folder is deleted with its last file, because Apple's
   * platforms treat even an empty folder as a supported language.
   */
  public void removeObsoleteFiles(BiConsumer<String, Path> listener) throws InvalidInputException {
    for (Path path : obsoleteFiles) {
      Path parent = Folders.parentOf(path);
      try {
        Files.delete(path);
        listener.accept("Removed", path);
        try (Stream<Path> remaining = Files.list(parent)) {
          if (!parent.equals(folder) && remaining.findAny().isEmpty()) {
            Files.delete(parent);
          }
        }
      } catch (IOException e) {
        throw new InvalidInputException(
            AtomicFileWriter.UNWRITABLE.at(Position.of(path), InputFile.describeFailure(e)));
      }
    }
  }

  /** Returns whether any conversion wrote this file, judging by its header or checksum file. */
  public static boolean isConverted(Path path) {
    return Files.exists(checksumFileOf(path))
        || readFileStart(path).contains(ConvertedFile.HEADER_PREFIX);
  }

  private static boolean isGeneratedFile(Path path, ConvertedFile file)
      throws InvalidInputException {
    return file.hasHeader()
        ? readFileStart(path).contains(ConvertedFile.header(file.path(), file.table()))
        : new String(
                checksumFileContent(InputFile.readUnprotected(path, Optional.empty()).bytes()),
                UTF_8)
            .equals(readFileStart(checksumFileOf(path)).replace("\r", ""));
  }

  private static Path checksumFileOf(Path path) {
    return path.resolveSibling("." + path.getFileName() + ".l10ngen");
  }

  /**
   * Returns the checksum file for this content. The checksum ignores carriage returns, because Git
   * may change the line endings of both files.
   */
  private static byte[] checksumFileContent(byte[] content) {
    return ("l10ngen-receipt 1\n"
            + Sha256.hex(new String(content, UTF_8).replace("\r", "").getBytes(UTF_8))
            + "\n")
        .getBytes(UTF_8);
  }

  private static String readFileStart(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(HEADER_SEARCH_BYTES), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  /**
   * Lists the files in the folder and in its direct subfolders. It reads the file system directly,
   * because these files are not inputs and the build record must not list them.
   */
  private static List<Path> listExistingFiles(Path folder) throws InvalidInputException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder.resolve("."), 2)) {
      return paths.filter(Files::isRegularFile).map(Path::normalize).sorted().toList();
    } catch (IOException e) {
      throw InputFile.unreadableError(folder, e);
    } catch (UncheckedIOException e) {
      throw InputFile.unreadableError(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  private static Path resolve(Path folder, String path) throws InvalidInputException {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.withoutPosition(path));
    }
  }

  private static Path toRealPathIfExists(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }
}
