package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Searches files and folders for resources to check, and creates jobs for them. */
public final class JobDiscovery {
  private static final Problem NOTHING_TO_CHECK =
      new Problem(
          Rule.SETUP,
          "there is nothing to check here",
          "Specify a folder that contains localized texts or asset catalogs.");

  private JobDiscovery() {}

  /**
   * Returns the jobs for all resources at or below the inputs. An input without any is a finding.
   */
  public static Outcome<List<Job>> findJobs(
      InputPaths inputs, OptionValues options, List<KindDescriptor> kinds, FileSnapshot snapshot)
      throws InvalidInputException {
    List<Path> roots = inputs.roots();
    Set<Path> emptyRoots = new LinkedHashSet<>(roots);
    List<Job> jobs = new ArrayList<>();
    for (KindDescriptor kind : kinds.stream().filter(it -> it.grouper().isPresent()).toList()) {
      KindDescriptor.InputGrouper grouper = kind.grouper().orElseThrow();
      Map<Path, List<Path>> found = new LinkedHashMap<>();
      for (Path root : roots) {
        List<Path> files = findResources(root, kind.load().extensions(), snapshot);
        // The extension alone does not decide, because most XML files contain no texts.
        if (!files.isEmpty() && !grouper.group(Map.of(root, files), snapshot).isEmpty()) {
          found.put(root, files);
          emptyRoots.remove(root);
        }
      }
      for (List<String> names : grouper.group(found, snapshot)) {
        jobs.add(Job.create(kind, inputs.withExactNames(names), options, RequestedOutputs.NONE));
      }
    }
    return new Outcome<>(
        jobs, emptyRoots.stream().map(root -> NOTHING_TO_CHECK.at(Position.of(root))).toList());
  }

  /**
   * Returns the project's files that have one of the extensions. A folder with one, such as {@code
   * Media.xcassets}, counts as one file.
   */
  private static List<Path> findResources(Path root, List<String> extensions, FileSnapshot snapshot)
      throws InvalidInputException {
    if (extensions.contains(Folders.extensionOf(root))) {
      return List.of(root);
    }
    Outcome<List<Path>> files = ProjectFileFinder.findFiles(List.of(root), snapshot);
    if (files.hasErrors()) {
      throw new InvalidInputException(files.findings().get(0));
    }
    Set<Path> resources = new LinkedHashSet<>();
    for (Path file : files.value()) {
      for (int depth = root.getNameCount(); depth < file.getNameCount(); depth++) {
        if (extensions.contains(Folders.extensionOf(file.getName(depth)))) {
          resources.add(root.resolve(file.subpath(root.getNameCount(), depth + 1)));
          break;
        }
      }
    }
    return List.copyOf(resources);
  }
}
