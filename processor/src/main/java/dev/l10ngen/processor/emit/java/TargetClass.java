package dev.l10ngen.processor.emit.java;

import java.util.Optional;
import javax.lang.model.SourceVersion;

/** The name and visibility of the top-level Java class to generate. */
public record TargetClass(String packageName, String className, boolean isPublic) {
  public String qualifiedName() {
    return packageName.isEmpty() ? className : packageName + "." + className;
  }

  /** Returns the class with this qualified name, if the name is valid for a generated class. */
  public static Optional<TargetClass> parse(String name, boolean isPublic) {
    int dot = name.lastIndexOf('.');
    return SourceVersion.isName(name)
            && !name.contains("$")
            && Character.isUpperCase(name.codePointAt(dot + 1))
        ? Optional.of(
            new TargetClass(name.substring(0, Math.max(0, dot)), name.substring(dot + 1), isPublic))
        : Optional.empty();
  }
}
