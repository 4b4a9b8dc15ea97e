package dev.l10ngen.processor.cli;

/** The command line itself is wrong. The message is a sentence, and the exit code is 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message, null, false, false);
  }
}
