package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Snapshot;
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
  private final List<Path> sources;
  private final List<Pattern> patterns;
  private final Snapshot snapshot;
  private final Function<AppCode, Compiled> compiler;
  private final Map<Path, SourceFile> shown = new HashMap<>();
  private @Nullable Outcome<List<Path>> paths;
  private @Nullable Outcome<Mentions> mentions;
  private @Nullable Compiled compiled;
  private @Nullable References references;

  /** {@code patterns} are the user's, which capture keys. */
  public AppCode(
      List<Path> sources,
      List<Pattern> patterns,
      Snapshot snapshot,
      Function<AppCode, Compiled> compiler) {
    this.sources = sources;
    this.patterns = patterns;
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

  public boolean isTest(Path file) {
    return sources.stream()
        .filter(file::startsWith)
        .anyMatch(root -> OwnFiles.isTest(root.relativize(file)));
  }

  /** What the source folders say. A finding means that some of the code could not be read. */
  public Outcome<Mentions> mentions() {
    if (mentions == null) {
      List<Finding> findings = new ArrayList<>();
      Mentions all = new Mentions();
      List<Path> files = allPaths().collect(findings);
      Set<Path> generated = GeneratedFiles.among(files, snapshot);
      for (Path file : files) {
        if (!generated.contains(file)) {
          scan(file, all, findings);
        }
      }
      if (compiled() instanceof Compiled.Known known) {
        known.literals().forEach(text -> all.quoted().add(List.of(text), List.of(text)));
      }
      mentions = new Outcome<>(all, findings);
    }
    return mentions;
  }

  private void scan(Path path, Mentions all, List<Finding> findings) {
    boolean isCode = CodeLanguage.of(path).isPresent();
    try {
      Optional<CodeFile> file = CodeFile.read(path);
      if (file.isPresent()) {
        CodeScan.add(file.get(), all);
        for (Pattern pattern : patterns) {
          PatternScan.add(file.get(), pattern, all);
        }
      } else if (!isCode) {
        DataScan.add(path, () -> isTest(path), snapshot, all);
      }
    } catch (Refusal refusal) {
      // Data that is too large or still a Git LFS pointer is no fault of the app.
      if (isCode) {
        findings.add(refusal.finding());
      }
    }
  }

  /** Texts are not kept, so the few files with a finding are read again, to show its line. */
  public Position positionOf(Place place) {
    try {
      SourceFile file = shown.get(place.file());
      if (file == null) {
        file = CodeFile.text(snapshot.glance(place.file()));
        shown.put(place.file(), file);
      }
      return file.at(place.offset());
    } catch (Refusal gone) {
      return Position.of(place.file());
    }
  }

  public Compiled compiled() {
    if (compiled == null) {
      compiled = compiler.apply(this);
    }
    return compiled;
  }

  /** The names that the compiled code mentions. */
  public References references() {
    if (references == null) {
      references =
          new References(compiled() instanceof Compiled.Known known ? known.scopes() : List.of());
    }
    return references;
  }

  /** The extensions of the files that can say anything, for a build that must know its inputs. */
  public static List<String> extensions() {
    return Stream.of(CodeLanguage.extensions(), DataScan.extensions())
        .flatMap(Set::stream)
        .sorted()
        .toList();
  }
}
