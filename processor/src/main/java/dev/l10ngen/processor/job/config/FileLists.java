package dev.l10ngen.processor.job.config;

import dev.l10ngen.processor.emit.PortablePath;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.kinds.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The {@code .xcfilelist} files by which Xcode knows when to run a build phase, and what its
 * sandbox must let through.
 *
 * @param root the folder that Xcode calls {@code $(SRCROOT)}
 */
public record FileLists(List<Job> jobs, Path root) {

  public String inputs(Path configuration, Workspace workspace) throws Refusal {
    Map<String, Set<Path>> sections = new TreeMap<>();
    sections.put("configuration", Set.of(configuration));
    for (Job job : jobs) {
      Set<Path> paths = sections.computeIfAbsent(job.kind().command(), unused -> new TreeSet<>());
      paths.addAll(job.files(workspace));
      paths.addAll(job.opened());
      paths.addAll(job.templateFiles());
    }
    return text(sections);
  }

  public String outputs() {
    Map<String, Set<Path>> sections = new TreeMap<>();
    for (Job job : jobs) {
      Set<Path> paths = sections.computeIfAbsent(job.kind().command(), unused -> new TreeSet<>());
      job.request().templates().forEach(call -> paths.add(Path.of(call.fileName())));
    }
    return text(sections);
  }

  private String text(Map<String, Set<Path>> sections) {
    List<String> blocks = new ArrayList<>();
    sections.forEach(
        (name, paths) ->
            blocks.add(
                paths.stream()
                    .map(this::line)
                    .collect(Collectors.joining("", "# " + name + "\n", ""))));
    return String.join("\n", blocks);
  }

  private String line(Path path) {
    return (path.startsWith(root) ? "$(SRCROOT)/" + PortablePath.from(root, path) : path) + "\n";
  }
}
