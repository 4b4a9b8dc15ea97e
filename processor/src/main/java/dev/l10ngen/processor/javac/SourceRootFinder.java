package dev.l10ngen.processor.javac;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.l10ngen.processor.config.AnnotationElements;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Finds the source file of an annotated element, and its source root, such as {@code
 * src/main/java}. This works only with javac.
 */
final class SourceRootFinder {
  private SourceRootFinder() {}

  static Optional<Path> findSourceRoot(AnnotationUsage usage, ProcessingEnvironment environment) {
    return findSourceFile(usage, environment)
        .map(file -> AnnotationElements.sourceRootOf(file, usage.packageName()));
  }

  static Optional<Path> findSourceFile(AnnotationUsage usage, ProcessingEnvironment environment) {
    Optional<Trees> trees = JavacTrees.of(environment);
    TreePath tree = trees.isEmpty() ? null : trees.get().getPath(usage.element());
    URI file = tree == null ? null : tree.getCompilationUnit().getSourceFile().toUri();
    if (file == null || !"file".equals(file.getScheme())) {
      return Optional.empty();
    }
    return Optional.of(Path.of(file));
  }
}
