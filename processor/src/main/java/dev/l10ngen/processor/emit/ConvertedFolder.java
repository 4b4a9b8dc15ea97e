package dev.l10ngen.processor.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.InputProblems;
import dev.l10ngen.processor.input.Sha256;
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
 * What it takes to bring a folder of converted files up to date.
 *
 * @param files all that belong there, with their content
 * @param receipts they stand beside the files that can have no header, and say what we wrote
 * @param leftOver our files that are no longer made, such as a deleted locale's
 */
public record ConvertedFolder(
    Path folder, Map<Path, byte[]> files, Map<Path, byte[]> receipts, List<Path> leftOver) {
  private static final Problem FOREIGN =
      new Problem(
          Rule.OUTPUT,
          "this file is not one that L10nGen wrote from this table, so nothing is converted",
          "Choose another folder, or delete it. The command line replaces it with --force.");
  private static final Problem SOURCE =
      new Problem(Rule.OUTPUT, "this output is also an input", "Choose another folder.");
  private static final int HEAD = 1024;

  /** With a finding, nothing must be written. */
  public static Outcome<ConvertedFolder> plan(
      Path folder, Output.Converted converted, boolean force) throws Refusal {
    ConvertedFolder plan =
        new ConvertedFolder(folder, new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
    List<Finding> findings = new ArrayList<>();
    Set<Path> sources =
        converted.sources().stream().map(ConvertedFolder::real).collect(Collectors.toSet());
    for (ConvertedFile file : converted.files()) {
      Path path = resolve(folder, file.path());
      byte[] content = file.text().getBytes(UTF_8);
      plan.files.put(path, content);
      if (!file.hasHeader()) {
        plan.receipts.put(receiptOf(path), receipt(content));
      }
      if (sources.contains(real(path))) {
        findings.add(SOURCE.at(Position.of(path)));
      } else if (!force
          && Files.exists(path)
          && !AtomicFile.holds(path, content)
          && !isOurs(path, file)) {
        findings.add(FOREIGN.at(Position.of(path)));
      }
    }
    Set<String> tables =
        converted.files().stream().map(ConvertedFile::table).collect(Collectors.toSet());
    for (Path path : nearby(folder)) {
      if (converted.extensions().contains(Folders.extensionOf(path))
          && !plan.files.containsKey(path)
          && !sources.contains(real(path))) {
        String head = head(path);
        if (tables.stream()
            .anyMatch(
                it -> head.contains(ConvertedFile.header(PortablePath.from(folder, path), it)))) {
          plan.leftOver.add(path);
        }
      }
    }
    return new Outcome<>(plan, findings);
  }

  /** The files that are missing, out of date or left over. */
  public List<Path> stale() {
    return Stream.concat(
            files.keySet().stream()
                .filter(it -> !AtomicFile.holds(it, files.getOrDefault(it, new byte[0]))),
            leftOver.stream())
        .toList();
  }

  /** Writes and removes. {@code told} hears of each change, with a verb. */
  public void apply(BiConsumer<String, Path> told) throws Refusal {
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (AtomicFile.writeOutput(file.getKey(), file.getValue())) {
        told.accept("Wrote", file.getKey());
      }
    }
    for (Map.Entry<Path, byte[]> receipt : receipts.entrySet()) {
      AtomicFile.writeOutput(receipt.getKey(), receipt.getValue());
    }
    removeLeftOver(told);
  }

  /** A locale's folder goes with its last file, since Apple takes an empty one for a language. */
  public void removeLeftOver(BiConsumer<String, Path> told) throws Refusal {
    for (Path path : leftOver) {
      Path parent = Folders.parentOf(path);
      try {
        Files.delete(path);
        told.accept("Removed", path);
        try (Stream<Path> rest = Files.list(parent)) {
          if (!parent.equals(folder) && rest.findAny().isEmpty()) {
            Files.delete(parent);
          }
        }
      } catch (IOException e) {
        throw new Refusal(AtomicFile.UNWRITABLE.at(Position.of(path), InputFile.causeOf(e)));
      }
    }
  }

  /** Whether some conversion wrote a file. */
  public static boolean isConverted(Path path) {
    return Files.exists(receiptOf(path)) || head(path).contains(ConvertedFile.MARK);
  }

  private static boolean isOurs(Path path, ConvertedFile file) throws Refusal {
    return file.hasHeader()
        ? head(path).contains(ConvertedFile.header(file.path(), file.table()))
        : new String(receipt(InputFile.read(path, Optional.empty()).bytes()), UTF_8)
            .equals(head(receiptOf(path)).replace("\r", ""));
  }

  private static Path receiptOf(Path path) {
    return path.resolveSibling("." + path.getFileName() + ".l10ngen");
  }

  /** Git may change the line ends of both files. */
  private static byte[] receipt(byte[] content) {
    return ("l10ngen-receipt 1\n"
            + Sha256.hex(new String(content, UTF_8).replace("\r", "").getBytes(UTF_8))
            + "\n")
        .getBytes(UTF_8);
  }

  private static String head(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(HEAD), UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /**
   * In the folder or one below it. They are no inputs, so the build's record must not list them.
   */
  private static List<Path> nearby(Path folder) throws Refusal {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder.resolve("."), 2)) {
      return all.filter(Files::isRegularFile).map(Path::normalize).sorted().toList();
    } catch (IOException e) {
      throw InputFile.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw InputFile.unreadable(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  private static Path resolve(Path folder, String path) throws Refusal {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      throw new Refusal(InputProblems.UNUSABLE_PATH.with(path));
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path;
    }
  }
}
