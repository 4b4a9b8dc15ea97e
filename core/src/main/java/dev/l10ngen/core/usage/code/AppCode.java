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

/** The app's code, which is read when the first job asks and then serves all the others. */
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

  /** {@code patterns} are the user's, which capture keys. */
  public AppCode(
      List<Path> sources,
      List<Pattern> patterns,
      FileSnapshot snapshot,
      Function<AppCode, CompiledCodeInfo> compiler) {
    this.sourceFolders = sources;
    this.usagePatterns = patterns;
    this.snapshot = snapshot;
    this.compiledCodeProvider = compiler;
  }

  /** Whether the user named any source folder. */
  public boolean hasSources() {
    return !sourceFolders.isEmpty();
  }

  /** The wanted files in the source folders, be they code or not. */
  public List<Path> files(Predicate<Path> wanted) {
    return allFiles().value().stream().filter(wanted).toList();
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

  /** What the source folders say. A finding means that some of the code could not be read. */
  public Outcome<UsageIndex> usageIndex() {
    if (usageIndex == null) {
      List<Finding> findings = new ArrayList<>();
      UsageIndex all = new UsageIndex();
      List<Path> files = allFiles().collectFindingsInto(findings);
      Set<Path> generated = SwiftGenOutputFinder.findOutputs(files, snapshot);
      for (Path file : files) {
        if (!generated.contains(file)) {
          scanFile(file, all, findings);
        }
      }
      if (compiledCodeInfo() instanceof CompiledCodeInfo.Available known) {
        known.literals().forEach(text -> all.literals().addLiteral(List.of(text), List.of(text)));
      }
      usageIndex = new Outcome<>(all, findings);
    }
    return usageIndex;
  }

  private void scanFile(Path path, UsageIndex all, List<Finding> findings) {
    boolean isCode = CodeLanguage.of(path).isPresent();
    try {
      Optional<CodeFile> file = CodeFile.read(path);
      if (file.isPresent()) {
        CodeScanner.scan(file.get(), all);
        for (Pattern pattern : usagePatterns) {
          UsagePatternScanner.scan(file.get(), pattern, all);
        }
      } else if (!isCode) {
        DataFileScanner.scan(path, () -> isTest(path), snapshot, all);
      }
    } catch (InvalidInputException e) {
      // Data that is too large or still a Git LFS pointer is no fault of the app.
      if (isCode) {
        findings.add(e.finding());
      }
    }
  }

  /** Texts are not kept, so the few files with a finding are read again, to show its line. */
  public Position positionOf(CodeLocation place) {
    try {
      SourceFile file = sourceFileCache.get(place.file());
      if (file == null) {
        file = CodeFile.decodeLeniently(snapshot.readWithoutCaching(place.file()));
        sourceFileCache.put(place.file(), file);
      }
      return file.positionAt(place.offset());
    } catch (InvalidInputException gone) {
      return Position.of(place.file());
    }
  }

  public CompiledCodeInfo compiledCodeInfo() {
    if (compiledCodeInfo == null) {
      compiledCodeInfo = compiledCodeProvider.apply(this);
    }
    return compiledCodeInfo;
  }

  /** The names that the compiled code mentions. */
  public ReferenceIndex referenceIndex() {
    if (referenceIndex == null) {
      referenceIndex =
          new ReferenceIndex(
              compiledCodeInfo() instanceof CompiledCodeInfo.Available known
                  ? known.scopes()
                  : List.of());
    }
    return referenceIndex;
  }

  /** The extensions of the files that can say anything, for a build that must know its inputs. */
  public static List<String> extensions() {
    return Stream.of(CodeLanguage.extensions(), DataFileScanner.extensions())
        .flatMap(Set::stream)
        .sorted()
        .toList();
  }
}
