package dev.l10ngen.processor.job;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.usage.OwnFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what there is to check below some paths. */
public final class Discovery {
  private static final Problem NOTHING =
      new Problem(
          Rule.SETUP,
          "there is nothing to check here",
          "Name a folder that holds localized texts or asset catalogs.");
  private static final Set<String> BUILD_OUTPUT = Set.of("build", "target");

  private Discovery() {}

  /** A finding is about a path with nothing below it. */
  public static Outcome<List<Job>> below(
      Inputs inputs, Options options, List<Listing> kinds, Workspace workspace) throws Refusal {

    List<Path> roots = inputs.roots();
    Set<Path> empty = new LinkedHashSet<>(roots);
    List<Job> jobs = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Listing listing : kinds.stream().filter(Listing::sought).toList()) {
      Kind<?> kind = listing.load();
      Map<Path, List<Path>> found = new LinkedHashMap<>();
      for (Path root : roots) {
        List<Path> files =
            inputs.matchesIn(root, kind.extensions(), workspace.snapshot()).stream()
                .filter(file -> isOwn(root.relativize(file)))
                .toList();
        // An extension alone says little: most XML files hold no texts.
        if (!files.isEmpty() && !kind.divide(Map.of(root, files), workspace.snapshot()).isEmpty()) {
          found.put(root, files);
          empty.remove(root);
        }
      }
      for (List<String> names : kind.divide(found, workspace.snapshot())) {
        jobs.add(new Job(listing, Request.toRead(inputs.only(names), options)));
      }
    }
    empty.forEach(root -> findings.add(NOTHING.at(Position.of(root))));
    return new Outcome<>(jobs, findings);
  }

  private static boolean isOwn(Path relative) {
    for (Path part : relative) {
      if (OwnFiles.isForeign(part) || BUILD_OUTPUT.contains(part.toString())) {
        return false;
      }
    }
    return true;
  }
}
