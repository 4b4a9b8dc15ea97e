package dev.l10ngen.processor.emit.java;

import java.util.Optional;
import javax.lang.model.SourceVersion;

/** The top-level class to generate. */
public record JavaTarget(String packageName, String className, boolean isPublic) {
  public String qualifiedName() {
    return packageName.isEmpty() ? className : packageName + "." + className;
  }

  /** The public class of this qualified name, if it can have that. */
  public static Optional<JavaTarget> named(String name) {
    int dot = name.lastIndexOf('.');
    return SourceVersion.isName(name)
            && !name.contains("$")
            && Character.isUpperCase(name.codePointAt(dot + 1))
        ? Optional.of(
            new JavaTarget(name.substring(0, Math.max(0, dot)), name.substring(dot + 1), true))
        : Optional.empty();
  }
}
