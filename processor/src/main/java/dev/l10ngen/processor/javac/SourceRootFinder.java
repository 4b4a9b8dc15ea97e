package dev.l10ngen.processor.javac;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.l10ngen.processor.config.AnnotationElements;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** The folder in which an annotated file's package starts. Only javac can tell. */
final class SourceRootFinder {
  private SourceRootFinder() {}

  static Optional<Path> findSourceRoot(
      AnnotationUsage annotated, ProcessingEnvironment environment) {
    return findSourceFile(annotated, environment)
        .map(file -> AnnotationElements.sourceRootOf(file, annotated.packageName()));
  }

  static Optional<Path> findSourceFile(
      AnnotationUsage annotated, ProcessingEnvironment environment) {
    Optional<Trees> trees = JavacTrees.of(environment);
    TreePath tree = trees.isEmpty() ? null : trees.get().getPath(annotated.element());
    URI file = tree == null ? null : tree.getCompilationUnit().getSourceFile().toUri();
    if (file == null || !"file".equals(file.getScheme())) {
      return Optional.empty();
    }
    return Optional.of(Path.of(file));
  }
}
