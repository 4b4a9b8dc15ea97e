package dev.l10ngen.processor.javac;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * The options that only the Gradle plugin passes. They are no settings for users, and can change in
 * any release.
 */
enum GradleOption {
  /**
   * The folder that the paths in a report start at. Gradle runs a compiler in some other folder.
   */
  PROJECT_FOLDER("projectFolder"),
  /** The one report file, whose name may have a comma. */
  REPORT("report"),
  /** A flag that leaves warnings and notes to a later task of the same build. */
  QUIET("quiet"),
  /** A flag that prints warnings as notes, so that {@code -Werror} does not count them. */
  WARNINGS_AS_NOTES("warningsAsNotes");

  private final String key;

  GradleOption(String name) {
    key = "dev.l10ngen.gradle." + name;
  }

  static Set<String> keys() {
    return Stream.of(values()).map(it -> it.key).collect(Collectors.toSet());
  }

  boolean isGiven(ProcessingEnvironment environment) {
    return environment.getOptions().containsKey(key);
  }

  /** Returns the option's value, or "" if it has none. */
  String value(ProcessingEnvironment environment) {
    return Objects.requireNonNullElse(environment.getOptions().get(key), "");
  }
}
