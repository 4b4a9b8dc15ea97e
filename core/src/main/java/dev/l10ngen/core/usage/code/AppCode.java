package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.PortablePath;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import dev.l10ngen.core.usage.files.ProjectFiles;
import dev.l10ngen.core.usage.files.TextFileReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The app's source files and compiled code, in which the checks search for usages. They are read on
 * first use and shared by all jobs.
 */
public final class AppCode {
  private final RunSettings settings;
  private final Supplier<Definitions> definitionsProvider;
  private final FileSnapshot snapshot;
  private final Function<AppCode, CompiledCodeInfo> compiledCodeProvider;
  private final Map<Path, SourceFile> sourceFileCache = new HashMap<>();
  private final Map<Path, BitSet> previewOffsetsByFile = new HashMap<>();
  private @Nullable Definitions definitions;
  private @Nullable Set<String> keysOfDependencies;
  private @Nullable Outcome<UsageIndex> usageIndex;
  private @Nullable CompiledCodeInfo compiledCodeInfo;
  private @Nullable ReferenceIndex referenceIndex;

  /** Creates an instance without reading any file. */
  public AppCode(
      RunSettings settings,
      Supplier<Definitions> definitionsProvider,
      FileSnapshot snapshot,
      Function<AppCode, CompiledCodeInfo> compiledCodeProvider) {
    this.settings = settings;
    this.definitionsProvider = definitionsProvider;
    this.snapshot = snapshot;
    this.compiledCodeProvider = compiledCodeProvider;
  }

  /** Returns the same code, to be searched for these resources. */
  public AppCode searchingFor(Supplier<Definitions> newDefinitions) {
    return new AppCode(settings, newDefinitions, snapshot, compiledCodeProvider);
  }

  /** Returns whether the user specified any source folder. */
  public boolean hasSources() {
    return !settings.sources().isEmpty();
  }

  /**
   * Returns the files in the source folders that match {@code filter}, including non-code files.
   */
  public List<Path> files(Predicate<Path> filter) {
    return projectFiles().value().files().stream().filter(filter).toList();
  }

  /**
   * Returns the app's source files that contain {@code text}, without its tests. A file that cannot
   * be read is left out.
   */
  public List<CodeFile> searchCode(String text) {
    List<CodeFile> found = new ArrayList<>();
    for (Path path : files(it -> CodeLanguage.of(it).isPresent() && !isTest(it))) {
      readText(path)
          .filter(it -> it.content().contains(text))
          .ifPresent(it -> found.add(CodeFile.of(it, CodeLanguage.of(path).orElseThrow())));
    }
    return found;
  }

  /** Returns the text of a file, or empty if it is binary or cannot be read. */
  public static Optional<SourceFile> readText(Path path) {
    try {
      return TextFileReader.read(path);
    } catch (InvalidInputException reportedByTheUsageSearch) {
      return Optional.empty();
    }
  }

  private Outcome<ProjectFiles> projectFiles() {
    return ProjectFileFinder.find(settings.sources(), snapshot);
  }

  /** Returns a path as a note shows it: from its source folder, if it is in the only one. */
  public String describe(Path path) {
    List<Path> sources = settings.sources();
    return sources.size() == 1 && path.startsWith(sources.get(0)) && !path.equals(sources.get(0))
        ? PortablePath.relativize(sources.get(0), path)
        : NotePaths.shortPath(path);
  }

  public boolean isTest(Path file) {
    return settings.sources().stream()
        .filter(file::startsWith)
        .anyMatch(root -> ProjectFiles.isTest(root.relativize(file)));
  }

  /** Returns whether code is in a test or a preview, so that the app's users never run it. */
  public boolean isTestOrPreview(CodeLocation location) {
    return isTest(location.file())
        || previewOffsetsByFile
            .computeIfAbsent(
                location.file(), unused -> SwiftPreviews.findOffsets(positionOf(location).file()))
            .get(location.offset());
  }

  /**
   * Returns the index of the names, literals and lookups in the app's code. A finding means that
   * some of the code could not be read.
   */
  public Outcome<UsageIndex> usageIndex() {
    if (usageIndex == null) {
      usageIndex =
          new ProjectScanner(definitions(), settings.usagePatterns(), snapshot)
              .scan(projectFiles());
      if (compiledCodeInfo() instanceof CompiledCodeInfo.Available available) {
        UsageIndex index = usageIndex.value();
        for (String text : available.literals()) {
          index.literals().addLiteral(List.of(text), List.of(text));
          index.names().scan(text);
        }
      }
    }
    return usageIndex;
  }

  private Definitions definitions() {
    if (definitions == null) {
      definitions = definitionsProvider.get();
    }
    return definitions;
  }

  /**
   * Returns why some of the project could not be searched, as a clause, or empty if all of it was.
   */
  public Optional<String> describeMissingCode() {
    Optional<String> absent =
        projectFiles().value().absentPaths().stream()
            .findFirst()
            .map(path -> describe(path) + " is not checked out");
    Stream<Path> unlisted =
        projectFiles().findings().stream().map(it -> Objects.requireNonNull(it.position()).path());
    return absent.or(
        () ->
            Stream.concat(usageIndex().value().unreadFiles().stream(), unlisted)
                .findFirst()
                .map(path -> describe(path) + " cannot be searched"));
  }

  /** Returns whether a library on the class path defines or names this key. */
  public boolean isKnownToDependencies(String key) {
    if (keysOfDependencies == null) {
      keysOfDependencies = DependencyScanner.findKeys(definitions().names(), settings.classPath());
    }
    return keysOfDependencies.contains(key);
  }

  /**
   * Returns those of the keys that a library on the class path defines or names, which need not be
   * the app's.
   */
  public Set<String> findInDependencies(Set<String> keys) {
    return keys.isEmpty() ? keys : DependencyScanner.findKeys(keys, settings.classPath());
  }

  /**
   * Converts a location to a position that can show its line. Scanning does not keep the contents
   * of files, so the few files with a finding are read again.
   */
  public Position positionOf(CodeLocation location) {
    try {
      SourceFile file = sourceFileCache.get(location.file());
      if (file == null) {
        file = TextFileReader.decodeLeniently(snapshot.readWithoutCaching(location.file()));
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
}
