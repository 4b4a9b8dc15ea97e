package dev.l10ngen.runtime;

/** Stands for an argument that a framework did not pass, and is shown as MessageFormat shows it. */
final class MissingArgumentMarker {
  private final int argumentIndex;

  MissingArgumentMarker(int argument) {
    this.argumentIndex = argument;
  }

  @Override
  public String toString() {
    return "{" + argumentIndex + "}";
  }
}
