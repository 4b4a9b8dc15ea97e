package dev.l10ngen.runtime;

/** Stands for an argument that a framework did not pass, and is shown as MessageFormat shows it. */
final class Absent {
  private final int argument;

  Absent(int argument) {
    this.argument = argument;
  }

  @Override
  public String toString() {
    return "{" + argument + "}";
  }
}
