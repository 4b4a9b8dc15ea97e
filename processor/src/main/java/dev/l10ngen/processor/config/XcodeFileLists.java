package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileAccessLog;
import dev.l10ngen.core.io.PortablePath;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Formats the {@code .xcfilelist} files that list the inputs and outputs of a configuration. Xcode
 * uses them to decide when to run a build phase, and which files its sandbox may access.
 *
 * @param sourceRoot the folder that Xcode calls {@code $(SRCROOT)}
 */
public record XcodeFileLists(List<Job> jobs, Path sourceRoot) {
  public String formatInputList(Path configFile, Workspace workspace) throws InvalidInputException {
    Map<String, Set<Path>> sections = new TreeMap<>();
    sections.put("configuration", Set.of(configFile));
    for (Job job : jobs) {
      Set<Path> paths =
          sections.computeIfAbsent(job.descriptor().command(), unused -> new TreeSet<>());
      paths.addAll(job.files(workspace));
      paths.addAll(findOpenedPaths(job));
      paths.addAll(job.templateFiles());
    }
    return formatSections(sections);
  }

  /**
   * Returns each file that a job opens, and each folder that it lists without opening anything
   * below it.
   */
  private static Set<Path> findOpenedPaths(Job job) {
    FileAccessLog log = new FileAccessLog();
    // A shared workspace would open each file only for the first job that needs it.
    log.recordDuring(() -> Pipeline.generate(List.of(job), Workspace.of(RunSettings.DEFAULT)));
    Set<Path> paths = new HashSet<>();
    Set<Path> ancestors = new HashSet<>();
    for (FileAccessLog.Entry entry : log.entries()) {
      if (entry.state() == FileAccessLog.PathState.FILE
          || entry.state() == FileAccessLog.PathState.FOLDER) {
        paths.add(entry.path());
        for (Path parent = entry.path().getParent(); parent != null; parent = parent.getParent()) {
          ancestors.add(parent);
        }
      }
    }
    paths.removeAll(ancestors);
    return paths;
  }

  public String formatOutputList() {
    Map<String, Set<Path>> sections = new TreeMap<>();
    for (Job job : jobs) {
      Set<Path> paths =
          sections.computeIfAbsent(job.descriptor().command(), unused -> new TreeSet<>());
      job.request()
          .outputs()
          .templates()
          .forEach(template -> paths.add(Path.of(template.fileName())));
    }
    return formatSections(sections);
  }

  private String formatSections(Map<String, Set<Path>> sections) {
    List<String> blocks = new ArrayList<>();
    sections.forEach(
        (name, paths) ->
            blocks.add(
                paths.stream()
                    .map(this::formatLine)
                    .collect(Collectors.joining("", "# " + name + "\n", ""))));
    return String.join("\n", blocks);
  }

  private String formatLine(Path path) {
    return (path.startsWith(sourceRoot)
            ? "$(SRCROOT)/" + PortablePath.relativize(sourceRoot, path)
            : path)
        + "\n";
  }
}
