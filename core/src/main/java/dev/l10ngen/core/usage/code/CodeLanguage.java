package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The programming languages that {@link CodeLexer} supports, with their file extensions. */
public enum CodeLanguage {
  SWIFT("swift"),
  OBJECTIVE_C("m mm h pch c cc cpp hpp"),
  KOTLIN("kt kts"),
  JAVA("java");

  private static final Map<String, CodeLanguage> BY_EXTENSION = new HashMap<>();

  static {
    for (CodeLanguage language : values()) {
      Stream.of(language.extensions.split(" ")).forEach(it -> BY_EXTENSION.put(it, language));
    }
  }

  private final String extensions;

  CodeLanguage(String extensions) {
    this.extensions = extensions;
  }

  public static Optional<CodeLanguage> of(Path file) {
    return Optional.ofNullable(BY_EXTENSION.get(Folders.extensionOf(file)));
  }

  boolean hasNestedComments() {
    return this == SWIFT || this == KOTLIN;
  }
}
