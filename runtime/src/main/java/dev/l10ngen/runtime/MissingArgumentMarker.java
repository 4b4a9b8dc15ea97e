package dev.l10ngen.runtime;

/**
 * Represents an argument that a framework did not pass. It is formatted as <code>{1}</code>, for
 * example, as in {@code MessageFormat}.
 */
final class MissingArgumentMarker {
  private final int argumentIndex;

  MissingArgumentMarker(int argumentIndex) {
    this.argumentIndex = argumentIndex;
  }

  @Override
  public String toString() {
    return "{" + argumentIndex + "}";
  }
}
