package dev.l10ngen.processor.emit.java;

/** The top-level class to generate. */
public record JavaTarget(String packageName, String className, boolean isPublic) {
  public String qualifiedName() {
    return packageName.isEmpty() ? className : packageName + "." + className;
  }
}
