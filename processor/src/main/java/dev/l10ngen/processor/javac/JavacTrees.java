package dev.l10ngen.processor.javac;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** Gives access to javac's syntax trees, which other compilers do not provide. */
final class JavacTrees {
  private JavacTrees() {}

  static Optional<Trees> of(ProcessingEnvironment environment) {
    try {
      return Optional.of(Trees.instance(unwrapGradleEnvironment(environment)));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError notJavac) {
      return Optional.empty();
    }
  }

  /**
   * Returns javac's own environment. Gradle wraps it to track generated files, and {@link
   * Trees#instance} rejects the wrapper.
   */
  private static ProcessingEnvironment unwrapGradleEnvironment(ProcessingEnvironment environment)
      throws ReflectiveOperationException {
    if (!environment.getClass().getName().startsWith("org.gradle.")) {
      return environment;
    }
    Field delegate = environment.getClass().getDeclaredField("delegate");
    delegate.setAccessible(true);
    return unwrapGradleEnvironment((ProcessingEnvironment) delegate.get(environment));
  }
}
