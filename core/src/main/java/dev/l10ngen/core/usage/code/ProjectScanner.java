package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.FileAccessLog;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.usage.files.ProjectFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the {@link UsageIndex} of a project, by scanning each of its text files once. */
record ProjectScanner(Definitions definitions, List<Pattern> usagePatterns, FileSnapshot snapshot) {
  private static final int MAX_THREADS = 4;
  private static final int MIN_FILES_PER_THREAD = 50;

  /** Scans the files. A finding means that some of the code could not be read. */
  Outcome<UsageIndex> scan(Outcome<ProjectFiles> found) {
    List<Finding> findings = new ArrayList<>();
    ProjectFiles project = found.collectFindingsInto(findings);
    Set<Path> skipped = new HashSet<>(SwiftGenOutputFinder.findOutputs(project.files(), snapshot));
    NameSearch names = new NameSearch(definitions.names());
    definitions.tables().forEach(table -> scanTexts(table, names, skipped));

    List<Path> files =
        Stream.concat(project.files().stream(), project.hiddenFiles().stream())
            .filter(
                it ->
                    !skipped.contains(it)
                        && !skipped.contains(toRealPath(it))
                        && !isAssetDefinition(it))
            .toList();
    Set<Path> hiddenFiles = Set.copyOf(project.hiddenFiles());
    List<Outcome<UsageIndex>> parts =
        FileAccessLog.mapInParallel(
            divide(files),
            part ->
                new FileScanner(new UsageIndex(names.newSearch()), definitions, usagePatterns)
                    .scanAll(part, hiddenFiles));
    UsageIndex index = new UsageIndex(names);
    parts.forEach(part -> index.addAll(part.collectFindingsInto(findings)));
    findings.sort(Comparator.comparing(it -> Objects.requireNonNull(it.position()).path()));
    return new Outcome<>(index, findings);
  }

  /** Deals the files out in turn, so that each thread gets a share of every folder. */
  private static List<List<Path>> divide(List<Path> files) {
    int count =
        Math.min(
            1 + files.size() / MIN_FILES_PER_THREAD,
            Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
    return IntStream.range(0, count)
        .mapToObj(
            first ->
                IntStream.iterate(first, i -> i < files.size(), i -> i + count)
                    .mapToObj(files::get)
                    .toList())
        .toList();
  }

  private void scanTexts(StringTable table, NameSearch names, Set<Path> skipped) {
    for (Translation translation : table.baseAndTranslations()) {
      // Android's files have other resources too, so they are scanned as files.
      List<Path> files =
          translation.files().stream()
              .filter(it -> !Folders.isAndroidValuesFolder(Folders.parentOf(it)))
              .toList();
      files.forEach(file -> skipped.add(toRealPath(file)));
      for (TableEntry entry : files.isEmpty() ? List.<TableEntry>of() : translation.entries()) {
        names.scanTextOf(entry.key(), entry.displayText());
      }
    }
  }

  private Path toRealPath(Path file) {
    try {
      return snapshot.toRealPath(file);
    } catch (InvalidInputException absent) {
      return file;
    }
  }

  /**
   * Returns whether a file is part of an asset, such as an SVG that has the asset's name as its
   * title. A data set can name others.
   */
  private static boolean isAssetDefinition(Path path) {
    return path.toString().contains(".xcassets")
        && (Folders.nameOf(path).equals("Contents.json") || !path.toString().contains(".dataset"));
  }
}
