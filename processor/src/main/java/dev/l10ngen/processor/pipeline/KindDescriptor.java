package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.processor.kinds.ResourceKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Describes a kind of resource without loading its classes, which most runs do not need.
 *
 * @param names its command and configuration section, followed by their aliases
 * @param subject what it generates code for, in a few words
 * @param annotation the simple name of the annotation that asks for it, or "" if it has no Java
 * @param grouper present if {@code check} searches folders for this kind
 */
public record KindDescriptor(
    List<String> names,
    String subject,
    String annotation,
    Optional<InputGrouper> grouper,
    Supplier<ResourceKind<?>> factory) {
  /** Divides the files that a search has found among jobs. */
  public interface InputGrouper {
    /** Puts all the files into one job. */
    InputGrouper SINGLE_JOB =
        (found, snapshot) -> {
          List<String> all =
              found.values().stream().flatMap(List::stream).map(Path::toString).distinct().toList();
          return all.isEmpty() ? List.of() : List.of(all);
        };

    /**
     * Returns the input names of each job.
     *
     * @param found the files below each of the paths that were searched
     */
    List<List<String>> group(Map<Path, List<Path>> found, FileSnapshot snapshot)
        throws InvalidInputException;
  }

  /** Describes a kind that has no annotation, and that {@code check} does not search for. */
  public static KindDescriptor of(
      String subject, Supplier<ResourceKind<?>> factory, String... names) {
    return new KindDescriptor(List.of(names), subject, "", Optional.empty(), factory);
  }

  public KindDescriptor withAnnotation(String simpleName) {
    return new KindDescriptor(names, subject, simpleName, grouper, factory);
  }

  public KindDescriptor searchedFor(InputGrouper inputGrouper) {
    return new KindDescriptor(names, subject, annotation, Optional.of(inputGrouper), factory);
  }

  public String command() {
    return names.get(0);
  }

  public boolean hasJava() {
    return !annotation.isEmpty();
  }

  /** Returns the kind with its default options. */
  public ResourceKind<?> load() {
    return factory.get();
  }
}
