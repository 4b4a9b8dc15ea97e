package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.input.Folders;
import java.nio.file.Path;
import java.util.Optional;

/** The languages whose comments and string literals we can tell from their code. */
public enum CodeLanguage {
  SWIFT,
  OBJECTIVE_C,
  KOTLIN,
  JAVA;

  public static Optional<CodeLanguage> of(Path file) {
    return Optional.ofNullable(
        switch (Folders.extensionOf(file)) {
          case "swift" -> SWIFT;
          case "m", "mm", "h", "pch", "c", "cc", "cpp", "hpp" -> OBJECTIVE_C;
          case "kt", "kts" -> KOTLIN;
          case "java" -> JAVA;
          default -> null;
        });
  }

  boolean nestsComments() {
    return this == SWIFT || this == KOTLIN;
  }
}
