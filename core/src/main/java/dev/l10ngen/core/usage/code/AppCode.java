package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.FileSnapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The app's source files and compiled code, in which the checks search for usages. They are read on
 * first use and shared by all jobs.
 */
public final class AppCode {
  private final List<Path> sourceFolders;
  private final List<Pattern> usagePatterns;
  private final FileSnapshot snapshot;
  private final Function<AppCode, CompiledCodeInfo> compiledCodeProvider;
  private final Map<Path, SourceFile> sourceFileCache = new HashMap<>();
  private @Nullable Outcome<List<Path>> files;
  private @Nullable Outcome<UsageIndex> usageIndex;
  private @Nullable CompiledCodeInfo compiledCodeInfo;
  private @Nullable ReferenceIndex referenceIndex;

  /**
   * Creates an instance without reading any file.
   *
   * @param usagePatterns the user's regular expressions that capture keys
   */
  public AppCode(
      List<Path> sourceFolders,
      List<Pattern> usagePatterns,
      FileSnapshot snapshot,
      Function<AppCode, CompiledCodeInfo> compiledCodeProvider) {
    this.sourceFolders = sourceFolders;
    this.usagePatterns = usagePatterns;
    this.snapshot = snapshot;
    this.compiledCodeProvider = compiledCodeProvider;
  }

  /** Returns whether the user specified any source folder. */
  public boolean hasSources() {
    return !sourceFolders.isEmpty();
  }

  /**
   * Returns the files in the source folders that match {@code filter}, including non-code files.
   */
  public List<Path> files(Predicate<Path> filter) {
    return allFiles().value().stream().filter(filter).toList();
  }

  private Outcome<List<Path>> allFiles() {
    if (files == null) {
      files = ProjectFileFinder.findFiles(sourceFolders, snapshot);
    }
    return files;
  }

  public boolean isTest(Path file) {
    return sourceFolders.stream()
        .filter(file::startsWith)
        .anyMatch(root -> ProjectFileFinder.isTest(root.relativize(file)));
  }

  /**
   * Returns the index of the names, literals and lookups in the app's code. A finding means that
   * some of the code could not be read.
   */
  public Outcome<UsageIndex> usageIndex() {
    if (usageIndex == null) {
      List<Finding> findings = new ArrayList<>();
      UsageIndex index = new UsageIndex();
      List<Path> files = allFiles().collectFindingsInto(findings);
      Set<Path> generated = SwiftGenOutputFinder.findOutputs(files, snapshot);
      for (Path file : files) {
        if (!generated.contains(file)) {
          scanFile(file, index, findings);
        }
      }
      if (compiledCodeInfo() instanceof CompiledCodeInfo.Available available) {
        available
            .literals()
            .forEach(text -> index.literals().addLiteral(List.of(text), List.of(text)));
      }
      usageIndex = new Outcome<>(index, findings);
    }
    return usageIndex;
  }

  private void scanFile(Path path, UsageIndex index, List<Finding> findings) {
    boolean isCode = CodeLanguage.of(path).isPresent();
    try {
      Optional<CodeFile> file = CodeFile.read(path);
      if (file.isPresent()) {
        CodeScanner.scan(file.get(), index);
        for (Pattern pattern : usagePatterns) {
          UsagePatternScanner.scan(file.get(), pattern, index);
        }
      } else if (!isCode) {
        DataFileScanner.scan(path, () -> isTest(path), snapshot, index);
      }
    } catch (InvalidInputException e) {
      // A data file that is too large or is a Git LFS pointer is skipped, since the app is not at
      // fault.
      if (isCode) {
        findings.add(e.finding());
      }
    }
  }

  /**
   * Converts a location to a position that can show its line. Scanning does not keep the contents
   * of files, so the few files with a finding are read again.
   */
  public Position positionOf(CodeLocation location) {
    try {
      SourceFile file = sourceFileCache.get(location.file());
      if (file == null) {
        file = CodeFile.decodeLeniently(snapshot.readWithoutCaching(location.file()));
        sourceFileCache.put(location.file(), file);
      }
      return file.positionAt(location.offset());
    } catch (InvalidInputException e) {
      return Position.of(location.file());
    }
  }

  public CompiledCodeInfo compiledCodeInfo() {
    if (compiledCodeInfo == null) {
      compiledCodeInfo = compiledCodeProvider.apply(this);
    }
    return compiledCodeInfo;
  }

  /** Returns the qualified names that the compiled code refers to. */
  public ReferenceIndex referenceIndex() {
    if (referenceIndex == null) {
      referenceIndex =
          new ReferenceIndex(
              compiledCodeInfo() instanceof CompiledCodeInfo.Available available
                  ? available.scopes()
                  : List.of());
    }
    return referenceIndex;
  }

  /** Returns the extensions of all scanned files, for a build tool that must declare its inputs. */
  public static List<String> extensions() {
    return Stream.of(CodeLanguage.extensions(), DataFileScanner.extensions())
        .flatMap(Set::stream)
        .sorted()
        .toList();
  }
}
