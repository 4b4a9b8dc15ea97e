package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The app's code, which is read when the first job asks and then serves all the others. */
public final class AppCode {
  private final List<Path> sources;
  private final Snapshot snapshot;
  private final Supplier<Compiled> compiler;
  private @Nullable Outcome<List<Path>> paths;
  private @Nullable Outcome<List<CodeFile>> files;
  private @Nullable Compiled compiled;
  private @Nullable References references;

  public AppCode(List<Path> sources, Snapshot snapshot, Supplier<Compiled> compiler) {
    this.sources = sources;
    this.snapshot = snapshot;
    this.compiler = compiler;
  }

  /** Whether the user named any source folder. */
  public boolean hasSources() {
    return !sources.isEmpty();
  }

  /** The wanted files in the source folders, be they code or not. */
  public List<Path> paths(Predicate<Path> wanted) {
    return allPaths().value().stream().filter(wanted).toList();
  }

  private Outcome<List<Path>> allPaths() {
    if (paths == null) {
      paths = OwnFiles.below(sources, snapshot);
    }
    return paths;
  }

  /** The code in the source folders, but for what is generated. */
  public Outcome<List<CodeFile>> files() {
    if (files == null) {
      List<Finding> findings = new ArrayList<>();
      List<CodeFile> read = new ArrayList<>();
      for (Path path : allPaths().collect(findings)) {
        try {
          CodeFile.read(path).ifPresent(read::add);
        } catch (Refusal refusal) {
          findings.add(refusal.finding());
        }
      }
      files = new Outcome<>(List.copyOf(read), findings);
    }
    return files;
  }

  public Compiled compiled() {
    if (compiled == null) {
      compiled = compiler.get();
    }
    return compiled;
  }

  /** The names that the source folders and the compiled code mention. */
  public References references() {
    if (references == null) {
      List<References.Scope> scopes = new ArrayList<>(CodeNames.of(files().value()));
      if (compiled() instanceof Compiled.Known known) {
        scopes.addAll(known.scopes());
      }
      references = new References(scopes);
    }
    return references;
  }
}
